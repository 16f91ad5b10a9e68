import { ENGINE_WORDS, withoutForm } from "../catalog/words.ts";
import type { Engine } from "../contract/engine.ts";
import { layoutNamed } from "../render/layout.ts";
import type { Diagnostic } from "../text/diagnostic.ts";
import { didYouMean } from "../text/suggest.ts";
import { isSafeCssValue } from "../tree/css.ts";

/** Warnings about settings that can only be judged once the theme and the packages are known. */
export function checkEngine({ config, catalog, theme, diagnostics: loading }: Engine): Diagnostic[] {
  const diagnostics: Diagnostic[] = [...loading];
  const warn = (id: string, message: string, hint?: string): void => {
    diagnostics.push({ id, level: "warning", file: "refrakt.config.json", line: 1, message, hint });
  };
  for (const message of catalog.warnings) warn("rune-shadowed", message);

  if (config.openapi && !catalog.packages.some(({ name }) => name === "docs")) {
    warn("openapi", '"openapi" makes no pages without the docs package.', 'Add "@refrakt/runes/docs" to "packages".');
  }

  const layouts = Object.keys(theme.layouts);
  for (const { layout } of config.routeRules ?? []) {
    if (layout === undefined || layoutNamed(theme, layout)) continue;
    warn(
      "layout-unknown",
      `The theme has no layout "${layout}".`,
      didYouMean(layout, layouts) ?? `It has: ${layouts.join(", ")}.`,
    );
  }

  const runeWords = [...catalog.runes.values()].flatMap(({ name, package: pack, words = {} }) =>
    Object.keys(words).flatMap((key) => [`${name}.${key}`, `${pack}.${key}`])
  );
  const words = [...Object.keys({ ...ENGINE_WORDS, ...theme.words }), ...runeWords];
  for (const key of [config, ...Object.values(config.locales ?? {})].flatMap(({ words = {} }) => Object.keys(words))) {
    if (words.includes(key) || words.includes(withoutForm(key))) continue;
    warn("word-unknown", `Nothing uses the word "${key}".`, didYouMean(key, words));
  }

  const presets = "A preset is the name of a Shiki theme. Those are listed at https://shiki.style/themes.";
  for (const name of config.presets ?? []) warn("preset-unknown", `There is no preset "${name}".`, presets);
  for (const [name, { extends: base }] of Object.entries(config.tints ?? {})) {
    const others = [...Object.keys(theme.tints ?? {}), ...Object.keys(config.tints!).filter((other) => other !== name)];
    if (!base || others.includes(base)) continue;
    warn(
      "preset-unknown",
      `The tint "${name}" extends "${base}", which is no tint or preset.`,
      didYouMean(base, others) ?? presets,
    );
  }

  const values = [
    ...Object.values(config.tokens ?? {}).flatMap((token) =>
      typeof token === "string" ? token : [token.light ?? [], token.dark ?? []].flat()
    ),
    ...Object.values(config.tints ?? {}).flatMap(({ light, dark }) =>
      [light, dark].flatMap((set) => Object.values(set ?? {}))
    ),
    ...Object.values(config.backgrounds ?? {}).flatMap(({ style }) => Object.values(style ?? {})),
  ];
  for (const value of values.filter((value) => !isSafeCssValue(value))) {
    warn(
      "css-refused",
      `"${value}" is not a plain CSS value, so it is left out.`,
      'Put it in a style sheet, and name that under "css".',
    );
  }
  return diagnostics;
}
