// Reading the answers that an author listed under a question.
import { inlineNodes, type Node, plainText } from "@refrakt/transform";
import { blockOf, blocksAfterText, takeLead } from "../kit/mod.ts";

/** One answer on offer. */
export interface Option {
  label: Node;
  /** What its item holds below its first line, such as a code block. */
  blocks: Node[];
  text: string;
  correct: boolean;
}

const BOX = /^\[([ xX]?)\](?:\s+|$)/;

/** Whether a list has an item ticked with `[x]`. */
export function hasTick(node: Node): boolean {
  return node.type === "list" && node.children.some((item) => /^\[x\](\s|$)/i.test(plainText(inlineNodes(item))));
}

/** The lists that hold a question's answers: those with boxes, or else the last run of lists. */
export function optionLists(nodes: Node[]): Node[] {
  const lists = nodes.filter(({ type }) => type === "list");
  const boxed = lists.findLast(hasTick) ?? lists.at(-1);
  if (!boxed) return [];
  // A change of bullet starts a new list, so the options may be several lists in a row.
  let first = nodes.indexOf(boxed);
  let last = nodes.indexOf(boxed);
  const fits = (node?: Node): boolean => node?.type === "list" && node.attributes.ordered === boxed.attributes.ordered;
  while (fits(nodes[first - 1])) first--;
  while (fits(nodes[last + 1])) last++;
  return nodes.slice(first, last + 1);
}

/** Reads the options. A right one is marked `[x]`, starts with `*`, or has a `*` bullet among other bullets. */
export function readOptions(lists: Node[]): Option[] {
  const ticked = lists.some(hasTick);
  const mixed = !ticked && new Set(lists.map(({ attributes }) => attributes.marker)).size > 1;
  return lists.flatMap((list) =>
    list.children.map((written) => {
      // "- * Paris" reads as a list within the item.
      const [inner] = written.children;
      const nested = inner?.attributes.marker === "*" && inner.children.length === 1 && written.children.length === 1;
      const item = nested ? inner.children[0] : written;
      const inline = inlineNodes(item);
      const box = takeLead(inline, BOX)?.[1];
      const starred = !ticked && (nested || (plainText(inline).length > 1 && !!takeLead(inline, /^\*\s*/)));
      const blocks = blocksAfterText(item);
      return {
        label: blockOf("inline", inline, item),
        blocks,
        text: plainText(inline) || plainText(blocks),
        correct: box?.toLowerCase() === "x" || starred || (mixed && list.attributes.marker === "*"),
      };
    })
  );
}
