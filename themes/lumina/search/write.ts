import type { OutputFile } from "@refrakt/transform";
import { type Entry, INDEX_FOLDER, type PageFacts, type PageText, type TermFile } from "./format.ts";
import { splitPage } from "./split.ts";
import { loadStemmer, stemmerFor } from "./stemmers.ts";
import { type PackedTerms, termFiles, TermPacker } from "./term-files.ts";

const PAGES_PER_FILE = 100;

function json(name: string, value: unknown): OutputFile {
  return { path: `${INDEX_FOLDER}/${name}.json`, body: JSON.stringify(value) };
}

/** The index files for a site's pages, with the text files of those that have not been split yet. */
export async function writeIndex(given: (Entry | PageText)[]): Promise<OutputFile[]> {
  const split = given.map((page) => "sections" in page ? splitPage(page) : { entry: page, files: [] });
  const entries = split.map(({ entry }) => entry).sort((a, b) => a.href < b.href ? -1 : 1);
  const languages = [...new Set(entries.map(({ lang }) => stemmerFor(lang)))];
  const cited = countLinks(entries);
  const pages = entries.map((
    { facts, lang, href },
  ): PageFacts => [...facts, languages.indexOf(stemmerFor(lang)), Math.round((cited.get(href) ?? 0) * 10) / 10]);
  const stemmers = languages.filter(Boolean).map(async (lang) => (
    { path: `${INDEX_FOLDER}/stem-${lang}.js`, body: await loadStemmer(lang) }
  ));
  const packed: PackedTerms[] = [];
  const packer = new TermPacker(packed);
  for (const row of mergeTerms(entries)) packer.add(row);
  packer.close();
  return [
    ...termFiles(packed, { pages, pagesPerFile: PAGES_PER_FILE, languages }),
    ...Array.from({ length: Math.ceil(entries.length / PAGES_PER_FILE) }, (_, number) => {
      const run = entries.slice(number * PAGES_PER_FILE, (number + 1) * PAGES_PER_FILE);
      return json(`pages-${number}`, run.map(({ texts }) => texts));
    }),
    ...await Promise.all(stemmers),
    ...split.flatMap(({ files }) => files),
  ];
}

/** How much each address is linked to. A link says less, the more of them its page has. */
function countLinks(entries: Entry[]): Map<string, number> {
  const cited = new Map<string, number>();
  for (const { links } of entries) {
    for (const link of links) cited.set(link, (cited.get(link) ?? 0) + 1 / Math.sqrt(links.length));
  }
  return cited;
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
