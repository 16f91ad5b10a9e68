import type { Node, SchemaAttribute } from "@markdoc/markdoc";
import { codeBlock } from "../tree/code.ts";
import type { Attributes, Element } from "../tree/element.ts";
import { fileLineNumbers, readRanges } from "../tree/line-ranges.ts";
import type { Complain } from "./check-attributes.ts";

const text = { type: String };

/** What a fence takes beyond Markdoc's own attributes. */
export const FENCE_ATTRIBUTES: Record<string, SchemaAttribute> = {
  title: text,
  label: text,
  source: text,
  lines: text,
  linenumbers: { type: Boolean },
  start: { type: Number },
  highlight: text,
  ins: text,
  del: text,
  mark: { type: [String, Array] },
  frame: { type: String, matches: ["terminal", "none"] },
};

/** A fence as a code block. */
export function renderFence(node: Node, code: string, attributes: Attributes, complain: Complain): Element {
  const { title, label, source, lines } = node.attributes;
  if (node.annotations.length) checkMarks(node, code, complain);
  const origin = source && (lines ? `${source}:${lines}` : source);
  return codeBlock(code, { ...node.attributes, title: title ?? label ?? origin, attributes });
}

/** Marks go stale as code is edited. They are notes, since nothing of the code is lost. */
function checkMarks({ attributes }: Node, code: string, complain: Complain): void {
  const note = (message: string, hint?: string): void => complain("note", "code-mark", message, hint);
  const words: unknown[] = [attributes.mark ?? []].flat();
  for (const name of ["lines", "highlight", "ins", "del"].filter((name) => attributes[name])) {
    const written = String(attributes[name]);
    const ranges = readRanges(written);
    const numbers = fileLineNumbers(code.replace(/\n$/, "").split("\n").length, attributes.lines);
    if (!ranges && (name === "ins" || name === "del")) words.push(written);
    else if (!ranges) note(`"${name}" must name lines, not "${written}".`, 'Write it like "2,5-7".');
    else if (name !== "lines" && !ranges.every(([from, to]) => numbers.some((line) => line >= from && line <= to))) {
      note(`"${name}" names the lines ${written}, but this code has the lines ${numbers[0]}-${numbers.at(-1)}.`);
    }
  }
  for (const word of words) if (!code.includes(String(word))) note(`This code has no "${word}" to mark.`);
}
