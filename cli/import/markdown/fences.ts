// What other tools write on and in code blocks, as Refrakt's options.
import type { Fence } from "./shelf.ts";

/** The lines to highlight, and those that were added and removed, counted from 1. */
export type LineMarks = Record<"highlight" | "ins" | "del", number[]>;

/** Numbers as ranges: `1,3-5`. */
function ranges(numbers: number[]): string {
  const sorted = [...new Set(numbers)].sort((a, b) => a - b);
  return sorted.map((number, index) => {
    const follows = sorted[index - 1] === number - 1;
    if (follows && sorted[index + 1] === number + 1) return "";
    return `${follows ? "-" : index ? "," : ""}${number}`;
  }).join("");
}

/** Adds an option after a fence's language. */
export function addFlag(fence: Fence, flag: string): void {
  fence.info = `${fence.info.trim() || "text"} ${flag}`;
}

/** An option that holds text, in the quotes that it does not have itself. */
export function textFlag(name: string, text: string): string {
  return `${name}=${text.includes('"') ? `'${text.replaceAll("'", "’")}'` : `"${text}"`}`;
}

/** Gives a code block a title. */
export function setTitle(fence: Fence, title: string | undefined): void {
  if (title && fence.snippet) fence.snippet.title = title;
  else if (title) addFlag(fence, textFlag("title", title));
}

/**
 * Rewrites code whose comments mark its lines. `read` gets each line and the number that it will have, adds to the
 * marks, and gives the line to keep, if any.
 */
export function markLines(fence: Fence, read: (line: string, number: number, marks: LineMarks) => string | void): void {
  const marks: LineMarks = { highlight: [], ins: [], del: [] };
  const kept: string[] = [];
  for (const line of fence.code.split("\n")) {
    const left = read(line, kept.length + 1, marks);
    if (typeof left === "string") kept.push(left);
  }
  fence.code = kept.join("\n");
  for (const [name, lines] of Object.entries(marks)) {
    const shown = lines.filter((line) => line <= kept.length);
    if (shown.length) addFlag(fence, `${name === "highlight" ? "" : `${name}=`}{${ranges(shown)}}`);
  }
}

/** Respells the options that Refrakt has its own names for. */
export function respellFlags(fence: Fence): void {
  const numbered = (_: string, start = "1"): string => start === "1" ? " linenumbers" : ` linenumbers=${start}`;
  fence.info = fence.info
    .replace(/\bhl_lines=["']([\d\s,-]+)["']/, (_, lines) => `{${lines.trim().replace(/[\s,]+/g, ",")}}`)
    .replace(/\s*\blinenums=["'](\d+)[\d ]*["']/, numbered)
    .replace(/\s*(?::line-numbers|\bshowLineNumbers(?!=[a-z{]))(?:=(\d+))?/, numbered)
    .replace(/:no-line-numbers|(?<=\w)-vue\b/, "")
    .replace(/^ (?=linenumbers)/, "text ");
}
