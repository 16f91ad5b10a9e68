import { diff } from "@codemirror/merge";

/** A block's words as a reader sees them, with the place in its Markdown at which each character starts. */
export interface PlainText {
  text: string;
  /** One more than the text has characters. */
  offsets: number[];
}

const LEAD = /^(?:[ \t>]|[-*+] |\d+[.)] )*(?:#{1,6}[ \t]+)?/;
const TRAIL = /(?:\s*\{%\s*[#.][^%]*%\}|\s*\{ ?#\S+ ?\}|\s+#+|\n[=-]+)?\s*$/;
const CHARACTER = /\\[!-/:-@[-`{-~]|[ \t]*\n[ \t>]*|[^]/g;
/** What would be read as Markdown. An underscore inside a word is not. */
const SPECIAL = /[\\`*[\]~]|<(?=[\w/!?])|&(?=#?\w+;)|\{(?=[%#])|(?<![\p{L}\p{N}])_|_(?![\p{L}\p{N}])|\$(?=.*\S\$)/gu;

/** The words of a paragraph or a heading, if `shown` is all that its Markdown says. Otherwise it has formatting. */
export function plainTextOf(source: string, shown: string): PlainText | undefined {
  const start = LEAD.exec(source)![0].length;
  const written = source.slice(start).replace(TRAIL, "");
  const parts = [...written.matchAll(CHARACTER)];
  const text = parts.map(([part]) => part.includes("\n") ? " " : part.at(-1)).join("");
  if (text !== shown.replaceAll("\n", " ").trim()) return undefined;
  return { text, offsets: [...parts.map(({ index }) => start + index), start + written.length] };
}

/** The Markdown with other words. What was not changed keeps its bytes, and what was typed stays text. */
export function withPlainText(source: string, { text, offsets }: PlainText, typed: string): string {
  const edited = typed.replace(/\s*\n\s*/g, " ");
  const special = new Set(Array.from(edited.matchAll(SPECIAL), ({ index }) => index));
  const lead = source.slice(0, offsets[0]);
  let words = "";
  let kept = 0;
  for (const { fromA, toA, fromB, toB } of diff(text, edited)) {
    words += source.slice(offsets[kept], offsets[fromA]);
    for (let at = fromB; at < toB; at++) words += special.has(at) ? `\\${edited[at]}` : edited[at];
    kept = toA;
  }
  words += source.slice(offsets[kept]);
  if (lead.includes("#") || text === edited) return lead + words;
  // These would make a heading, a quotation or a list of it.
  return lead + words.replace(/^ +/, "").replace(/^(?=#{1,6} |>|[-+] |-{3})/, "\\").replace(/^(\d+)(?=[.)] )/, "$1\\");
}
