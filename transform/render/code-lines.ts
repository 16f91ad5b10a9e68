// Numbers and marks on lines of highlighted code.
import type { CodeMarks } from "../tree/code.ts";
import { escapeHtml } from "../tree/html.ts";
import { fileLineNumbers, readRanges } from "../tree/line-ranges.ts";
import type { SessionLine } from "../tree/terminal.ts";

/** A line of code, as text and as highlighted HTML. Only a terminal's lines differ from commands with no prompt. */
export interface CodeLine extends SessionLine {
  html: string;
}

/** Wraps words in a line. They may span the highlighter's elements, which are closed and opened again around them. */
function markWords({ text, html }: CodeLine, words: [tag: string, word: string][]): string {
  const tags: string[] = [];
  for (const [tag, word] of words) {
    for (let at = text.indexOf(word); at >= 0; at = text.indexOf(word, at + word.length)) {
      for (let index = at; index < at + word.length; index++) tags[index] = tag;
    }
  }
  if (!tags.length) return html;
  let offset = 0;
  let open = "";
  return html.replace(/<[^>]*>|&#?\w+;|[^]/g, (piece) => {
    if (piece[0] === "<") {
      open = piece[1] === "/" ? "" : piece;
      return piece;
    }
    const at = offset++;
    const tag = tags[at];
    const outside = (markup: string): string => open ? `</span>${markup}${open}` : markup;
    if (!tag) return piece;
    return (tags[at - 1] === tag ? "" : outside(`<${tag} class="rf-code__word">`)) + piece +
      (tags[at + 1] === tag ? "" : outside(`</${tag}>`));
  }).replace(/<span[^>]*><\/span>/g, "");
}

/** The HTML of a code block, and what its copy button takes if that is not all of it. */
export function drawLines(lines: CodeLine[], marks: CodeMarks): { html: string; copy?: string; digits?: number } {
  const inFile = fileLineNumbers(lines.length, marks.lines);
  const shift = (marks.start ?? inFile[0]) - inFile[0];
  const [highlighted, added, removed] = [marks.highlight, marks.ins, marks.del].map((written = "") => {
    const ranges = readRanges(written);
    return ranges && inFile.map((line) => ranges.some(([from, to]) => line >= from && line <= to));
  });
  const words = [
    ...[marks.mark ?? []].flat().map((word) => ["mark", String(word)]),
    ["ins", added ? "" : marks.ins],
    ["del", removed ? "" : marks.del],
  ].filter(([, word]) => word) as [string, string][];
  const isNumbered = marks.linenumbers || marks.start !== undefined;
  const hasGutter = isNumbered || added?.includes(true) || removed?.includes(true);

  const html = lines.map((line, index) => {
    const marked = markWords(line, words);
    const content = line.prompt === undefined
      ? `<samp class="rf-code__output">${marked}</samp>`
      : (line.prompt && `<span class="rf-code__prompt">${escapeHtml(line.prompt)}</span>`) + marked;
    const tag = removed?.[index] ? "del" : added?.[index] ? "ins" : highlighted?.[index] ? "mark" : "span";
    const classes = [hasGutter && "rf-code__line", tag === "mark" && "rf-code__line--highlighted"].filter(Boolean);
    const number = isNumbered ? ` data-line="${inFile[index] + shift}"` : "";
    return classes.length ? `<${tag} class="${classes.join(" ")}"${number}>${content}</${tag}>` : content;
  }).join("\n");

  const kept = lines.filter(({ prompt }, index) => prompt !== undefined && !removed?.[index]);
  const isWhole = kept.length === lines.length && !lines.some(({ prompt }) => prompt);
  return {
    html,
    copy: isWhole ? undefined : kept.map(({ text }) => text).join("\n"),
    digits: isNumbered ? String(inFile.at(-1)! + shift).length : undefined,
  };
}
