import type { Block } from "../../protocol.ts";

/** The indexes of the blocks that one may change places with, and its own, in order. */
export function siblingsOf(blocks: Block[], index: number): number[] {
  const { group } = blocks[index];
  return group === undefined ? [index] : blocks.flatMap((block, at) => block.group === group ? at : []);
}

/** A text with one of some sibling blocks put at another place among them, and the line that it then starts on. */
export function withBlockMoved(
  text: string,
  siblings: Block[],
  from: number,
  to: number,
): { text: string; line: number } {
  const lines = text.split("\n");
  const first = Math.min(from, to);
  const slots = siblings.slice(first, Math.max(from, to) + 1);
  const order = slots.toSpliced(from - first, 1).toSpliced(to - first, 0, siblings[from]);
  const isList = slots[0].name === "item";
  const result = lines.slice(0, slots[0].start);
  // A heading needs no empty line below it, but a paragraph in its place would run into the next.
  const part = (next: string | undefined): void => {
    const needsGap = (line = ""): boolean => Boolean(line.trim()) && !/^\s*\{%|^---/.test(line);
    if (!isList && needsGap(result.at(-1)) && needsGap(next)) result.push("");
  };
  const NUMBER = /(?<=^[ \t>]*)\d+(?=[.)])/;
  let line = 0;
  for (const [index, block] of order.entries()) {
    const own = lines.slice(block.start, block.end);
    // A list keeps its numbers where they were, unless that would change how far an item is indented.
    const number = isList && NUMBER.exec(lines[slots[index].start])?.[0];
    if (number) own[0] = own[0].replace(NUMBER, (old) => old.length === number.length ? number : old);
    part(own[0]);
    if (block === siblings[from]) line = result.length;
    result.push(...own);
    const gap = lines.slice(slots[index].end, slots[index + 1]?.start);
    part(gap[0]);
    for (const each of gap) result.push(each);
  }
  return { text: result.join("\n"), line };
}
