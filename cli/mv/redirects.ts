import { decodePath, splitFrontmatter } from "@refrakt/transform/stages";
import { applyEdits, type Piece, pieceAt } from "../markup/edits.ts";
import type { Markup } from "../markup/markup.ts";

const FIELD = /^["']?redirectFrom["']?[ \t]*:(.*)((?:\n(?:[ \t]+\S|- ).*)*)/m;

const scalar = (url: string): string => /^[\p{L}\p{N}_/.-]+$/u.test(url) ? url : JSON.stringify(url);

/**
 * The edit that makes a page's old address lead to it. A page that moves back to an address stops redirecting from
 * it. Gives nothing if the front matter is written in a way that cannot be added to.
 */
export function redirectEdit({ text, scan }: Markup, from: string | undefined, url: string): Piece[] | undefined {
  const listedIn = (source: string): string[] | undefined => {
    let isBroken = false;
    const { frontmatter } = splitFrontmatter(source, (level) => void (isBroken ||= level === "error"));
    return isBroken ? undefined : frontmatter.redirectFrom ?? [];
  };
  const listed = listedIn(text);
  if (!listed) return undefined;
  const kept = listed.filter((each) => decodePath(each).replace(/(?<=.)\/$/, "") !== url);
  const added = from === undefined || kept.includes(from) ? [] : [from];
  const wanted = [...kept, ...added];
  if (kept.length === listed.length && !added.length) return [];

  const field = `redirectFrom: [${wanted.map(scalar).join(", ")}]`;
  const old = FIELD.exec(text.slice(0, scan.frontmatter?.end ?? 0));
  const insert = (start: number, text: string): Piece => ({ start, end: start, text });
  let edit: Piece;
  if (!scan.frontmatter) edit = insert(0, `---\n${field}\n---\n\n`);
  else if (!old) edit = insert(text.lastIndexOf("\n", scan.frontmatter.end - 1) + 1, `${field}\n`);
  else {
    const { start, end } = pieceAt(old.index, old[0]);
    const marker = /^\n[ \t]*- /.exec(old[2])?.[0];
    if (marker && kept.length === listed.length) edit = insert(end, marker + scalar(added[0]));
    else if (!wanted.length) edit = { start, end: end + 1, text: "" };
    else edit = { start, end, text: field + (/\s+#[^"']*$/.exec(old[1])?.[0] ?? "") };
  }
  return String(listedIn(applyEdits(text, [edit]))) === String(wanted) ? [edit] : undefined;
}
