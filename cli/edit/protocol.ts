// What the editor's page and its server say to each other. Files are named from the content folder, and every text
// has `\n` line ends.

/** A file of the content folder that the editor lists. */
export interface Entry {
  file: string;
  kind: "page" | "part" | "picture";
  title?: string;
  draft?: boolean;
}

/** A file's text on disk, and a fingerprint of its bytes. */
export interface Stored {
  text: string;
  version: string;
}

/** Text that has not been saved, with the version that it was edited from. No text marks one that was saved since. */
export interface Unsaved {
  text?: string;
  version?: string;
  time: number;
}

/** A paragraph, heading, list, rune or the like. Its lines count from 0, and `end` is the first that is not its own. */
export interface Block {
  start: number;
  end: number;
  /** The name of its rune, or its kind in Markdown. */
  name: string;
  /** Blocks that may change places have the same group. */
  group?: number;
}

/** The page that a file shows on, or why there is none. Each element that a block became names it by its index. */
export type Rendered = { href: string; html: string; blocks: Block[] } | { notice: string };

/** A line that a search found, counted from 0. */
export interface Match {
  file: string;
  line: number;
  text: string;
}

/** One turn of a conversation with the assistant. */
export interface Turn {
  role: "user" | "assistant";
  content: string;
}

/** A page as it is in the editor, and the part of it that a request is about. */
export interface Subject {
  file: string;
  text: string;
  selection?: { from: number; to: number };
}

/** What the assistant said, and the whole page as it would have it, if it proposes a change. */
export interface Reply {
  remark: string;
  page?: string;
}

/** All that the page needs to start. */
export interface Session {
  name: string;
  /** Tells this content folder from others that were edited at the same address. */
  id: string;
  folderUri: string;
  previewPort: number;
  home?: string;
  unsaved: Record<string, Unsaved>;
  /** The model's name, or what is wrong with its settings. Neither is set if no provider is. */
  assistant: { model?: string; problem?: string };
}

/** What the page may ask for. */
export interface Api {
  session(): Session;
  list(): { entries: Entry[]; failure?: string };
  search(input: { query: string }): Match[];
  read(input: { file: string }): Stored | undefined;
  /** Gives `conflict` and writes nothing if the disk does not have `version`. */
  save(input: { file: string; text: string; version?: string; asUtf8?: boolean }): { version: string } | "conflict";
  keep(input: { file: string; unsaved: Unsaved }): void;
  /** With `numbered`, a name that is taken gets a number. Gives the name. */
  create(input: { file: string; text: string; numbered?: boolean }): string;
  addPicture(input: { file: string; base64: string }): string;
  rename(input: { from: string; to: string; redirect: boolean }): {
    moved: Record<string, string>;
    links: number;
    notes: string[];
  };
  /** Gives the ticket that `restore` takes. */
  remove(input: { file: string }): string;
  restore(input: { ticket: string; file: string }): void;
  /** Puts a text in the trash without touching the file. */
  setAside(input: { file: string; text: string }): void;
  /** With `unsaved`, every other page is brought up to date first, which takes longer. */
  render(input: { file: string; text: string; near?: string; unsaved?: Record<string, string> }): Rendered;
  fileAt(input: { href: string }): string | undefined;
  /** How a rune is written. */
  example(input: { rune: string }): string;
  fields(input: { text: string }): { values: Record<string, unknown>; fault?: string };
  ask(input: Subject & { turns: Turn[] }): Reply & { faults: string[] };
  stopAsking(): void;
  /** A message for the language server. */
  lsp(message: object): void;
}

/** What the server says unasked. */
export interface Events {
  /** Something on disk has changed. With `restyled`, it was the config, code or styles. */
  changed: { restyled: boolean };
  lsp: object;
  /** The assistant's reply so far. */
  replying: Reply;
  repairing: string;
}

/** Why a request failed. */
export interface Failure {
  code: string;
  message: string;
}
