import type { Node } from "@refrakt/transform";
import type { Engine } from "@refrakt/transform/stages";
import type { Block } from "../protocol.ts";

const KINDS = new Set(["paragraph", "heading", "list", "item", "blockquote", "fence", "table", "hr", "tag", "html"]);

/** Nodes are copied on their way to the page, so they are known by where they are. */
const keyOf = ({ type, tag, lines }: Node): string => `${type} ${tag} ${lines[0]}`;

/** An engine that lists one file's blocks as it parses them, and marks the element that each becomes. */
export function markingBlocks(engine: Engine, file: string, text: string): { engine: Engine; blocks: Block[] } {
  const lines = text.split("\n");
  const blocks: Block[] = [];
  const indexes = new Map<string, number>();
  let groups = 0;

  /** `isIndented` is for what stands in a quotation or a list item, whose first line has a mark that must stay. */
  function collect(parent: Node, isIndented: boolean): void {
    const mayMove = parent.type === "list" || (!isIndented && (parent.type === "document" || parent.type === "tag"));
    const group = groups++;
    let taken = parent.type === "tag" ? parent.lines[0] + 1 : 0;
    for (const node of parent.children) {
      if (!KINDS.has(node.type) || node.inline || !node.lines.length || indexes.has(keyOf(node))) continue;
      const [start] = node.lines;
      let end = Math.max(...node.lines, start + 1);
      while (end > start + 1 && !lines[end - 1]?.trim()) end--;
      const sharesLine = start < taken ||
        (node.type === "item" && !/^\s*([-*+]|\d+[.)])(?!\s+[-*+]\s)/.test(lines[start]));
      indexes.set(keyOf(node), blocks.length);
      blocks.push({ start, end, name: node.tag ?? node.type, group: mayMove && !sharesLine ? group : undefined });
      taken = Math.max(taken, end);
      collect(node, isIndented || node.type === "item" || node.type === "blockquote");
    }
  }

  return {
    blocks,
    engine: {
      ...engine,
      parse(source, options) {
        const document = engine.parse(source, options);
        if (options.file === file && !groups) collect(document, false);
        return document;
      },
      onElement(element, node) {
        const index = node.location?.file === file && !node.inline ? indexes.get(keyOf(node)) : undefined;
        if (index !== undefined) element.attributes["data-rf-block"] = index;
      },
    },
  };
}
