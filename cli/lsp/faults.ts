// The engine says which line a fault is on, and its message says what on that line is meant.
import type { Diagnostic as Fault } from "@refrakt/transform";
import { decodePath } from "@refrakt/transform/stages";
import type { Diagnostic, Range } from "vscode-languageserver";
import { type Piece, pieceAt, type Span } from "../markup/edits.ts";
import type { Lines } from "../markup/lines.ts";
import { splitAddress } from "../markup/links.ts";
import type { Markup } from "../markup/markup.ts";
import { type PositionEncoding, rangeOf } from "./positions.ts";

const SEVERITIES = { error: 1, warning: 2, note: 3 } as const;

export function diagnosticOf({ id, level, message, hint }: Fault, range: Range): Diagnostic {
  const said = hint ? `${message}\n${hint}` : message;
  return { range, severity: SEVERITIES[level], code: id, source: "refrakt", message: said };
}

/** A fault in the config. One that has no line of its own goes to the first place that its message quotes. */
export function configDiagnostic(fault: Fault, lines: Lines, encoding: PositionEncoding): Diagnostic {
  const line = trimmed(lines.at(fault.line - 1));
  const within = fault.line > 1 ? line : pieceAt(0, lines.text);
  const span = quotedIn(fault.message).map((word) => find(within, `"${word}"`)).find(Boolean);
  return diagnosticOf(fault, rangeOf(lines, span ?? line, encoding));
}

/** The words that a fault is about, or failing that its tag or its line. */
export function spanOfFault(fault: Fault, markup: Markup): Span {
  const line = trimmed(markup.at(fault.line - 1));
  const tag = markup.scan.tags.find(({ start }) => line.start <= start && start < line.end);
  return wordsOfFault(fault, markup) ?? tag ?? line;
}

/** The words that a fault is about, if they can be found. */
export function wordsOfFault({ id, message, line: number }: Fault, markup: Markup): Span | undefined {
  const line = markup.at(number - 1);
  const tags = markup.scan.tags.filter(({ start }) => line.start <= start && start < line.end);
  const end = Math.max(line.end, ...tags.map((tag) => tag.end));
  const region = pieceAt(line.start, markup.text.slice(line.start, end));
  const quoted = quotedIn(message);
  const named = (name?: string): typeof tags => tags.filter((tag) => tag.name.text === name);

  const address = /^The link to (.+?) is broken: /s.exec(message)?.[1];
  if (address) {
    const matching = markup.links.filter(({ text }) => decodePath(splitAddress(text).join("")) === decodePath(address));
    // The address of `[text][label]` is written where the label is defined.
    const link = matching.find(({ start }) => region.start <= start && start < end) ??
      matching.find(({ start }) => /\]:\s*<?$/.test(markup.text.slice(Math.max(0, start - 9), start))) ??
      (number === 1 ? matching[0] : undefined);
    const hash = link?.text.indexOf("#") ?? -1;
    if (link && hash < 0) return link;
    if (link) {
      return id === "anchor-broken" ? { ...link, start: link.start + hash + 1 } : { ...link, end: link.start + hash };
    }
  }
  if (id === "rune-unknown") return named(quoted[0])[0]?.name;
  if (id === "tag-unclosed" || id === "tag-unopened") {
    return named(/\{% \/?([\w-]+)/.exec(message)?.[1]).find(({ partner }) => !partner);
  }
  if (id === "variable-unknown") return find(region, /\$\S+/.exec(message)![0]);
  if (id === "attribute-unknown" || id === "attribute-value") {
    const name = message.endsWith("unnamed value.") ? "primary" : quoted[0];
    const written = tags.flatMap(({ attributes }) => attributes).filter((each) => each.name.text === name);
    const meant = written.find(({ value }) => quoted.includes(value.text)) ?? written[0];
    if (meant) return id === "attribute-unknown" && name !== "primary" ? meant.name : meant.value;
  }
  if (id === "attribute-missing") return tags.find(({ name }) => message.startsWith(`${name.text} `))?.name;
  if (id === "tag-syntax") return tags.find(({ complete }) => !complete) ?? tags.find(({ partner }) => !partner);
  const values = tags.flatMap(({ attributes }) => attributes.map(({ value }) => value));
  return quoted.map((word) => values.find(({ text }) => text === word) ?? find(region, word)).find(Boolean);
}

function quotedIn(message: string): string[] {
  return Array.from(message.matchAll(/"([^"]+)"/g), (match) => match[1]);
}

function find({ start, text }: Piece, word: string): Piece | undefined {
  return text.includes(word) ? pieceAt(start + text.indexOf(word), word) : undefined;
}

function trimmed({ start, text }: Piece): Piece {
  return pieceAt(start + Math.max(0, text.search(/\S/)), text.trim());
}
