// What only the notes of a vault have: `%%comments%%`, and ids for blocks.
import type { Report } from "../text/diagnostic.ts";
import { countLines } from "../text/lines.ts";
import { CODE } from "./code-spans.ts";
import { elementToken, TRUSTED } from "./html.ts";
import type { Token } from "./markdown-it.ts";

const COMMENT = new RegExp(`${CODE.source}|(?<![\\\\{])%%(?<comment>[^]*?)%%|(?<=^[ \\t]*)%%(?<rest>[^]*)`, "gm");

/** Takes comments out of a note, and keeps their line ends. They are private, and may span any blocks. */
export function withoutComments(source: string, report: Report): string {
  if (!source.includes("%%")) return source;
  let kept = "";
  let done = 0;
  for (const { 0: found, index, groups } of source.matchAll(COMMENT)) {
    if (groups!.fence || groups!.ticks) continue;
    if (groups!.rest !== undefined) {
      const message = "This comment does not end, so the rest of the note is hidden.";
      report("warning", "comment-unclosed", countLines(source, 0, index) + 1, message, "End it with %%.");
    }
    kept += source.slice(done, index) + "\n".repeat(countLines(found));
    done = index + found.length;
  }
  return kept + source.slice(done);
}

/** The id on the page of the block that a note marks with `^name`. */
export function blockId(name: string): string {
  return `block-${name.toLowerCase()}`;
}

/** Turns `^name` at the end of a paragraph, an item or a heading into an anchor. */
export function readBlockId(inline: Token): void {
  const last = inline.children!.at(-1);
  const match = last?.type === "text" ? /(?:^| )\^([a-zA-Z\d-]+)$/.exec(last.content) : null;
  if (!last || !match || !/(^|\s)\^[a-zA-Z\d-]+$/.test(inline.content)) return;
  last.content = last.content.slice(0, match.index);
  inline.children!.push(elementToken("span", 0, { id: blockId(match[1]), [TRUSTED]: true }));
}
