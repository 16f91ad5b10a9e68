import type { SiteConfig } from "../config/types.ts";
import type { Catalog } from "../contract/catalog.ts";
import type { Assets } from "../contract/engine.ts";
import type { Files, Part } from "../contract/rune.ts";
import type { Theme } from "../contract/theme.ts";
import { fingerprint } from "../text/hash.ts";
import { kebabCase, lookup } from "../text/names.ts";
import { tokenCss } from "./tokens.ts";

/** Puts styles in a cascade layer. Later layers win, and a site's own styles, which are in none, win over all. */
export function inLayer(layer: string, css: string): string {
  return `@layer rf.theme,rf.parts,rf.runes;@layer rf.${layer}{${css}}`;
}

/** A function's source as an expression, even if it was written as a method. */
export function functionSource(code: (...args: never[]) => unknown): string {
  const source = String(code);
  const isMethod = /^(async\s+)?(?!function\b|async\b)[\w$"'-]+\s*\(/.test(source);
  const expression = isMethod ? `Object.values({${source}})[0]` : `(${source})`;
  // Bundlers that keep function names wrap each one in a call to `__name`, which minifying then renames.
  const wrapper = /([\w$]+)\(\s*\(\)\s*=>/.exec(String(wrapperProbe))?.[1] ?? "__name";
  return source.includes(`${wrapper}(`) ? `(${wrapper}=>${expression})(f=>f)` : expression;
}

/** Its source shows what a bundler has done to a named inner function. */
function wrapperProbe(): unknown {
  const inner = (): void => {};
  return inner;
}

/** Mounts a behavior now, and on elements that arrive later, whenever `refrakt:mount` is dispatched on the document. */
function scriptOf({ behavior, selector = "body" }: Part): string {
  return `{const run=${functionSource(behavior!)},seen=new WeakSet,mount=()=>{
for(const e of document.querySelectorAll(${JSON.stringify(selector)}))seen.has(e)||(seen.add(e),run(e))};
mount();document.addEventListener("refrakt:mount",mount)}\n`;
}

/** Names assets as pages first ask for them. */
export function createAssets(
  site: { catalog: Catalog; theme: Theme; config: SiteConfig; styles: readonly string[] },
): Assets {
  const { catalog, theme } = site;
  const contents = new Map<string, Files[string]>();
  const named = new Map<object, string[]>();

  const add = (name: string, ending: string, text: string): string => {
    const path = `_refrakt/${kebabCase(name)}.${fingerprint(text).slice(0, 10)}.${ending}`;
    contents.set(path, () => Promise.resolve(text));
    return path;
  };
  const once = (key: object, make: () => string[]): string[] => named.get(key) ?? named.set(key, make()).get(key)!;
  const ofPart = (part: Part, layer: string): string[] =>
    once(part, () => [
      ...part.css ? [add(part.name, "css", inLayer(layer, part.css))] : [],
      ...part.behavior ? [add(part.name, "js", scriptOf(part))] : [],
    ]);

  const assets: Assets = {
    shared: () =>
      once(site, () => [
        ...ofPart({ name: theme.name, css: theme.css }, "theme"),
        ...[tokenCss(site.config, theme), ...site.styles].filter(Boolean).map((css) => add("site", "css", css)),
      ]),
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
