// Cutting up Markdown that a rune reads in its own way.
import Markdoc from "@markdoc/markdoc";
import type { Node } from "@refrakt/transform";

/** A node that starts something, and the nodes up to the next start. */
export interface Run {
  /** The node that starts it, such as a heading. */
  start: Node;
  /** The nodes after that. */
  body: Node[];
}

/** Cuts nodes into runs, each at a node that passes a test. */
export function runsOf(nodes: readonly Node[], isStart: (node: Node) => unknown): { before: Node[]; runs: Run[] } {
  const before: Node[] = [];
  const runs: Run[] = [];
  for (const node of nodes) {
    if (isStart(node)) runs.push({ start: node, body: [] });
    else (runs.at(-1)?.body ?? before).push(node);
  }
  return { before, runs };
}

/** The level of a heading, and `Infinity` for any other node. */
export function levelOf(node: Node | undefined): number {
  return node?.type === "heading" ? node.attributes.level : Infinity;
}

/** The level of the highest heading among some nodes. */
export function topLevel(nodes: readonly Node[]): number {
  return nodes.reduce((top, node) => Math.min(top, levelOf(node)), Infinity);
}

/** Cuts nodes into runs at their highest headings. */
export function runsAtHeadings(nodes: readonly Node[]): { before: Node[]; runs: Run[] } {
  const top = topLevel(nodes);
  return runsOf(nodes, (node) => node.type === "heading" && levelOf(node) === top);
}

/** Removes a pattern from the start of inline nodes, in place, and gives what it matched. */
export function takeLead(inline: readonly Node[], pattern: RegExp): RegExpExecArray | undefined {
  const first = inline.find((node) => node.type !== "text" || node.attributes.content);
  const found = first?.type === "text" ? pattern.exec(String(first.attributes.content)) : null;
  if (found) first!.attributes.content = found.input.slice(found[0].length);
  return found ?? undefined;
}

/** The dash or colon that people put between a name and what they say of it. */
export const SEPARATOR: RegExp = /^\s*(?:[—–:：]|--?(?=\s|$))\s*/;

/** Inline nodes as a paragraph, or as bare text, placed where `at` is. */
export function blockOf(type: "paragraph" | "inline", inline: Node[], at: Node): Node {
  const children = type === "inline" ? inline : [blockOf("inline", inline, at)];
  return Object.assign(new Markdoc.Ast.Node(type, {}, children), { lines: at.lines, location: at.location });
}

/** What a list item holds after its first line of text. */
export function blocksAfterText(item: Node): Node[] {
  return item.children.slice(["inline", "paragraph"].includes(item.children[0]?.type) ? 1 : 0);
}
