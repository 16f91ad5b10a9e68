import type { SiteConfig } from "../config/types.ts";
import type { Catalog } from "../contract/catalog.ts";
import type { Assets, SiteFonts } from "../contract/engine.ts";
import type { Part } from "../contract/rune.ts";
import type { Theme } from "../contract/theme.ts";
import { fingerprint } from "../text/hash.ts";
import { kebabCase, lookup } from "../text/names.ts";
import { brandCss } from "./brand.ts";
import { scriptOf } from "./scripts.ts";
import { tokenCss } from "./tokens.ts";

/** Puts styles in a cascade layer. Later layers win, and a site's own styles, which are in none, win over all. */
export function inLayer(layer: string, css: string): string {
  return `@layer rf.theme,rf.parts,rf.runes;@layer rf.${layer}{${css}}`;
}

/** Names assets as pages first ask for them. */
export function createAssets(
  site: { catalog: Catalog; theme: Theme; config: SiteConfig; styles: readonly string[]; fonts?: SiteFonts },
): Assets {
  const { catalog, theme, config, fonts } = site;
  const fontPath = (name: string): string => `_refrakt/fonts/${name}`;
  const contents = new Map(Object.entries(fonts?.files ?? {}).map(([name, load]) => [fontPath(name), load]));
  const early = new Map<string, Part[]>();
  const named = new Map<object, string[]>();

  const add = (name: string, ending: string, text: string): string => {
    const path = `_refrakt/${kebabCase(name)}.${fingerprint(text).slice(0, 10)}.${ending}`;
    contents.set(path, () => Promise.resolve(text));
    return path;
  };
  const once = (key: object, make: () => string[]): string[] => named.get(key) ?? named.set(key, make()).get(key)!;
  const ofPart = (part: Part, layer: string): string[] =>
    once(part, () => {
      const paths = [
        ...part.css ? [add(part.name, "css", inLayer(layer, part.css))] : [],
        ...part.behavior ? [add(part.name, "js", scriptOf(part, layer !== "theme"))] : [],
      ];
      early.set(paths[0], [part, ...part.includes ?? []].filter(({ beforePaint }) => beforePaint));
      return paths;
    });

  const assets: Assets = {
    shared: () =>
      once(site, () => [
        ...ofPart({ name: theme.name, css: theme.css }, "theme"),
        ...[(fonts?.css ?? "") + tokenCss(config, theme) + brandCss(config), ...site.styles].filter(Boolean).map((
          css,
        ) => add("site", "css", css)),
      ]),
    fonts: { all: [...contents.keys()], preload: fonts?.preload.map(fontPath) ?? [] },
    beforePaint: (paths) => [...paths].flatMap((path) => early.get(path) ?? []),
    ofRune: (rune, root) => [
      ...(rune.uses ?? []).filter(({ neededBy }) => !root || !neededBy || neededBy(root))
        .flatMap((part) => ofPart(part, "parts")),
      ...once(rune, () =>
        ofPart(
          { name: rune.name, css: rune.css, behavior: rune.behavior, selector: `[data-rune="${rune.name}"]` },
          "runes",
        )),
    ],
    ofThemePart: (part) => ofPart(part, "theme"),
    ofFile(owner, name) {
      const load = lookup(owner.files, name);
      if (!load) throw new Error(`"${owner.name}" has no file "${name}"`);
      const path = `_refrakt/${kebabCase(owner.name)}/${name}`;
      contents.set(path, load);
      return path;
    },
    async load(path) {
      if (!contents.has(path)) nameEverything();
      return await contents.get(path)?.();
    },
  };

  /** The page that asked for an asset may have been rendered elsewhere: in a worker, or in an earlier build. */
  function nameEverything(): void {
    assets.shared();
    for (const part of theme.parts ?? []) assets.ofThemePart(part);
    for (const rune of catalog.runes.values()) assets.ofRune(rune);
    for (const owner of [theme, ...catalog.runes.values()]) for (const name in owner.files) assets.ofFile(owner, name);
  }
  return assets;
}
