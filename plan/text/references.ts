// Finds the ids that an item's text names, and which of them are dependencies.
import type { Reference } from "../model/item.ts";
import { sectionName } from "../model/sections.ts";
import { type Direction, directionOf } from "./direction.ts";
import { holds, lineAt, rangeAt, type Scan } from "./scan.ts";
import { type Range, valuesOf } from "./tag.ts";

/** An id in prose. One in a file's name counts, since a link to the file is a reference too. */
export const MENTION = /(?<![A-Za-z\d-])[A-Z][A-Z\d]*-\d+(?![A-Za-z\d])/g;
/** Near enough to `\p{L}\p{N}`, which takes milliseconds to compile. */
const LETTER = String.raw`A-Za-z\d\u00c0-\u1fff\u3040-\ud7ff`;
/** A word that could be an id of any shape. */
export const WORD = new RegExp(`[${LETTER}](?:[${LETTER}_.+-]*[${LETTER}])?`, "g");

const BULLET = String.raw`(?:[-*+]|\d+[.)])[ \t]+`;
const LABEL = new RegExp(
  String.raw`^[ \t>|]*(?:${BULLET})?[*_]*(?:` +
    String.raw`([a-z][a-z -]{2,24})[*_]*[ \t]*(?:[:|]|(?<=\*\*)$)[*_]*|` +
    String.raw`(?:this )?((?:depends on|blocked (?:by|on)))(?=[*_]* ))`,
  "gim",
);
const LIST_BELOW = new RegExp(String.raw`\s*(?:^[ \t]*${BULLET}.*(?:\r\n?|\n|$))+`, "my");
const FIRST_SENTENCE = /^(?:\([^()]*\)|(?!\. +[A-Z][a-z]).)*/;
const LIST_START = new RegExp(String.raw`^[\s:|]*(?:${BULLET})?(?:\[[ xX]\] )?[*_\`[]*$`);

/** A stretch of text that lists what an item waits for, or what waits for it. */
export interface Listing extends Range {
  direction: Direction;
}

const DIRECTIONS = new Map<string | undefined, Direction>([["Dependencies", "waits"], ["Blocks", "holds"]]);

/** An item's lists of dependencies: lines such as `Depends on: …` first, and then whole sections. */
export function listingsIn(scanned: Scan, range: Range, sections: (Range & { name: string })[]): Listing[] {
  const { text, hidden } = scanned;
  const listings: Listing[] = [];
  for (const match of text.slice(range.start, range.end).matchAll(LABEL)) {
    const direction = DIRECTIONS.get(sectionName(match[1] ?? match[2]));
    const start = range.start + match.index + match[0].length;
    if (!direction || rangeAt(hidden, start)) continue;
    let { end } = lineAt(text, start);
    if (!text.slice(start, end).trim()) {
      LIST_BELOW.lastIndex = end;
      end += LIST_BELOW.exec(text)?.[0].length ?? 0;
    } else end = start + FIRST_SENTENCE.exec(text.slice(start, end))![0].length;
    listings.push({ start, end: Math.min(end, range.end), direction });
  }
  // The innermost section decides, as with `### Blocks` under `## Dependencies`.
  for (const { name, start, end } of sections.toReversed()) {
    const direction = DIRECTIONS.get(name);
    if (direction) listings.push({ start, end, direction });
  }
  return listings;
}

/** The ids that a range names. */
export function findReferences(scanned: Scan, range: Range, listings: Listing[]): Reference[] {
  const { tags, headings, hidden, spans } = scanned;
  // Word processors and language models put other hyphens into an id.
  const text = scanned.text.replace(/[\u2010-\u2013](?<=[A-Z].)(?=\d)/g, "-");
  const found = new Map<number, Reference>();
  const add = (id: string, at: number, via: Reference["via"]): void => {
    if (found.has(at)) return;
    const listing = listings.find((each) => holds(each, at));
    const direction = listing && directionIn(listing, text, { start: at, end: at + id.length });
    const isHeld = direction === "holds" && listing!.direction === "holds";
    found.set(at, { id, at, via: isHeld ? "blocks" : via, blocks: direction === "waits" });
  };
  const mention = (id: string, at: number, via: Reference["via"]): void => {
    const span = rangeAt(spans, at);
    const isCode = span && text.slice(span.start, span.end).replaceAll("`", "") !== id;
    if (!isCode && !rangeAt(hidden, at)) add(id, at, via);
  };

  for (const tag of tags) {
    const id = /^x?ref$/.test(tag.name) && holds(range, tag.start) && valuesOf(tag).primary;
    if (id) add(id, tag.start + Math.max(0, text.slice(tag.start, tag.end).indexOf(id)), "tag");
  }
  for (const match of text.slice(range.start, range.end).matchAll(MENTION)) {
    mention(match[0], range.start + match.index, "mention");
  }
  // A custom id or a milestone's name has no fixed shape, so any word that stands where an id would might be one.
  for (const { start, end } of listings) {
    for (const { 0: word, index } of text.slice(start, end).matchAll(WORD)) {
      const at = start + index;
      if (rangeAt(headings, at)) continue;
      const before = text.slice(Math.max(start, lineAt(text, at).start, at - 40), at);
      const isListed = /(,|\band) +[*_`]*$/.test(before) &&
        /^[*_`]*[ \t]*([,.(\r\n]|and |$)/.test(text.slice(at + word.length, at + word.length + 9));
      if (LIST_START.test(before) || isListed) mention(word, at, "mention");
      else if (/[\d_-]/.test(word) || before.endsWith("`")) mention(word, at, "word");
    }
  }
  return [...found.values()].sort((a, b) => a.at - b.at);
}

/** How much of a line is read on each side of an id, so that no file can take long. */
const REACH = 400;

function directionIn(listing: Listing, text: string, id: Range): Direction | undefined {
  const before = /.*$/.exec(text.slice(Math.max(listing.start, id.start - REACH), id.start))![0];
  const after = /.*/.exec(text.slice(id.end, Math.min(listing.end, id.end + REACH)))![0];
  return directionOf(before, after, listing.direction);
}
