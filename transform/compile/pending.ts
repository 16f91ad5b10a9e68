// Markdoc's async transforms. Rendering does not wait: it leaves a stand-in, which is filled when the page is done.
import type { Node } from "@markdoc/markdoc";
import { messageOf } from "../text/diagnostic.ts";
import { type Child, type Element, h, isBlockName, isElement, walk } from "../tree/element.ts";
import { complainAbout, type PageState } from "./state.ts";

const STAND_IN = "rf-pending";

/** The stand-in for what a node's schema has promised. */
export function defer(promised: Promise<Child[]>, node: Node, state: PageState): Element {
  const reported = promised.catch((error) => {
    const message = `The schema for "${node.tag ?? node.type}" failed: ${messageOf(error)}`;
    complainAbout(state, node)("error", "rune-threw", message);
    return [];
  });
  return h(STAND_IN, { index: state.pending.push(reported) - 1 });
}

/** Puts what was promised in the place of each stand-in. */
export async function settle(children: Child[], state: PageState): Promise<Child[]> {
  if (!state.pending.length) return children;
  const root = h("div", {}, children);
  const holders: Element[] = [];
  walk(root, (element) => void (element.children.some((child) => isElement(child, STAND_IN)) && holders.push(element)));
  for (const holder of holders) {
    const filled: Child[][] = [];
    for (const child of holder.children) filled.push(isElement(child, STAND_IN) ? await fill(child, state) : [child]);
    holder.children = filled.flat();
    const holdsBlock = holder.children.some((child) => isElement(child) && isBlockName(child.name));
    if (holder.name === "p" && holdsBlock) holder.name = "div";
  }
  return root.children;
}

async function fill(standIn: Element, state: PageState): Promise<Child[]> {
  const { index, ...attributes } = standIn.attributes;
  const filled = await settle(structuredClone(await state.pending[Number(index)]), state);
  if (!attributes["data-rune"]) return filled;
  // The schema is a package's rune, and this was taken for its root.
  const root = filled.length === 1 && isElement(filled[0]) ? filled[0] : h("div", {}, filled);
  return [{ ...standIn, ...root, attributes: { ...root.attributes, ...attributes } }];
}
