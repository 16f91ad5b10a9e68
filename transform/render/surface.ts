// The universal attributes: a rune's width, spacing, colours and background.
import { withOwnTintNames } from "../config/tint-names.ts";
import type { Background, Gradient, Tint } from "../config/types.ts";
import type { ThemeConfig } from "../contract/engine.ts";
import type { RuneConfig } from "../contract/identity.ts";
import { lookup } from "../text/names.ts";
import { didYouMean } from "../text/suggest.ts";
import { styleOf } from "../tree/css.ts";
import type { Element } from "../tree/element.ts";
import { applyEmphasis } from "./emphasis.ts";
import { gradientCss, isStrong } from "./gradient.ts";
import type { Warn } from "./identity.ts";
import { tintAttributes } from "./tint.ts";

/** The universal attributes among a rune's properties. A directive may add `ownTint`, laid over the named one. */
interface Surface {
  tint?: string;
  "tint-mode"?: Tint["mode"];
  ownTint?: Tint;
  bg?: string;
  "bg-gradient"?: string;
  "bg-gradient-type"?: Gradient["type"];
  "bg-from"?: string;
  "bg-via"?: string;
  "bg-to"?: string;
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
  const { style: colours, ...tinted } = tintAttributes(
    {
      name: surface.tint,
      named,
      own: surface.ownTint && withOwnTintNames(surface.ownTint),
      forced: surface["tint-mode"],
    },
  );
  Object.assign(attributes, tinted);

  const background = preset("background", theme.backgrounds, surface.bg);
  const gradient = gradientOf(surface);
  if (background || gradient) attributes["data-bg"] = background ? surface.bg : "custom";
  const drawn = gradient ?? background?.gradient;
  if (drawn) attributes["data-gradient"] = isStrong(drawn) ? "strong" : "soft";
  const fill = styleOf({ ...background && backgroundStyle(background, theme), ...gradientStyle(gradient) });
  const style = [attributes.style, colours, fill].filter(Boolean).join(";");
  if (style) attributes.style = style;
  applyEmphasis(root, config);
  return colours ? ["tinted"] : [];
}

function gradientOf(surface: Surface): Gradient | undefined {
  const { "bg-gradient": direction, "bg-gradient-type": type, "bg-from": from, "bg-via": via, "bg-to": to } = surface;
  if (!(direction ?? type ?? from ?? via ?? to)) return undefined;
  const first = from ?? (via ?? to ? "transparent" : "primary/0.2");
  return { type, direction, stops: [first, ...via ? [via] : [], to ?? "transparent"] };
}

function gradientStyle(gradient: Gradient | undefined): Record<string, string> {
  return gradient ? { "background-image": gradientCss(gradient) } : {};
}

function backgroundStyle(background: Background, theme: ThemeConfig, seen: Background[] = []): Record<string, string> {
  const base = lookup(theme.backgrounds, background.extends ?? "");
  return {
    ...base && !seen.includes(base) ? backgroundStyle(base, theme, [...seen, background]) : {},
    ...gradientStyle(background.gradient),
    ...background.style,
  };
}
