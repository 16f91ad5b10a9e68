import type { Span } from "../../markup/edits.ts";
import type { Markup } from "../../markup/markup.ts";
import type { SiteView } from "../../markup/site-view.ts";

/** The protocol's `CompletionItemKind`s. */
export const KINDS = {
  function: 3,
  variable: 6,
  rune: 7,
  property: 10,
  value: 12,
  keyword: 14,
  file: 17,
  reference: 18,
} as const;

/** One thing to offer. */
export interface Suggestion {
  label: string;
  kind: keyof typeof KINDS;
  detail?: string;
  /** Markdown. */
  documentation?: string;
  /** What to insert, if that is not the label. */
  text?: string;
  /** The same as a snippet, for the clients that take those. */
  snippet?: string;
  /** Whether to ask for more suggestions once it is inserted. */
  leadsOn?: boolean;
  /** A rune's reference is long, so it is sent when the client asks for it. */
  rune?: string;
}

/** What to offer, best first, and the text that any of it would replace. */
export interface Suggestions {
  replace: Span;
  items: Suggestion[];
}

/** Where suggestions are asked for. */
export interface Cursor {
  view: SiteView;
  markup: Markup;
  offset: number;
}

/** What has been typed of a word, and the rest of it after the cursor. */
export function wordAround({ markup: { text }, offset }: Cursor, typed: string, rest = /^[\w-]*/): Span {
  return { start: offset - typed.length, end: offset + rest.exec(text.slice(offset, offset + 500))![0].length };
}
