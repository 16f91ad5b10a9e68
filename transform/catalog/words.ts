import type { SiteConfig } from "../config/types.ts";
import type { Rune } from "../contract/rune.ts";

/** The words on the pages that the engine makes itself. */
export const ENGINE_WORDS: Readonly<Record<string, string>> = {
  home: "Home",
  notFound: "Page not found",
  notFoundText: "There is no page at this address.",
  redirect: "This page has moved to",
};

/** A rune's words, with the site's replacements, whose keys are `<rune>.<word>`. */
export function wordsOf(
  { name, words = {} }: Pick<Rune, "name" | "words">,
  config: SiteConfig,
): Record<string, string> {
  if (!config.words) return words;
  return Object.fromEntries(Object.entries(words).map(([key, word]) => [key, config.words![`${name}.${key}`] ?? word]));
}
