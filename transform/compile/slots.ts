// Markdoc's `{% slot "name" %}`: content that a plain Markdoc tag takes apart from its children.
import type { Node, Schema } from "@markdoc/markdoc";
import { lookup } from "../text/names.ts";
import { didYouMean } from "../text/suggest.ts";
import { complainAbout, type PageState } from "./state.ts";

/** Whether a node is Markdoc's own slot tag, and not a site's tag of that name. */
export function isSlot({ tag }: Node, { engine }: PageState): boolean {
  return tag === "slot" && !Object.hasOwn(engine.markdoc.tags, tag);
}

/**
 * Names a tag's slots. They stay among its children until it is rendered, so that the partials and runes in them are
 * found. One that its schema lacks shows in place.
 */
export function findSlots(node: Node, { slots = {} }: Schema, state: PageState): void {
  node.children = node.children.flatMap((child) => {
    if (!isSlot(child, state)) return child;
    const name = String(child.attributes.primary ?? "");
    if (lookup(slots, name) && !lookup(node.slots, name)) {
      node.slots[name] = child;
      return child;
    }
    reportStraySlot(child, state, didYouMean(name, Object.keys(slots).filter((other) => other !== name)));
    return child.children;
  });
  for (const [name, { required }] of Object.entries(slots)) {
    if (!required || node.slots[name]) continue;
    const hint = `Add {% slot "${name}" %} inside it.`;
    complainAbout(state, node)("warning", "slot-missing", `${node.tag} has no slot "${name}".`, hint);
  }
}

/** Reports a slot that no tag takes. */
export function reportStraySlot(slot: Node, state: PageState, hint?: string): void {
  const { primary = "" } = slot.attributes;
  const message = `The tag around it takes no slot "${primary}", or has one already, so this shows in place.`;
  complainAbout(state, slot)("warning", "slot-unknown", message, hint);
}
