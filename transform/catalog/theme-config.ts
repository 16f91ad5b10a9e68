import type { SiteConfig } from "../config/types.ts";
import type { Catalog } from "../contract/catalog.ts";
import type { ThemeConfig } from "../contract/engine.ts";
import { mergeRuneConfig } from "../contract/identity.ts";
import type { Theme } from "../contract/theme.ts";
import { kebabCase } from "../text/names.ts";
import { themeOf } from "./package-runes.ts";
import { settleTints } from "./tints.ts";

/** Lays the theme over the runes' own config, and the site's settings over the theme. */
export function assembleThemeConfig(
  { catalog, theme, config }: { catalog: Catalog; theme: Theme; config: SiteConfig },
): ThemeConfig {
  const overrides = new Map(Object.entries(theme.runes ?? {}).map(([name, identity]) => [kebabCase(name), identity]));
  const runes = [...catalog.runes.values()];
  const tables = [
    ...runes.map(({ icons }) => icons),
    ...catalog.packages.map((pack) => themeOf(pack).icons),
    theme.icons,
    config.icons,
  ];
  const icons = tables.flatMap((table) => Object.entries(table ?? {})).flatMap(([name, svg]) => {
    if (typeof svg === "string") return [[name, svg]];
    return Object.entries(svg).map(([inner, each]) => [name === "global" ? inner : `${name}/${inner}`, each]);
  });
  return {
    runes: Object.fromEntries(
      runes.map((
        { name, identity = {} },
      ) => [name, overrides.has(name) ? mergeRuneConfig(identity, overrides.get(name)) : identity]),
    ),
    icons: Object.fromEntries(icons),
    tints: settleTints(theme.tints, config.tints),
    backgrounds: { ...theme.backgrounds, ...config.backgrounds },
  };
}
