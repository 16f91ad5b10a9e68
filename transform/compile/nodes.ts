// Reading Markdoc's AST, for content models and for runes.
import Markdoc from "@markdoc/markdoc";
import type { Node } from "../contract/markdoc.ts";
import type { Place } from "../text/diagnostic.ts";

/** The text of nodes, without their formatting. Blocks are set apart by line ends. */
export function plainText(nodes: Node | undefined | readonly (Node | undefined)[]): string {
  return [nodes].flat().map((node) => node ? textIn(node) : "").join("").trim();
}

function textIn({ type, attributes, children, inline }: Node): string {
  if (type === "softbreak") return attributes.joins ? "" : " ";
  if ((type as string) === "math") return attributes.written;
  if (type === "hardbreak") return "\n";
  if (type === "text" || type === "code" || type === "fence") return String(attributes.content ?? "");
  const text = children.map(textIn).join("");
  return inline || text.endsWith("\n") ? text : `${text}\n`;
}

/** The inline nodes that a heading, paragraph, item or cell starts with. */
export function inlineNodes(node: Node | undefined): Node[] {
  if (!node || node.type === "inline") return node?.children ?? [];
  const [first] = node.children;
  return first?.type === "inline" || first?.type === "paragraph" ? inlineNodes(first) : [];
}

/** Whether a node fits a content model's `match`, such as `heading:2` or `list|fence`. */
export function matchesNode(node: Node, match: string): boolean {
  return match.split("|").some((choice) => {
    const [type, detail] = choice.trim().split(":");
    if (type === "any") return true;
    if (type === "image" && node.type === "paragraph") {
      const shown = inlineNodes(node).filter((child) =>
        child.type !== "softbreak" && (child.type !== "text" || plainText(child))
      );
      return shown.length > 0 &&
        shown.every((child) => (child.type === "link" ? child.children[0] : child)?.type === "image");
    }
    if (type !== node.type || detail === undefined) return type === node.type;
    if (type === "list") return node.attributes.ordered === (detail === "ordered");
    return type === "heading" ? node.attributes.level === Number(detail) : node.tag === detail;
  });
}

/** A node for a rune, as if the author had written it where `at` is. */
export function tagNode(tag: string, attributes: Record<string, unknown>, children: Node[], at: Node): Node {
  return Object.assign(markdownNode("tag", attributes, children, at), { tag });
}

/** A node of Markdown, such as a `fence` or a `table`, as if the author had written it where `at` is. */
export function markdownNode(
  type: Node["type"],
  attributes: Record<string, unknown>,
  children: Node[],
  at: Node,
): Node {
  return Object.assign(new Markdoc.Ast.Node(type, attributes, children), { lines: at.lines, location: at.location });
}

/** Where a node was written. */
export function placeOf(node: Node): Place {
  return { file: node.location?.file ?? "", line: (node.lines[0] ?? 0) + 1 };
}
