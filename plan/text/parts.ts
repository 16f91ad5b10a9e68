// The parts of an item's body, and edits that add to them.
import { sectionName } from "../model/sections.ts";
import type { WrittenItem } from "./document.ts";
import { appendBlocks, type Edit, insert, withLineEndsOf } from "./edits.ts";
import { type Heading, holds, lineAt, type Scan } from "./scan.ts";
import type { Range } from "./tag.ts";

/** A heading and what is below it. The range is the content, and `lineStart` is where the heading begins. */
export interface Part extends Range {
  title: string;
  level: number;
  lineStart: number;
}

/** The sections in a range, at every level. */
export function partsIn({ text, headings }: Scan, range: Range): Part[] {
  const own = headings.filter(({ lineStart }) => holds(range, lineStart));
  return own.map((heading, index) => ({
    title: text.slice(heading.start, heading.end),
    level: heading.level,
    lineStart: heading.lineStart,
    start: endOf(text, heading),
    end: own.find(({ level }, other) => other > index && level <= heading.level)?.lineStart ?? range.end,
  }));
}

/** Where a heading ends, with its underline if it has one. */
function endOf(text: string, { lineStart, start }: Heading): number {
  const { end } = lineAt(text, start);
  return lineStart === start ? lineAt(text, end + (text.startsWith("\r\n", end) ? 2 : 1)).end : end;
}

/** All of an item that follows its title. */
export function belowTitle({ document, heading, body }: WrittenItem): Range {
  return { start: heading ? endOf(document.text, heading) : body.start, end: body.end };
}

/** An item's sections. */
export function partsOf(item: WrittenItem): Part[] {
  return partsIn(item.document, belowTitle(item));
}

/** The text between an item's title and its first section. */
export function descriptionOf(item: WrittenItem): Range {
  const { start, end } = belowTitle(item);
  return { start, end: partsOf(item).find(({ level, title }) => level <= 2 || sectionName(title))?.lineStart ?? end };
}

/** The section with a heading, or else with another name for it. */
export function findPart(item: WrittenItem, name: string): Part | undefined {
  const parts = partsOf(item);
  const headingKey = (heading: string): string => heading.toLowerCase().replace(/^\P{L}+(?=\p{L})|[*_`:]/gu, "").trim();
  return parts.find(({ title }) => title === name) ??
    parts.find(({ title }) => headingKey(title) === headingKey(name)) ??
    parts.find(({ title }) => sectionName(name) && sectionName(title) === sectionName(name));
}

/** Replaces what a range holds, and keeps the white space at its end. */
export function replaceContent(text: string, range: Range, markdown: string): Edit {
  const end = range.start + text.slice(range.start, range.end).trimEnd().length;
  const gap = /[\r\n]/.test(text.slice(end, range.end)) ? "" : "\n";
  return { start: range.start, end, text: withLineEndsOf(text, (markdown && `\n\n${markdown}`) + gap) };
}

/** Adds a section. The notes and the resolution stay last. */
export function addPart(item: WrittenItem, heading: string, markdown: string): Edit {
  const { document, body, sections } = item;
  const last = sections.find(({ name }) => name === "Resolution" || name === "Notes");
  const blocks = [`## ${heading}`, markdown].filter(Boolean).join("\n\n");
  return appendBlocks(document.text, { start: body.start, end: last?.start ?? body.end }, blocks);
}

/** Adds an entry to the list that ends a section, and makes the list or the section if there is none. */
export function addEntry(item: WrittenItem, heading: string, entry: string): Edit {
  const { text } = item.document;
  const part = findPart(item, heading);
  if (!part) return addPart(item, heading, `- ${entry}`);
  // Its subsections may mean something else, as `### Blocks` does under `## Dependencies`.
  const own = { start: part.start, end: partsIn(item.document, part)[0]?.lineStart ?? part.end };
  const content = text.slice(own.start, own.end).trimEnd();
  const bullet = /^([-*+]) /.exec(content.split(/[\r\n]+/).findLast((line) => /^\S/.test(line)) ?? "")?.[1];
  if (!bullet) return appendBlocks(text, own, `- ${entry}`);
  return insert(lineAt(text, own.start + content.length).end, withLineEndsOf(text, `\n${bullet} ${entry}`));
}

const CONTINUATION = /(?:(?:(?:\r\n?|\n)[ \t]*(?=[\r\n]))*(?:\r\n?|\n)([ \t]+)\S.*)/y;

/** The list entry on the line that holds an offset, with all that is indented below it. */
export function entryAt(text: string, offset: number): Range {
  const { start, end } = lineAt(text, offset);
  const indent = text.slice(start, end).search(/\S/);
  let last = CONTINUATION.lastIndex = end;
  for (let line; (line = CONTINUATION.exec(text)) && line[1].length > indent;) last = CONTINUATION.lastIndex;
  return { start, end: last };
}

/** Removes whole lines, and the blank line that they would leave doubled. */
export function removeLines(text: string, { start, end }: Range): Edit {
  const [own = "", blank = ""] = /^(\r\n?|\n)([ \t]*(?:\r\n?|\n))?/.exec(text.slice(end, end + 80))?.slice(1) ?? [];
  const followsBlank = /(\r\n|\n|\r(?!\n))[ \t]*(\r\n?|\n)$/.test(text.slice(Math.max(0, start - 80), start));
  return { start, end: end + own.length + (followsBlank ? blank.length : 0), text: "" };
}
