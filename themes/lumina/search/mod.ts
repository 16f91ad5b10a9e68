import type { SearchIndexer, Theme } from "@refrakt/transform";
import { excerpt } from "./excerpt.ts";
import type { Entry, PageText } from "./format.ts";
import { createLookup } from "./lookup.ts";
import { markWords } from "./marks.behavior.ts";
import { createSearcher } from "./query.ts";
import { rankPages } from "./rank.ts";
import { readPage } from "./read.ts";
import { showResults } from "./results.behavior.ts";
import { splitPage } from "./split.ts";
import { createTokenizer } from "./tokenize.ts";
import { updateIndex } from "./update.ts";
import { findWords } from "./words.ts";
import { writeIndex } from "./write.ts";

/** Builds Lumina's search index. */
export const search: SearchIndexer = {
  read: readPage,
  split: splitPage,
  write: (entries) => writeIndex(entries as (Entry | PageText)[]),
  update: (changes, files) => updateIndex(changes as { before: Entry; after: Entry }[], files),
};

/** Hosts cache files for different times, and the parts of the index must all come from one build. */
async function fetchFresh(url: URL): Promise<unknown> {
  const response = await fetch(url, { cache: "no-cache" });
  if (!response.ok) throw new Error(`${response.url} answered ${response.status}`);
  return response.json();
}

/** The one module that a page loads when search opens, or when it has words to mark. */
function browserModule(): string {
  return `const __name = (f) => f;
const tokenizer = (${createTokenizer})();
const excerpt = (...values) => (${excerpt})(...values, tokenizer);
export const mark = (terms) => (${markWords})((text) => excerpt(text, terms, Infinity));
export default (dialog) => {
const beside = (name) => new URL(name, new URL(dialog.dataset.index, location));
const search = (${createSearcher})({
tokenizer, createLookup: ${createLookup}, findWords: ${findWords}, rankPages: ${rankPages},
fetchFile: (name) => (${fetchFresh})(beside(name + ".json")),
importStemmer: (lang) => import(beside("stem-" + lang + ".js")),
});
(${showResults})(dialog, search, excerpt, mark);
};\n`;
}

/** The files that search publishes besides its index. */
export const searchFiles: Theme["files"] = { "search.js": () => Promise.resolve(browserModule()) };
