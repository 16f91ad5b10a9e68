import { type Piece, pieceAt } from "./edits.ts";

/** Finds a text's lines, which are counted from 0. */
export class Lines {
  readonly text: string;
  readonly #starts: number[];

  constructor(text: string) {
    this.text = text;
    this.#starts = [0, ...Array.from(text.matchAll(/\r\n?|\n/g), (match) => match.index + match[0].length)];
  }

  get count(): number {
    return this.#starts.length;
  }

  /** A line without its line end. One past the last is empty. */
  at(line: number): Piece {
    const start = this.#starts[Math.max(0, line)] ?? this.text.length;
    return pieceAt(start, this.text.slice(start, this.#starts[line + 1]).replace(/\r?\n?$/, ""));
  }

  /** The number of the line that holds an offset. */
  lineOf(offset: number): number {
    let low = 0;
    let high = this.#starts.length - 1;
    while (low < high) {
      const middle = Math.ceil((low + high) / 2);
      if (this.#starts[middle] <= offset) low = middle;
      else high = middle - 1;
    }
    return low;
  }
}
