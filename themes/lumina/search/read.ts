import { type Element, fingerprint, type OutputFile, type PageSummary, type SiteConfig } from "@refrakt/transform";
import { type Entry, FIELDS, INDEX_FOLDER, type TextFile } from "./format.ts";
import { sectionsOf } from "./sections.ts";
import { TermCounter } from "./term-counter.ts";
import { createTokenizer } from "./tokenize.ts";

/** In characters. Longer sections and pages are cut, so that showing one result never downloads much. */
const PASSAGE_LENGTH = 4000;
const TEXT_FILE_SIZE = 24_000;

const tokenizer = createTokenizer();

/** What search keeps of a page. One with `search: false` in its front matter is left out. */
export function readPage(
  page: PageSummary,
  content: Element,
  href: string,
  config: SiteConfig = {},
): Entry | undefined {
  const { title, url, frontmatter: { search, description = "", tags = [], keywords = [], boost = 1, lang } } = page;
  if (search === false) return undefined;
  const name = url.slice(url.lastIndexOf("/") + 1);
  const counter = new TermCounter(tokenizer);
  counter.record(title, 0, FIELDS.title);
  counter.record(name, 0, FIELDS.name);
  counter.record(url.slice(0, -name.length), 0, FIELDS.folder);
  counter.record(description, 0, FIELDS.description);
  counter.record(keywords.join(" "), 0, FIELDS.keyword);
  counter.record(tags.join(" "), 0, FIELDS.heading);

  const { sections, linked } = sectionsOf(page, content);
  sections[0].text = `${description} ${sections[0].text}`.trim();
  const files: TextFile[] = [];
  const starts: number[] = [];
  let passages = 0;
  let room = -1;
  for (const { id, heading, text } of sections) {
    counter.record(heading, passages, FIELDS.heading);
    for (const piece of cut(text)) {
      if (piece.length > room) {
        files.push({ href, title, passages: [] });
        starts.push(passages);
        room = TEXT_FILE_SIZE;
      }
      files.at(-1)!.passages.push([id, heading, piece]);
      room -= piece.length;
      counter.record(piece, passages++);
    }
  }

  const countWords = (text: string): number => tokenizer.words(text).flatMap(tokenizer.pieces).length;
  // A page that is mostly links names everything, and explains nothing.
  const weight = Math.round(Math.max(boost, 0) * (1 - 0.7 * linked) * 20) / 20;
  return {
    href,
    lang: String(content.attributes.lang ?? lang ?? config.lang ?? "en"),
    facts: [counter.length, countWords(title), countWords(name), weight],
    texts: [fingerprint(href).slice(-10), ...starts],
    ...counter.summary(),
    files,
  };
}

/** Parts a page's text files from what the rest of the index needs of it. */
export function splitEntry({ files = [], ...entry }: Entry): { entry: Entry; files: OutputFile[] } {
  const [name] = entry.texts;
  const pathOf = (number: number): string => `${INDEX_FOLDER}/text/${name}-${number}.json`;
  return { entry, files: files.map((file, number) => ({ path: pathOf(number), body: JSON.stringify(file) })) };
}

/** Cuts text at spaces, or where there are none, after the end of a CJK sentence. */
function cut(text: string): string[] {
  const pieces: string[] = [];
  let start = 0;
  while (text.length - start > PASSAGE_LENGTH) {
    const most = text.slice(start, start + PASSAGE_LENGTH);
    const length = Math.max(most.lastIndexOf(" "), most.lastIndexOf("。")) + 1 || PASSAGE_LENGTH;
    pieces.push(most.slice(0, length));
    start += length;
  }
  return [...pieces, text.slice(start)];
}
