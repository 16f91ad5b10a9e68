import {
  createComponentRenderable,
  defineRune,
  h,
  icon,
  inlineNodes,
  type Node,
  plainText,
  type Rune,
  tagNode,
} from "@refrakt/transform";
import { blockOf, blocksAfterText, SEPARATOR, takeLead } from "../kit/mod.ts";
import { beatCss } from "./plot.css.ts";

const ICONS = { complete: "circle-check", active: "circle-dot", planned: "circle", abandoned: "circle-slash" };
const MARKS: Record<string, keyof typeof ICONS> = { x: "complete", ">": "active", "-": "abandoned" };

export const beat: Rune = defineRune({
  name: "beat",
  parent: "plot",
  description: "One event in a plot.",
  attributes: {
    label: { type: "string", required: true, description: "Its name." },
    status: {
      type: "string",
      matches: ["complete", "active", "planned", "abandoned"],
      default: "planned",
      description: "How far it has got.",
    },
    description: { type: "string", description: "What happens, if its body does not say." },
    id: { type: "string", description: "A short name for other beats to follow." },
    track: { type: "string", description: "The thread of the story that it belongs to." },
    follows: { type: "list", description: "The ids or labels of the beats that lead to it." },
  },
  words: { complete: "Complete", active: "In progress", planned: "Planned", abandoned: "Abandoned" },
  transform({ body }, { label, status, description }, { node, render, words, parent }) {
    const text = [description && h("p", {}, description), ...render(body)].filter(Boolean);
    return createComponentRenderable({
      tag: parent === "plot" ? "li" : "div",
      children: [
        icon(ICONS[status], { ref: "mark" }),
        h(
          "div",
          { ref: "header" },
          h("span", { ref: "label" }, node.slots.label ? render(node.slots.label) : label),
          " ",
          h("span", { ref: "status", "data-autolink": "false" }, words[status]),
        ),
        text.length > 0 && h("div", { ref: "description" }, text),
      ],
    });
  },
  identity: {
    modifiers: {
      status: {
        valueMap: { complete: "checked", active: "active", planned: "unchecked", abandoned: "skipped" },
        mapTarget: "data-checked",
      },
      id: { noBemClass: true },
      track: { noBemClass: true },
      follows: { noBemClass: true },
    },
  },
  css: beatCss,
});

/** The beats that a list stands for: `- [x] **Label** — description`. The items of a list in an item follow it. */
export function beatsFromList(list: Node, after?: Node): { node: Node; after?: Node }[] {
  return list.children.flatMap((item) => {
    const mark = takeLead(inlineNodes(item), /^\[([xX> -]?)\](?:\s+|$)/)?.[1].toLowerCase();
    const inline = inlineNodes(item).filter((node) => node.type !== "text" || node.attributes.content);
    // Bold text that only starts a sentence, such as a name, is not a label.
    const [bold, ...rest] = inline;
    const labelled = bold?.type === "strong" &&
      (takeLead(rest, SEPARATOR) || /[:.]$/.test(plainText(bold)) || !/^[\p{Ll},'’]/u.test(plainText(rest)));
    const label = labelled ? bold.children : inline;
    const blocks = blocksAfterText(item);
    const branches = blocks.filter((node) => node.type === "list" && /^\[[xX> -]\]/.test(plainText(node)));
    const body = [
      ...labelled && plainText(rest) ? [blockOf("paragraph", rest, item)] : labelled ? rest : [],
      ...blocks.filter((node) => !branches.includes(node)),
    ];
    const node = tagNode("beat", { label: plainText(label), status: MARKS[mark ?? ""] }, body, item);
    node.slots.label = blockOf("inline", label, item);
    return [{ node, after }, ...branches.flatMap((branch) => beatsFromList(branch, node))];
  });
}
