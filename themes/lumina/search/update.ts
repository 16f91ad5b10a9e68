import type { OutputFile } from "@refrakt/transform";
import { type Entry, INDEX_FOLDER, type Manifest, type PageTexts, type TermFile } from "./format.ts";
import { type PackedTerms, termFiles, TermPacker } from "./term-files.ts";

/**
 * The index after some pages were edited, from its files before. It is what `writeIndex` would give, for a fraction of
 * the work. A page that moved, or changed its language or its links, changes the others, and then this gives nothing.
 */
export function updateIndex(
  changes: { before: Entry; after: Entry }[],
  previous: OutputFile[],
): OutputFile[] | undefined {
  const standing = ({ href, lang, links }: Entry): string => JSON.stringify([href, lang, links]);
  if (changes.some(({ before, after }) => standing(before) !== standing(after))) return undefined;
  const files = new Map(previous.map(({ path, body }) => [path, body]));
  const pathOf = (name: string): string => `${INDEX_FOLDER}/${name}.json`;
  const parse = <Content>(name: string): Content => JSON.parse(files.get(pathOf(name)) as string);
  const manifest = parse<Manifest>("index");
  const { pages, pagesPerFile } = manifest;
  if (!manifest.terms.length) return undefined;
  const texts = Array.from(
    { length: Math.ceil(pages.length / pagesPerFile) },
    (_, at) => parse<PageTexts[]>(`pages-${at}`),
  );
  const names = texts.flat().map(([name]) => name);
  const edited = new Map<number, TermFile>();
  const rowsOf = (number: number): TermFile => edited.get(number) ?? parse(`terms-${number}`);

  for (const { before, after } of changes) {
    const page = names.indexOf(after.texts[0]);
    const number = Math.floor(page / pagesPerFile);
    pages[page] = [...after.facts, pages[page][4], pages[page][5]];
    texts[number][page % pagesPerFile] = after.texts;
    files.set(pathOf(`pages-${number}`), JSON.stringify(texts[number]));
    const old = hitsOf(before);
    const fresh = hitsOf(after);
    for (const term of new Set([...old.keys(), ...fresh.keys()])) {
      if (old.get(term) === fresh.get(term)) continue;
      const file = Math.max(0, manifest.terms.findLastIndex((first) => first <= term));
      edited.set(file, rowsOf(file));
      replaceHits(edited.get(file)!, term, page, fresh.get(term));
    }
  }

  const packed: PackedTerms[] = [];
  const packer = new TermPacker(packed);
  for (const [number, first] of manifest.terms.entries()) {
    // A file stays as it was if it starts at the same term, and neither it nor the term that ended it has changed.
    const isAsBefore = !edited.has(number) && !edited.has(number + 1) &&
      (packer.isEmpty || packer.breaksBefore(rowsOf(number)[0]));
    if (isAsBefore) {
      packer.close();
      packed.push({ first, body: files.get(pathOf(`terms-${number}`)) as string });
    } else for (const row of rowsOf(number)) packer.add(row);
    files.delete(pathOf(`terms-${number}`));
  }
  packer.close();
  for (const { path, body } of termFiles(packed, manifest)) files.set(path, body);
  return Array.from(files, ([path, body]) => ({ path, body }));
}

function hitsOf(entry: Entry): Map<string, string> {
  const hits = entry.hits.split(" ");
  return new Map(entry.terms ? entry.terms.split(" ").map((term, index) => [term, hits[index]]) : []);
}

function replaceHits(rows: TermFile, term: string, page: number, hits: string | undefined): void {
  let at = 0;
  for (let end = rows.length; at < end;) {
    const middle = (at + end) >> 1;
    if (rows[middle][0] < term) at = middle + 1;
    else end = middle;
  }
  const isKnown = rows[at]?.[0] === term;
  const occurrences: [page: number, hits: string][] = [];
  let number = 0;
  for (const occurrence of isKnown ? rows[at][1].split(",") : []) {
    const [distance, own] = occurrence.split(":");
    number += parseInt(distance, 36);
    if (number !== page) occurrences.push([number, own]);
  }
  if (hits) occurrences.push([page, hits]);
  const written = occurrences.sort(([a], [b]) => a - b).map(([number, own], index) =>
    `${(number - (occurrences[index - 1]?.[0] ?? 0)).toString(36)}:${own}`
  );
  rows.splice(at, Number(isKnown), ...written.length ? [[term, written.join(",")] as TermFile[0]] : []);
}
