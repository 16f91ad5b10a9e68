// Fences and formulas that a rune draws with no tags around them. They stay what they are in the AST, for content models.
import type { Node } from "@markdoc/markdoc";
import type { CatalogRune } from "../contract/catalog.ts";
import { authoredAttributes } from "./markdown-nodes.ts";
import { markdownNode } from "./nodes.ts";
import type { PageState } from "./state.ts";

/** The rune that draws a node, if it is a formula or a fence in a language that one draws. */
export function drawerOf(node: Node, { engine: { catalog, markdoc } }: PageState): CatalogRune | undefined {
  // A site with a schema of its own for fences draws them itself.
  const isFence = node.type === "fence" && !markdoc.custom.nodes.fence;
  const language = isFence ? node.attributes.language : (node.type as string) === "math" && "math";
  if (!language) return undefined;
  for (const rune of catalog.runes.values()) if (rune.draws === language) return rune;
}

/** The use of a rune that a drawn node stands for. Its content is that node, which from now on renders plainly. */
export function asUseOf(rune: CatalogRune, node: Node, { loaded }: PageState): Node {
  const use = markdownNode(node.type, { ...authoredAttributes(node) }, [node], node);
  Object.assign(use, { tag: rune.name, inline: node.inline });
  loaded.set(use, loaded.get(node)).delete(node);
  return use;
}
