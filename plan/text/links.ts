import { attempt } from "@refrakt/transform/text";
import type { Edit } from "./edits.ts";
import { rangeAt, type Scan } from "./scan.ts";

const DESTINATION = /(\]\(<?|^ {0,3}\[[^\]^]+\]:[ \t]*<?)(?![a-z][\w+.-]*:|\/)([^\s()<>#?]+)/gim;

/** Edits that point relative links elsewhere. `move` gets a path as written, and gives its replacement, if any. */
export function moveLinks({ text, hidden, spans }: Scan, move: (path: string) => string | undefined): Edit[] {
  return [...text.matchAll(DESTINATION)].flatMap(({ index, 1: before, 2: written }) => {
    const start = index + before.length;
    const moved = rangeAt(hidden, start) ?? rangeAt(spans, start)
      ? undefined
      : move(attempt(() => decodeURIComponent(written)) ?? written);
    if (moved === undefined) return [];
    const encoded = moved.replace(/[\s()<>#?%]/g, (mark) => `%${mark.charCodeAt(0).toString(16).toUpperCase()}`);
    return [{ start, end: start + written.length, text: encoded }];
  });
}
