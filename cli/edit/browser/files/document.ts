import type { EditorState } from "@codemirror/state";
import type { Stored } from "../../protocol.ts";

/** A file that has been opened. */
export class Document {
  readonly file: string;
  /** The version on disk that the text was edited from, and that version's text if it is known. */
  base: Partial<Stored>;
  /** Set while the disk has another version than that. Without `disk`, the file is gone. */
  conflict?: { disk?: Stored };
  #state: EditorState;
  #text: string;

  constructor(file: string, state: EditorState, base: Partial<Stored>) {
    this.file = file;
    this.base = base;
    this.#state = state;
    this.#text = state.doc.toString();
  }

  get state(): EditorState {
    return this.#state;
  }

  set state(state: EditorState) {
    if (state.doc !== this.#state.doc) this.#text = state.doc.toString();
    this.#state = state;
  }

  get text(): string {
    return this.#text;
  }

  get isUnsaved(): boolean {
    return this.#text !== this.base.text;
  }
}

/** The one change that turns a text into another, without what they start and end with alike. */
export function changeBetween(before: string, after: string, offset = 0): { from: number; to: number; insert: string } {
  const most = Math.min(before.length, after.length);
  let head = 0;
  let tail = 0;
  while (head < most && before[head] === after[head]) head++;
  while (tail < most - head && before.at(-1 - tail) === after.at(-1 - tail)) tail++;
  return { from: offset + head, to: offset + before.length - tail, insert: after.slice(head, after.length - tail) };
}
