import { diffArrays } from "diff";
import { applyEdits, lineEndOf, type Piece, withPlainLineEnds } from "../../markup/edits.ts";

/** A file's text changed to read as `edited`. Every line that is still there keeps the line end that it had. */
export function withChanges(stored: string, edited: string): string {
  const result = applyEdits(stored, changesBetween(withPlainLineEnds(stored), edited));
  // A lone CR that comes to stand before an LF would be one line end, not two.
  return withPlainLineEnds(result) === edited ? result : edited.replaceAll("\n", lineEndOf(stored));
}

function changesBetween(before: string, after: string): Piece[] {
  const linesOf = (text: string): string[] => text.split(/(?<=\n)/);
  const parts = diffArrays(linesOf(before), linesOf(after), { timeout: 1000 });
  if (!parts) return [narrowed(0, before, after)];
  const changes: Piece[] = [];
  let at = 0;
  for (let index = 0; index < parts.length; index++) {
    const { added, removed, value } = parts[index];
    const old = added ? [] : value;
    const fresh = added ? value : removed && parts[index + 1]?.added ? parts[++index].value : [];
    if (added || removed) {
      // Lines are paired in order, and the last pair takes what is left over.
      const pairs = Math.max(Math.min(old.length, fresh.length), 1);
      let start = at;
      for (let pair = 0; pair < pairs; pair++) {
        const [from, to] = [old, fresh].map((lines) => lines.slice(pair, pair < pairs - 1 ? pair + 1 : undefined));
        changes.push(narrowed(start, from.join(""), to.join("")));
        start += from.join("").length;
      }
    }
    at += old.join("").length;
  }
  return changes;
}

/** The edit that turns one text into another, without what they start and end with alike. */
function narrowed(offset: number, before: string, after: string): Piece {
  const most = Math.min(before.length, after.length);
  let head = 0;
  let tail = 0;
  while (head < most && before[head] === after[head]) head++;
  while (tail < most - head && before.at(-1 - tail) === after.at(-1 - tail)) tail++;
  return { start: offset + head, end: offset + before.length - tail, text: after.slice(head, after.length - tail) };
}
