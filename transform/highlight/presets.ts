import type { SiteConfig, Tint, TintTokens } from "../config/types.ts";
import { lookup } from "../text/names.ts";
import { coloursOf } from "./preset-colours.ts";

type Palette = Pick<Tint, "light" | "dark">;

/** Presets that are not a Shiki theme's name, nor that name without its -light and -dark. */
const THEMES: Record<string, string[]> = {
  catppuccin: ["catppuccin-latte", "catppuccin-mocha"],
  gruvbox: ["gruvbox-light-medium", "gruvbox-dark-medium"],
  kanagawa: ["kanagawa-lotus", "kanagawa-wave"],
  "one-dark": ["one-dark-pro"],
  // The nearest to refrakt.md's own two.
  niwaki: ["vitesse-light", "vitesse-dark"],
  tideline: ["solarized-light", "night-owl"],
};

/** What a tint calls the colours that it has names for. */
const IN_TINT: Record<string, string> = {
  "color-bg": "background",
  "color-surface": "surface",
  "color-text": "primary",
  "color-muted": "secondary",
  "color-primary": "accent",
  "color-border": "border",
};

async function loadPalette(preset: string): Promise<Palette | undefined> {
  const { bundledThemes } = await import("shiki/themes");
  const name = preset.replace(/^@refrakt(-md)?\/lumina\/presets\//, "");
  const names = lookup(THEMES, name) ?? (name in bundledThemes ? [name] : [`${name}-light`, `${name}-dark`]);
  const palette: Palette = {};
  for (const load of names.flatMap((each) => lookup(bundledThemes, each) ?? [])) {
    const theme = (await load()).default;
    // niwaki colours code, and leaves the page as it is.
    const colours = Object.entries(coloursOf(theme)).filter(([token]) =>
      name !== "niwaki" || token.startsWith("syntax")
    );
    palette[theme.type === "dark" ? "dark" : "light"] = Object.fromEntries(colours);
  }
  return palette.light || palette.dark ? palette : undefined;
}

function onlyScheme({ light, dark }: Palette): "light" | "dark" | undefined {
  return light && dark ? undefined : light ? "light" : "dark";
}

/** The site's own tokens win, in each scheme that they are set for. */
function underTokens(palette: Palette, tokens: SiteConfig["tokens"] = {}): SiteConfig["tokens"] {
  const own = Object.fromEntries(Object.entries(tokens).map(([name, value]) => [name.replace(/^--(rf-)?/, ""), value]));
  const merged = Object.keys({ ...palette.light, ...palette.dark }).map((name) => {
    const set = own[name];
    if (typeof set === "string") return [name, set];
    return [name, { light: set?.light ?? palette.light?.[name], dark: set?.dark ?? palette.dark?.[name] }];
  });
  return { ...own, ...Object.fromEntries(merged) };
}

function asTint(palette: Palette, { extends: _, ...own }: Tint): Tint {
  const colours = (scheme: "light" | "dark"): TintTokens | undefined => {
    const named = Object.entries(palette[scheme] ?? {}).filter(([name]) => name !== "color-heading")
      .map(([name, value]) => [IN_TINT[name] ?? name, value]);
    return named.length ? { ...Object.fromEntries(named), ...own[scheme] } : own[scheme];
  };
  return { mode: own.mode ?? onlyScheme(palette), light: colours("light"), dark: colours("dark") };
}

/**
 * A site's settings with its presets turned into plain tokens and tints, so that nothing later needs Shiki's themes.
 * A name that is no preset stays, for the engine to report.
 */
export async function withPresets(config: SiteConfig): Promise<SiteConfig> {
  const settled = { ...config };
  for (const preset of config.presets?.toReversed() ?? []) {
    const palette = await loadPalette(preset);
    if (!palette) continue;
    settled.presets = settled.presets!.filter((name) => name !== preset);
    settled.tokens = underTokens(palette, settled.tokens);
    settled.colorScheme ??= onlyScheme(palette);
  }
  for (const [name, tint] of Object.entries(config.tints ?? {})) {
    const isOwn = tint.extends !== name && lookup(config.tints, tint.extends ?? "");
    const palette = tint.extends && !isOwn ? await loadPalette(tint.extends) : undefined;
    if (palette) settled.tints = { ...settled.tints, [name]: asTint(palette, tint) };
  }
  return settled;
}
