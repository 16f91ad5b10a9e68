// Finds the few things that a plan needs in Markdown, with their offsets. Loading a parser would cost more than
// all the rest of `plan next`, and a parser keeps no offsets to edit by.
import { type Range, readTag, type Tag } from "./tag.ts";

/** A heading. The range is its text, and `lineStart` is where its line begins. */
export interface Heading extends Range {
  level: number;
  lineStart: number;
}

/** A task list item. `at` is the character between its brackets. */
export interface Checkbox {
  text: string;
  checked: boolean;
  at: number;
}

/** What a text holds, each list in order. Nothing is found inside code, comments or front matter. */
export interface Scan {
  text: string;
  tags: Tag[];
  headings: Heading[];
  checkboxes: Checkbox[];
  /** Front matter, code blocks and comments. */
  hidden: Range[];
  /** Inline code. */
  spans: Range[];
  /** A code block that runs to the end of the text. */
  openFence?: { start: number; marker: string };
}

export const FRONT_MATTER = /^---[ \t]*(?:\r\n?|\n)((?:[^]*?[\r\n])??)(?:---|\.\.\.)[ \t]*(?:\r\n?|\n|$)/;

const BULLET = String.raw`(?:[-*+]|\d+[.)])[ \t\xA0]+`;
const MARK = new RegExp(
  [
    String.raw`^([ \t>]*(?:${BULLET})?)(\`{3,}(?=[^\`\r\n]*$)|~{3,})`,
    String.raw`^ {0,3}(#{1,6})[ \t\xA0]+`,
    String.raw`^ {0,3}(==+|--+)[ \t]*$`,
    String.raw`^[ \t>]*${BULLET}\[([ \xA0xX])\](?=\s)`,
    String.raw`\\[\\\`{<]|\`+|<!--|\{%`,
  ].join("|"),
  "gm",
);
const NEXT_BLOCK = String.raw`(?:\r\n|\r(?!\n)|\n)[ \t]*(?:[\r\n|#]|${BULLET}|\{%.*%\}[ \t]*$|\`\`\`|~~~)`;
const SPAN_END = new RegExp(`\`+|${NEXT_BLOCK}`, "gm");
const COMMENT_END = new RegExp(`-->|${NEXT_BLOCK}`, "gm");
const FENCE_END = /^([ \t>]*)(`{3,}|~{3,})[ \t]*$/gm;
const LINE = /.*/y;
const WRAPPED_LINES = new RegExp(String.raw`.*(?:(?:\r\n?|\n)[ \t]+(?!${BULLET}|\`\`\`|~~~|\{%)\S.*)*`, "y");

/** Scans a text. Any text will do: what is broken is marked, never refused. */
export function scan(text: string): Scan {
  const found: Scan = { text, tags: [], headings: [], checkboxes: [], hidden: [], spans: [] };
  let at = FRONT_MATTER.exec(text)?.[0].length ?? 0;
  if (at) found.hidden.push({ start: 0, end: at });
  const lastCommentEnd = text.lastIndexOf("-->");
  for (let match; (match = matchFrom(MARK, text, at));) {
    const [mark, margin, fence, hashes, underline, box] = match;
    const start = match.index;
    at = start + mark.length;
    if (fence) {
      const end = fenceEnd(text, at, margin, fence);
      if (!end) found.openFence = { start, marker: fence };
      found.hidden.push({ start, end: at = end ?? text.length });
    } else if (hashes) {
      const words = matchFrom(LINE, text, at)![0].trimEnd().replace(/\s(#+|\{%\s*[#.][^%]*%\})$/, "").trimEnd();
      found.headings.push({ level: hashes.length, lineStart: start, start: at, end: at + words.length });
    } else if (underline) addUnderlined(found, start, underline[0] === "=" ? 1 : 2);
    else if (box) {
      const words = matchFrom(WRAPPED_LINES, text, at)![0].trim().replace(/[\r\n]\s*/g, " ");
      if (words) found.checkboxes.push({ text: words.toWellFormed(), checked: box.trim() !== "", at: at - 2 });
    } else if (mark === "{%") {
      const tag = readTag(text, start);
      if (tag) found.tags.push(tag);
      at = Math.max(at, tag?.end ?? 0);
    } else if (mark[0] !== "\\") {
      const end = mark === "<!--" ? start < lastCommentEnd && commentEnd(text, start) : spanEnd(text, at, mark);
      if (end) (mark === "<!--" ? found.hidden : found.spans).push({ start, end: at = end });
    }
  }
  pairTags(found.tags);
  return found;
}

function matchFrom(pattern: RegExp, text: string, from: number): RegExpExecArray | null {
  pattern.lastIndex = from;
  return pattern.exec(text);
}

function fenceEnd(text: string, from: number, margin: string, marker: string): number | undefined {
  for (let match; (match = matchFrom(FENCE_END, text, from));) {
    from = match.index + match[0].length;
    const isLevel = match[1].length < margin.length + 4 && match[1].includes(">") === margin.includes(">");
    if (isLevel && match[2].startsWith(marker)) return from;
  }
}

function spanEnd(text: string, from: number, ticks: string): number | undefined {
  for (let match; (match = matchFrom(SPAN_END, text, from)) && match[0][0] === "`";) {
    from = match.index + match[0].length;
    if (match[0] === ticks) return from;
  }
}

/** A comment that starts a line may span blocks. One within a line must end in its paragraph. */
function commentEnd(text: string, start: number): number | undefined {
  const match = matchFrom(startsLine(text, start) ? /-->/g : COMMENT_END, text, start + 2);
  return match?.[0] === "-->" ? match.index + 3 : undefined;
}

function addUnderlined({ text, headings, hidden }: Scan, underline: number, level: number): void {
  const lineStart = lineStartOf(text, underline - (text.startsWith("\r\n", underline - 2) ? 2 : 1));
  const line = text.slice(lineStart, underline).trimEnd();
  if (lineStart < (hidden.at(-1)?.end ?? 0) || !/^(?![-*+] |\d+[.)] |\{%|---)[^\s#>|]/.test(line)) return;
  headings.push({ level, lineStart, start: lineStart, end: lineStart + line.length });
}

function pairTags(tags: Tag[]): void {
  const open: Tag[] = [];
  for (const tag of tags) {
    if (tag.form === "open") open.push(tag);
    const index = tag.form === "close" ? open.findLastIndex(({ name }) => name === tag.name) : -1;
    if (index < 0) continue;
    [tag.partner] = open.splice(index);
    tag.partner.partner = tag;
  }
}

/** Where the line that holds an offset begins. */
export function lineStartOf(text: string, offset: number): number {
  while (offset > 0 && text[offset - 1] !== "\n" && text[offset - 1] !== "\r") offset--;
  return Math.max(0, offset);
}

/** The line that holds an offset, without its line end. */
export function lineAt(text: string, offset: number): Range {
  return { start: lineStartOf(text, offset), end: offset + matchFrom(LINE, text, offset)![0].length };
}

/** Whether only white space comes before an offset on its line. */
export function startsLine(text: string, offset: number): boolean {
  while (offset > 0 && /[^\S\r\n]/.test(text[offset - 1])) offset--;
  return offset === 0 || /[\r\n]/.test(text[offset - 1]);
}

/** Gives the number of the line that holds an offset, from 1. It reads the text only when first asked. */
export function lineNumbers(text: string): (offset: number) => number {
  let ends: Range[] | undefined;
  return (offset) => {
    ends ??= Array.from(
      text.matchAll(/\r\n?|\n/g),
      ({ index, 0: mark }) => ({ start: index, end: index + mark.length }),
    );
    return countEnded(ends, offset) + 1;
  };
}

/** The one of some ranges, which are in order and apart, that holds an offset. */
export function rangeAt(ranges: Range[], offset: number): Range | undefined {
  const range = ranges[countEnded(ranges, offset)];
  return range && holds(range, offset) ? range : undefined;
}

function countEnded(ranges: Range[], offset: number): number {
  let low = 0;
  let high = ranges.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (ranges[middle].end <= offset) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Whether an offset lies in a range. */
export function holds({ start, end }: Range, offset: number): boolean {
  return start <= offset && offset < end;
}
