/**
 * Searches a site's index outside a browser, with the ranking that its readers get.
 * @module
 */
import { excerpt } from "./excerpt.ts";
import { INDEX_FOLDER } from "./format.ts";
import { createLookup } from "./lookup.ts";
import { createSearcher } from "./query.ts";
import { rankPages } from "./rank.ts";
import { createTokenizer } from "./tokenize.ts";
import { findWords } from "./words.ts";

/** A page that matches a query. */
export interface FoundPage {
  /** Its address, as the site writes it. */
  href: string;
  /** Its title. */
  title: string;
  /** Up to three of its sections, the best first. */
  sections: { href: string; heading: string; excerpt: string }[];
}

/** The first pages that match a query, and how many do. `readText` gives a file of the built site by its path. */
export async function findPages(
  query: string,
  limit: number,
  readText: (path: string) => Promise<string>,
): Promise<{ total: number; pages: FoundPage[] }> {
  const tokenizer = createTokenizer();
  const matches = await createSearcher({
    tokenizer,
    createLookup,
    findWords,
    rankPages,
    fetchFile: async (name) => JSON.parse(await readText(`${INDEX_FOLDER}/${name}.json`)),
    importStemmer: async (lang) =>
      import(`data:text/javascript,${encodeURIComponent(await readText(`${INDEX_FOLDER}/stem-${lang}.js`))}`),
  })(query);
  const pages = matches.slice(0, limit).map(async ({ terms, passages }) => {
    const found = await passages();
    const sections = found.map(([href, , heading, text]) => (
      { href, heading, excerpt: excerpt(text, terms, 240, tokenizer).join("") }
    ));
    return { href: found[0][0].replace(/#.*/, ""), title: found[0][1], sections };
  });
  return { total: matches.length, pages: await Promise.all(pages) };
}
