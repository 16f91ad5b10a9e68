import { markerFor, pageIn } from "../../write/reply.ts";
import type { Reply, Subject } from "../protocol.ts";

/** The line that parts what the model says from the text that it proposes. */
export function markerOf({ file, selection }: Subject): string {
  return selection ? "--- SELECTION ---" : markerFor(file);
}

const MARKER = /^-{3,} *(FILE:.*?|SELECTION) *-{3,}[ \t]*$/m;

/** Reads a reply, or as much of one as has arrived. */
export function readReply(reply: string, { text, selection }: Subject): Reply {
  const whole = pageIn(reply);
  const marker = MARKER.exec(whole);
  // Models forget the marker, but a remark starts with neither front matter, a heading nor a rune.
  if (!marker && !/^(---\n|#{1,6} |\{%)/.test(whole)) return { remark: whole.replace(/(^|\n)-{3}.*\n$/, "").trim() };
  const remark = marker ? whole.slice(0, marker.index).trim() : "";
  const proposed = pageIn(marker ? whole.slice(marker.index + marker[0].length) : whole);
  const isWholePage = marker ? marker[1] !== "SELECTION" : proposed.startsWith("---\n") && selection?.from !== 0;
  if (!selection || isWholePage) return { remark, page: proposed };
  // The space at the ends of a selection is what parts it from its neighbours.
  const selected = text.slice(selection.from, selection.to);
  const from = selection.from + selected.length - selected.trimStart().length;
  const to = Math.max(from, selection.from + selected.trimEnd().length);
  return { remark, page: text.slice(0, from) + proposed.trim() + text.slice(to) };
}
