import type { SiteConfig } from "../config/types.ts";
import type { Catalog } from "../contract/catalog.ts";
import type { Rune } from "../contract/rune.ts";
import type { Words } from "../contract/translations.ts";
import { LANGUAGE_KEY, PLURAL_FORMS } from "../text/fill-word.ts";

/** The words on the pages that the engine makes itself. */
export const ENGINE_WORDS: Readonly<Record<string, string>> = {
  home: "Home",
  notFound: "Page not found",
  notFoundText: "There is no page at this address.",
  redirect: "This page has moved to",
};

const ENDINGS = ["", ...PLURAL_FORMS.map((form) => `.${form}`)];

/** A rune's words, with the translations and the site's replacements, whose keys are `<rune>.<word>`. */
export function wordsOf(
  { name, words = {} }: Pick<Rune, "name" | "words">,
  { words: replacements }: SiteConfig,
): Record<string, string> {
  if (!replacements) return words;
  const keys = Object.keys(words).flatMap((word) => ENDINGS.map((ending) => word + ending));
  const own = keys.map((key) => [key, replacements[`${name}.${key}`]]);
  own.push([LANGUAGE_KEY, replacements[LANGUAGE_KEY]]);
  return layWords(words, Object.fromEntries(own.filter(([, text]) => text !== undefined)));
}

/** Later words over earlier ones. A word that is replaced loses its plural forms, which would otherwise hide it. */
export function layWords(...layers: (Words | undefined)[]): Record<string, string> {
  const all: Record<string, string> = {};
  for (const layer of layers) {
    for (const key of Object.keys(layer ?? {})) for (const form of PLURAL_FORMS) delete all[`${key}.${form}`];
    Object.assign(all, layer);
  }
  return all;
}

/** Gives a word with the key `<package>.<word>` to each rune of that package that has no key of its own for it. */
export function withRuneKeys(given: Words | undefined, { runes }: Catalog): Words | undefined {
  if (!given) return undefined;
  const shared: Record<string, string> = {};
  for (const { name, package: pack, words = {} } of runes.values()) {
    // A package that is named after one of its runes means that rune.
    if (runes.has(pack)) continue;
    for (const key of Object.keys(words).flatMap((word) => ENDINGS.map((ending) => word + ending))) {
      if (`${pack}.${key}` in given) shared[`${name}.${key}`] = given[`${pack}.${key}`];
    }
  }
  return layWords(shared, given);
}

/** The word that a key is a plural form of, or else the key. */
export function withoutForm(key: string): string {
  return key.replace(/\.(zero|one|two|few|many|other)$/, "");
}
