import type { OutputFile } from "@refrakt/transform";
import { type Entry, INDEX_FOLDER, type Manifest, type TermFile } from "./format.ts";
import { splitEntry } from "./read.ts";
import { loadStemmer, stemmerFor } from "./stemmers.ts";

/** In characters. A query fetches one or two files of terms for each word. */
const TERM_FILE_SIZE = 14_000;
const PAGES_PER_FILE = 100;

function json(name: string, value: unknown): OutputFile {
  return { path: `${INDEX_FOLDER}/${name}.json`, body: JSON.stringify(value) };
}

/** The index files for a site's pages. */
export async function writeIndex(unsorted: Entry[]): Promise<OutputFile[]> {
  const entries = unsorted.toSorted((a, b) => a.href < b.href ? -1 : 1);
  const languages = [...new Set(entries.map(({ lang }) => stemmerFor(lang)))];
  const pages = entries.map(({ facts, lang }): Manifest["pages"][0] => [...facts, languages.indexOf(stemmerFor(lang))]);
  const stemmers = languages.filter(Boolean).map(async (lang) => (
    { path: `${INDEX_FOLDER}/stem-${lang}.js`, body: await loadStemmer(lang) }
  ));
  return [
    ...termFiles(mergeTerms(entries), { pages, pagesPerFile: PAGES_PER_FILE, languages }),
    ...Array.from({ length: Math.ceil(entries.length / PAGES_PER_FILE) }, (_, number) => {
      const run = entries.slice(number * PAGES_PER_FILE, (number + 1) * PAGES_PER_FILE);
      return json(`pages-${number}`, run.map(({ texts }) => texts));
    }),
    ...await Promise.all(stemmers),
    ...entries.flatMap((entry) => splitEntry(entry).files),
  ];
}

/** The manifest, and the terms in files of about one size. */
export function termFiles(rows: TermFile, { pages, pagesPerFile, languages }: Omit<Manifest, "terms">): OutputFile[] {
  const files: TermFile[] = [];
  let size = Infinity;
  for (const row of rows) {
    const added = row[0].length + row[1].length + 8;
    // Ending a file at a term that is picked by its own letters keeps an edit from moving every later boundary.
    const isBreak = size > TERM_FILE_SIZE / 2 && (row[0].length + row[0].charCodeAt(row[0].length >> 1)) % 23 === 0;
    if (isBreak || size + added > TERM_FILE_SIZE) {
      files.push([]);
      size = 0;
    }
    files.at(-1)!.push(row);
    size += added;
  }
  const manifest: Manifest = { terms: files.map(([[term]]) => term), pages, pagesPerFile, languages };
  return [json("index", manifest), ...files.map((terms, number) => json(`terms-${number}`, terms))];
}

/**
 * Turns each page's terms into each term's pages. A large site has millions of these, so they are counted first and
 * then copied as bytes into one buffer, which makes no string for any of them.
 */
function mergeTerms(entries: Entry[]): TermFile {
  const numbers = new Map<string, number>();
  const sizes: number[] = [];
  const lastPages: number[] = [];
  const distances = entries.map((_, distance) => `,${distance.toString(36)}:`);

  const termsOf = entries.map(({ terms, hits }, page) => {
    const numberOf = (term: string): number => numbers.get(term) ?? numbers.set(term, numbers.size).size - 1;
    const own = new Int32Array(terms ? terms.split(" ").map(numberOf) : []);
    let start = 0;
    for (const term of own) {
      const end = (hits.indexOf(" ", start) + 1 || hits.length + 1) - 1;
      sizes[term] = (sizes[term] ?? 0) + distances[page - (lastPages[term] ?? 0)].length + end - start;
      lastPages[term] = page;
      start = end + 1;
    }
    return own;
  });

  const starts = new Int32Array(sizes.length + 1);
  for (const [term, size] of sizes.entries()) starts[term + 1] = starts[term] + size;
  const bytes = new Uint8Array(starts[sizes.length]);
  const ends = starts.slice();
  lastPages.fill(0);
  for (const [page, { hits }] of entries.entries()) {
    let from = 0;
    for (const term of termsOf[page]) {
      const distance = distances[page - lastPages[term]];
      let to = ends[term];
      for (let index = 0; index < distance.length; index++) bytes[to++] = distance.charCodeAt(index);
      while (from < hits.length && hits[from] !== " ") bytes[to++] = hits.charCodeAt(from++);
      from++;
      ends[term] = to;
      lastPages[term] = page;
    }
  }

  const text = new TextDecoder().decode(bytes);
  return [...numbers.keys()].sort().map((
    term,
  ) => [term, text.slice(starts[numbers.get(term)!] + 1, ends[numbers.get(term)!])]);
}
