// The universal attributes: a rune's width, spacing, colours and background.
import type { Background, Tint, TintTokens } from "../config/types.ts";
import type { ThemeConfig } from "../contract/engine.ts";
import type { RuneConfig } from "../contract/identity.ts";
import { lookup } from "../text/names.ts";
import { didYouMean } from "../text/suggest.ts";
import { styleOf } from "../tree/css.ts";
import type { Element } from "../tree/element.ts";
import type { Warn } from "./identity.ts";

/** The universal attributes among a rune's properties. A directive may add `ownTint`, laid over the named one. */
interface Surface {
  tint?: string;
  "tint-mode"?: Tint["mode"];
  ownTint?: Tint;
  bg?: string;
  width?: string;
  spacing?: string;
  inset?: string;
}

/** Writes the universal attributes on a rune's root, and returns the modifiers that they add. */
export function applySurface(root: Element, config: RuneConfig, theme: ThemeConfig, warn: Warn): string[] {
  const surface: Surface = root.props ?? {};
  const { attributes } = root;
  const preset = <T>(kind: string, table: Record<string, T>, name: string | undefined): T | undefined => {
    const found = name ? lookup(table, name) : undefined;
    const names = Object.keys(table);
    if (name && !found) {
      warn(
        root,
        "attribute-value",
        `There is no ${kind} named "${name}".`,
        didYouMean(name, names) ?? `There are: ${names.join(", ")}.`,
      );
    }
    return found;
  };

  const width = surface.width ?? config.defaultWidth;
  if (width) attributes["data-width"] = width;
  if (surface.spacing) attributes["data-spacing"] = surface.spacing;
  if (surface.inset) attributes["data-inset"] = surface.inset;

  const named = preset("tint", theme.tints, surface.tint);
  const mode = [surface["tint-mode"], surface.ownTint?.mode, named?.mode].find((chosen) => chosen && chosen !== "auto");
  if (mode) attributes["data-color-scheme"] = mode;
  const light = { ...named?.light, ...surface.ownTint?.light };
  // Colours given for a section that is always dark are its dark colours.
  const dark = {
    ...mode === "dark" && !named?.dark ? light : {},
    ...named?.dark,
    ...mode === "dark" ? surface.ownTint?.light : {},
    ...surface.ownTint?.dark,
  };
  const colours = styleOf({ ...variables("--tint-", light), ...variables("--tint-dark-", dark) });
  if (colours) attributes["data-tint"] = named ? surface.tint : "custom";
  if (colours && Object.keys(dark).length) attributes["data-tint-dark"] = true;

  const background = preset("background", theme.backgrounds, surface.bg);
  if (background) attributes["data-bg"] = surface.bg;
  const style = [attributes.style, colours, background && styleOf(backgroundStyle(background, theme))].filter(Boolean)
    .join(";");
  if (style) attributes.style = style;
  return colours ? ["tinted"] : [];
}

function variables(prefix: string, tokens: TintTokens): TintTokens {
  return Object.fromEntries(Object.entries(tokens).map(([name, value]) => [prefix + name, value]));
}

function backgroundStyle(background: Background, theme: ThemeConfig, seen: Background[] = []): Record<string, string> {
  const base = lookup(theme.backgrounds, background.extends ?? "");
  return {
    ...base && !seen.includes(base) ? backgroundStyle(base, theme, [...seen, background]) : {},
    ...background.style,
  };
}
