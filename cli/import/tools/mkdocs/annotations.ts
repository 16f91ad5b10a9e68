// Material's annotations: markers such as `(1)`, whose texts are the numbered list that follows.
import type { Document } from "../../markdown/document.ts";
import { addFlag } from "../../markdown/fences.ts";
import { hanging } from "../../markdown/lines.ts";
import { contentAt } from "./blocks.ts";

const IN_COMMENT = /(?<=(?:#|\/\/|--|;|%|\/\*).*)(\(\d+\))!?/g;
const MARKER = / ?(?<![\]\\])\((\d+)\)/g;
const ITEM = /^([ \t]*)\d+\. +(.*)$/;
const CLASS = /^([ \t]*)\{:? *\.annotate\b[^{}]*\} *$/;
const ADMONITION = /^([ \t]*)(?:!!!|\?\?\?\+?)[\w -]* annotate\b/;
const DIV = /^([ \t]*)<div class="annotate" markdown[^>]*> *$/;

/** Lines from `start` up to `end` that have markers. */
type Block = { start: number; end: number; margin: string };

export function convertAnnotations(text: string, document: Document): string {
  const lines = text.split("\n");
  // From the end, so that a note's own annotations come before it.
  for (let at = lines.length - 1; at >= 0; at--) {
    markInCode(lines, at, document);
    const block = blockAt(lines, at);
    if (block) annotate(lines, block, document);
  }
  return lines.join("\n");
}

/** Code cannot hold a note, so its marker stands out, and the list stays below it. */
function markInCode(lines: string[], at: number, { shelf, old, project }: Document): void {
  const fence = shelf.fencesIn(lines[at])[0];
  if (!fence) return;
  const path = String(fence.snippet?.path);
  const copy = project.files.get(path);
  const shown = typeof copy === "object" && path.startsWith("snippets/") && old.read(copy.copyOf);
  if (shown && /\(\d+\)!/.test(shown)) project.files.set(path, shown.replace(IN_COMMENT, "$1"));
  const count = listAt(lines, at + 1, /^[ \t]*/.exec(lines[at])![0]).notes.length;
  const markers = Array.from(fence.code.matchAll(IN_COMMENT), ([, marker]) => marker)
    .filter((marker) => Number(marker.slice(1, -1)) <= count);
  fence.code = fence.code.replace(IN_COMMENT, "$1");
  // A call such as `sleep(1)` would be marked too.
  if (markers.some((marker) => fence.code.split(marker).length > 2)) return;
  for (const marker of markers) addFlag(fence, `"${marker}"`);
}

function blockAt(lines: string[], at: number): Block | undefined {
  const margin = (CLASS.exec(lines[at]) ?? ADMONITION.exec(lines[at]) ?? DIV.exec(lines[at]))?.[1];
  if (margin === undefined) return undefined;
  if (ADMONITION.test(lines[at])) return { start: at, end: contentAt(lines, at, margin).next, margin };
  if (DIV.test(lines[at])) {
    const end = lines.findIndex((line, index) => index > at && line.trimEnd() === `${margin}</div>`) + 1;
    return end ? { start: at, end, margin } : undefined;
  }
  let start = at;
  while (lines[start - 1]?.trim() && lines[start].startsWith(margin)) start--;
  return { start, end: at + 1, margin };
}

/** The items of the numbered list that comes next, and the first line after it. */
function listAt(lines: string[], from: number, margin: string): { notes: string[]; next: number } {
  const notes: string[] = [];
  let next = from;
  for (let at = from; at < lines.length; at++) {
    if (!lines[at].trim()) continue;
    const item = ITEM.exec(lines[at]);
    if (item?.[1] !== margin) break;
    const rest = contentAt(lines, at, margin);
    notes.push(`${item[2]}\n${rest.content}`.trim());
    next = rest.next;
    at = next - 1;
  }
  return { notes, next };
}

/** Notes pop up from their markers. If one is more than a paragraph, or has no place, the list stays. */
function annotate(lines: string[], { start, end, margin }: Block, document: Document): void {
  const { notes, next } = listAt(lines, end, margin);
  if (!notes.length) return;
  const own = lines.slice(start, end).filter((line) => !CLASS.test(line));
  const text = own.join("\n");
  const numbers = Array.from(text.matchAll(MARKER), ([, number]) => Number(number));
  const fits = (note: string, index: number): boolean =>
    numbers.includes(index + 1) && !note.includes("\n\n") && !document.shelf.fencesIn(note).length;
  const isInTitle = ADMONITION.test(own[0]) && own[0].search(MARKER) >= 0;
  const popsUp = notes.every(fits) && !isInTitle && own[0].startsWith(margin);
  const marked = text.replace(MARKER, (whole, number: string) => {
    const note = notes[Number(number) - 1]?.replace(/\s*\n\s*/g, " ");
    return !note ? whole : popsUp ? document.rune("note", {}, note, true) : `<sup>${number}</sup>`;
  });
  const made = popsUp ? margin + hanging(document.rune("annotate", { variant: "tooltip" }, marked), margin) : marked;
  lines.splice(start, (popsUp ? next : end) - start, ...made.split("\n"));
}
