// Clients refuse a result of about 25,000 tokens, and a result is sent twice: as text and as data.
import { CommandError } from "@refrakt/transform/command";

/** Characters of JSON on one page, which is about 10,000 tokens. */
const PAGE_SIZE = 40_000;
/** A field this short, such as a count, is on every page. */
const SHORT = 400;

/** One page of a result. */
export interface Page {
  value: unknown;
  /** Only when there is more than one page. */
  paging?: { page: number; pages: number; hint: string };
}

/** Text outside ASCII takes more tokens for its length, and about as many for its bytes. */
function sizeOf(value: unknown): number {
  return new TextEncoder().encode(JSON.stringify(value)).length;
}

function splitText(text: string, room: number): string[] {
  const pieces: string[] = [];
  for (let at = 0; at < text.length;) {
    let piece = text.slice(at, at + room);
    while (piece.length > 2 && sizeOf(piece) > room) piece = piece.slice(0, piece.length * 0.9);
    const lineEnd = piece.lastIndexOf("\n") + 1;
    if (at + piece.length < text.length) {
      piece = lineEnd > piece.length / 2 ? piece.slice(0, lineEnd) : piece.replace(/(?<=.)[\uD800-\uDBFF]$/s, "");
    }
    pieces.push(piece);
    at += piece.length;
  }
  return pieces;
}

/**
 * Parts of the same shape as a value, each of which fits. Lists and objects break between entries where they can.
 * `taken` is how much of the first page is full already: a long list starts there, and not on a page of its own.
 */
function split(value: unknown, room: number, taken = 0): unknown[] {
  if (sizeOf(value) <= room || !value) return [value];
  if (typeof value !== "object") return typeof value === "string" ? splitText(value, room) : [value];
  const parts: [string, unknown][][] = [[]];
  let used = taken + 2;
  for (const [key, whole] of Object.entries(value)) {
    const label = Array.isArray(value) ? 1 : sizeOf(key) + 2;
    for (const [index, piece] of split(whole, Math.max(room - label - 2, SHORT), used).entries()) {
      const size = label + sizeOf(piece);
      if (index || used + size > room) {
        if (parts.at(-1)!.length) parts.push([]);
        used = 2;
      }
      parts.at(-1)!.push([key, piece]);
      used += size;
    }
  }
  return parts.map((entries) => Array.isArray(value) ? entries.map(([, item]) => item) : Object.fromEntries(entries));
}

function pagesOf(value: unknown): unknown[] {
  if (typeof value !== "object" || !value || Array.isArray(value) || sizeOf(value) <= PAGE_SIZE) {
    return split(value, PAGE_SIZE);
  }
  const entries = Object.entries(value);
  const short = Object.fromEntries(entries.filter(([, field]) => sizeOf(field) <= SHORT));
  if (sizeOf(short) > PAGE_SIZE / 4) return split(value, PAGE_SIZE);
  const long = Object.fromEntries(entries.filter(([key]) => !Object.hasOwn(short, key)));
  return split(long, PAGE_SIZE - sizeOf(short)).map((part) => ({ ...short, ...part as object }));
}

/** A page of a result, as plain JSON. Without a number, it is the first and the rest cannot be asked for. */
export function pageOf(result: unknown, page: unknown): Page {
  const pages = pagesOf(JSON.parse(JSON.stringify(result) ?? "null"));
  const number = (page ?? 1) as number;
  if (!Number.isInteger(number) || number < 1 || number > pages.length) {
    throw new CommandError("INVALID_ARGUMENTS", `"page" must be a whole number from 1 to ${pages.length}.`);
  }
  if (pages.length === 1) return { value: pages[0] };
  const hint = page === undefined
    ? "The rest of this result is left out. The command ran to its end."
    : number < pages.length
    ? `Ask again with page ${number + 1} for more.`
    : "This is the last page.";
  return { value: pages[number - 1], paging: { page: number, pages: pages.length, hint } };
}
