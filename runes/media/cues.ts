// Timed lists: chapters, lyrics and transcripts. A player turns their times into buttons.
import {
  type Child,
  type Element,
  h,
  inlineNodes,
  isoDuration,
  type Node,
  type Part,
  plainText,
  type RuneContext,
} from "@refrakt/transform";
import { firstLine, lineText, splitLine, trimLine } from "../kit/mod.ts";
import { CLOCK, formatClock, secondsIn } from "./clock.ts";

/** A moment in a recording, with its name. */
export interface Chapter {
  name?: string;
  time: number;
}

const LEADING = new RegExp(String.raw`^\s*[(\[]?(${CLOCK})[)\]]?(?=\s|$)`);
const BRACKETED = new RegExp(String.raw`[(\[](${CLOCK})[)\]]`);
const TRAILING = new RegExp(String.raw`\s[-–—]\s(${CLOCK})\s*$`);

const lineOf = (item: Node): string =>
  plainText(item.children[0]?.type === "heading" ? item.children[0] : inlineNodes(item));

/** Whether a node is a list in which some item has a time. */
export function isCueList(node: Node): boolean {
  return node.type === "list" &&
    node.children.some((item) => [LEADING, BRACKETED, TRAILING].some((pattern) => pattern.test(lineOf(item))));
}

/** Renders a timed list. Bare lines that each start with a time in brackets are lyrics, unless `mode` says otherwise. */
export function cueList(
  list: Node,
  mode: "auto" | "lyrics" | "chapters",
  context: Pick<RuneContext, "render">,
): { element: Element; chapters: Chapter[] } {
  const items = list.children;
  const isSung = (item: Node): boolean => item.children.length === 1 && /^[(\[]\d/.test(lineOf(item));
  const kind = mode !== "auto" ? mode : items.every(isSung) ? "lyrics" : "chapters";
  const followsGap = items.map((item, at) => at > 0 && item.lines[0] > (items[at - 1].children.at(-1)?.lines[1] ?? 0));
  const hasVerses = kind === "lyrics" && followsGap.slice(1).includes(false);

  const chapters: Chapter[] = [];
  const rows = items.map((item, at) => {
    const inner = item.children.flatMap((child) =>
      isCueList(child) ? cueList(child, kind, context).element : context.render(child)
    );
    const [line, blocks] = firstLine(inner);
    const { time, label, note } = readCue(line);
    if (time !== undefined && kind === "chapters") chapters.push({ name: lineText(label), time });
    const isGroup = item.children[0]?.type === "heading";
    const row = cue(time, [
      h(isGroup ? "strong" : "span", { class: "rf-cues__label" }, label),
      note.length > 0 && [" ", h("span", { class: "rf-cues__note" }, note)],
      blocks,
    ]);
    row.attributes["data-verse"] = hasVerses && followsGap[at];
    return row;
  });
  return { element: h("ol", { class: "rf-cues", "data-kind": kind }, rows), chapters };
}

/** Renders a transcript. A paragraph or list item that starts with a time follows the recording. */
export function transcriptList(nodes: Node[], { render }: Pick<RuneContext, "render">): Element {
  const blocks = nodes.flatMap((node) => node.type === "blockquote" || isCueList(node) ? node.children : node);
  const rows = blocks.map((node) => {
    const content = render(node.type === "item" ? node.children : node);
    const [line, others] = firstLine(content);
    const found = LEADING.test(lineText(line) ?? "") ? splitLine(line, LEADING) : undefined;
    if (!found) return cue(undefined, content);
    return cue(secondsIn(found.match[1]), [found.before, trimLine(found.after), others]);
  });
  return h("ol", { class: "rf-cues", "data-kind": "transcript" }, rows);
}

function readCue(line: Child[]): { time?: number; label: Child[]; note: Child[] } {
  const leading = LEADING.test(lineText(line) ?? "") ? splitLine(line, LEADING) : undefined;
  const found = leading ?? splitLine(line, BRACKETED) ?? splitLine(line, TRAILING);
  if (!found) return { label: line, note: [] };
  const time = secondsIn(found.match[1]);
  const before = trimLine(found.before);
  // Only the start is trimmed, since a line of a song may end in a comma.
  const after = splitLine(found.after, /^\s*([-–—:]\s+)?/)?.after.filter((child) => child !== "") ?? [];
  return before.length ? { time, label: before, note: after } : { time, label: after, note: [] };
}

function cue(time: number | undefined, content: Parameters<typeof h>[2]): Element {
  const stamp = time !== undefined &&
    h("time", { class: "rf-cues__time", datetime: isoDuration(time) }, formatClock(time));
  return h("li", { "data-time": time }, stamp, " ", h("div", {}, content));
}

/** The styles of timed lists. */
export const cuesPart: Part = {
  name: "cues",
  css: /* css */ `
.rf-cues { display: grid; grid-template-columns: auto minmax(0, 1fr); margin-block: var(--rf-spacing-sm) 0; padding: 0; font-size: var(--rf-font-size-sm); list-style: none; }
.rf-cues > li { display: grid; grid-column: 1 / -1; grid-template-columns: subgrid; align-items: baseline; margin: 0; padding: 0.25rem var(--rf-spacing-sm); border-radius: var(--rf-radius-sm); }
.rf-cues > li > div { grid-column: 2; }
.rf-cues > li > div > :is(p, .rf-cues) { margin-block: 0; }
.rf-cues > [data-verse] { margin-block-start: 0.75rem; }
.rf-cues[data-kind="lyrics"] > li { padding-block: 0; }
.rf-cues > [aria-current] { background: var(--rf-color-primary-bg); color: var(--rf-color-heading); }
.rf-cues__time { justify-self: end; margin-inline-end: 0.875rem; color: var(--rf-color-muted); font-size: var(--rf-font-size-xs); font-variant-numeric: tabular-nums; }
button.rf-cues__time { min-width: 1.5rem; min-height: 1.5rem; padding: 0; border: 0; background: none; color: var(--rf-color-primary); font-weight: 550; }
button.rf-cues__time:hover { text-decoration: underline; }
.rf-cues[data-kind="chapters"] .rf-cues__label { color: var(--rf-color-heading); font-weight: 550; }
.rf-cues__note { margin-inline-start: var(--rf-spacing-xs); color: var(--rf-color-muted); }
`,
};
