/**
 * The slow step of indexing a page. It loads nothing of the engine, so that a build can give it to another thread.
 * @module
 */
import type { OutputFile } from "@refrakt/transform";
import { type Entry, FIELDS, INDEX_FOLDER, type PageText, type TextFile } from "./format.ts";
import { TermCounter } from "./term-counter.ts";
import { createTokenizer } from "./tokenize.ts";

/** In characters. Longer sections and pages are cut, so that showing one result never downloads much. */
const PASSAGE_LENGTH = 4000;
const TEXT_FILE_SIZE = 24_000;

const tokenizer = createTokenizer();

/** Turns what was read of a page into its entry in the index, and its text files. */
export function splitPage(read: unknown): { entry: Entry; files: OutputFile[] } {
  const { href, id, lang, weight, fields, sections, links } = read as PageText;
  const counter = new TermCounter(tokenizer);
  for (const [field, text] of Object.entries(fields)) counter.record(text, 0, FIELDS[field as keyof typeof FIELDS]);

  const files: TextFile[] = [];
  const starts: number[] = [];
  let passages = 0;
  let room = -1;
  for (const { id, heading, text } of sections) {
    counter.record(heading, passages, FIELDS.heading);
    for (const piece of cut(text)) {
      if (piece.length > room) {
        files.push({ href, title: fields.title, passages: [] });
        starts.push(passages);
        room = TEXT_FILE_SIZE;
      }
      files.at(-1)!.passages.push([id, heading, piece]);
      room -= piece.length;
      counter.record(piece, passages++);
    }
  }

  const countWords = (text: string): number => tokenizer.words(text).flatMap(tokenizer.pieces).length;
  const facts: Entry["facts"] = [counter.length, countWords(fields.title), countWords(fields.name), weight];
  return {
    entry: { href, lang, links, facts, texts: [id, ...starts], ...counter.summary() },
    files: files.map((file, number) => ({
      path: `${INDEX_FOLDER}/text/${id}-${number}.json`,
      body: JSON.stringify(file),
    })),
  };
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
