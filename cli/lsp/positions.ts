import type { Position, Range, TextDocumentContentChangeEvent } from "vscode-languageserver";
import type { Span } from "../markup/edits.ts";
import { Lines } from "../markup/lines.ts";

/** The units that a client counts columns in. */
export type PositionEncoding = "utf-8" | "utf-16" | "utf-32";

/** The first of a client's encodings that we know. Every client knows UTF-16. */
export function chooseEncoding(offered: string[] = []): PositionEncoding {
  return offered.find((name): name is PositionEncoding => /^utf-(8|16|32)$/.test(name)) ?? "utf-16";
}

function unitsIn(text: string, encoding: PositionEncoding): number {
  if (encoding === "utf-16") return text.length;
  return encoding === "utf-32" ? [...text].length : new TextEncoder().encode(text).length;
}

/** The offset of a position. One past the end of its line is at that end. */
export function offsetAt(lines: Lines, { line, character }: Position, encoding: PositionEncoding): number {
  let { start: offset, text } = lines.at(line);
  let units = 0;
  for (const each of text) {
    if ((units += unitsIn(each, encoding)) > character) break;
    offset += each.length;
  }
  return offset;
}

export function rangeOf(lines: Lines, { start, end }: Span, encoding: PositionEncoding): Range {
  const positionAt = (offset: number): Position => {
    const line = lines.lineOf(offset);
    return { line, character: unitsIn(lines.text.slice(lines.at(line).start, offset), encoding) };
  };
  return { start: positionAt(start), end: positionAt(end) };
}

/** A document's text after a change that the client made. */
export function applyChange(text: string, change: TextDocumentContentChangeEvent, encoding: PositionEncoding): string {
  if (!("range" in change) || !change.range) return change.text;
  const lines = new Lines(text);
  const [start, end] = [change.range.start, change.range.end].map((position) => offsetAt(lines, position, encoding));
  return text.slice(0, start) + change.text + text.slice(end);
}
