// Blocks sit inside lists and quotes, so what replaces one must carry on the start of its line.

/** The indentation, quote marks and list markers that may open a line. */
export const LINE_START = /(?:[ \t>]|[-*+:][ \t]|\d{1,9}[.)][ \t])*/.source;

/** Stands for something that was removed. A line with nothing else on it goes too. */
export const GONE = "\uFDD0";

/** What stands before an offset on its line. */
export function lineBefore(text: string, offset: number): string {
  return text.slice(offset && text.lastIndexOf("\n", offset - 1) + 1, offset);
}

/** The start of the line that holds an offset. */
export function lineStartAt(text: string, offset: number): string {
  return new RegExp(`^${LINE_START}`).exec(lineBefore(text, offset))![0];
}

/** What the later lines of a block start with, when its first starts with this. */
export function continued(start: string): string {
  return start.replace(/[^>\t]/g, " ");
}

/** Text to follow the start of a line. */
export function hanging(text: string, start: string): string {
  const margin = continued(start);
  return text.split("\n").map((line, index) => !index ? line : line ? margin + line : margin.trimEnd()).join("\n");
}

/** A line without the margin of the block that it is in, as far as it has that. */
export function withoutMargin(line: string, margin: string): string {
  let at = 0;
  for (const character of margin) {
    if (character === ">") at += /^[ \t]*>|/.exec(line.slice(at))![0].length;
    else if (/[ \t]/.test(line[at] ?? "")) at++;
  }
  return line.slice(at);
}

/** Replaces each match with a block that keeps its place. `undefined` leaves a match alone. */
export function replaceBlocks(
  text: string,
  pattern: RegExp,
  replace: (match: RegExpExecArray) => string | undefined,
): string {
  let result = "";
  let end = 0;
  for (const match of text.matchAll(pattern)) {
    const made = replace(match);
    if (made === undefined) continue;
    result += text.slice(end, match.index) + hanging(made, lineStartAt(text, match.index));
    end = match.index + match[0].length;
  }
  return result + text.slice(end);
}

/** Clears away what was removed, and leaves no run of blank lines in its place. */
export function withoutGone(text: string): string {
  return text.replace(/\n\n(?:[ \t]*\uFDD0[ \t\uFDD0]*(?:\n+|$))+$/, "\n").replace(
    /(^|\n\n)(?:[ \t]*\uFDD0[ \t\uFDD0]*(?:\n+|$))+/g,
    "$1",
  )
    .replace(/^[ \t]*\uFDD0[ \t\uFDD0]*(\n|$)/gm, "").replaceAll(GONE, "");
}
