/** A stretch of a text whose line ends are `\n`. */
export interface Span {
  start: number;
  end: number;
}

/** A stretch with its text, or with the text that is to replace it. */
export interface Piece extends Span {
  text: string;
}

/** The piece of a text that starts at an offset. */
export function pieceAt(start: number, text: string): Piece {
  return { start, end: start + text.length, text };
}

/** Whether a cursor is in a stretch, or at either end of it. */
export function touches(span: Span | undefined, offset: number): boolean {
  return span !== undefined && span.start <= offset && offset <= span.end;
}

/** A text as the engine reads it. */
export function withPlainLineEnds(text: string): string {
  return text.replace(/\r\n?/g, "\n");
}

/** The line end that a file uses, for the lines that are added to it. */
export function lineEndOf(text: string): string {
  return /\r\n?|\n/.exec(text)?.[0] ?? "\n";
}

/** Makes edits that do not overlap. They count each line end as one character, and the text keeps those that it has. */
export function applyEdits(text: string, edits: readonly Piece[]): string {
  const lineEnd = lineEndOf(text);
  let result = "";
  let at = 0;
  let counted = 0;
  const advanceTo = (offset: number): number => {
    for (; counted < offset; counted++) at += text[at] === "\r" && text[at + 1] === "\n" ? 2 : 1;
    return at;
  };
  for (const edit of edits.toSorted((a, b) => a.start - b.start)) {
    result += text.slice(at, advanceTo(edit.start)) + edit.text.replaceAll("\n", lineEnd);
    advanceTo(edit.end);
  }
  return result + text.slice(at);
}
