import {
  type Child,
  createComponentRenderable,
  defineRune,
  type Element,
  findAll,
  h,
  inlineNodes,
  isElement,
  type Money,
  type Node,
  plainText,
  readAmounts,
  type Rune,
  runeOf,
  tagNode,
  textOf,
} from "@refrakt/transform";
import { langOf, picturesIn, reportLeftOut, sliceText, valueText } from "../../kit/mod.ts";

const ESTIMATE = /\s*\((estimated?|est\.?)\)\s*$/i;

/** Turns the items of lists into line items, and leaves other nodes as they are. */
export function withLineItems(nodes: Node[]): Node[] {
  return nodes.flatMap((node) => {
    if (node.type !== "list") return node;
    return node.children.map((item) => {
      const line = tagNode("budget-line-item", {}, item.children.slice(inlineNodes(item).length ? 1 : 0), item);
      line.slots.line = item;
      return line;
    });
  });
}

/** The line items that count, at any depth. One with an amount covers those under it. */
export function countedItems(content: Child | Child[]): Element[] {
  return findAll(content, (element) => runeOf(element) === "budget-line-item" && element.props?.value !== undefined);
}

/** Stands in for what is struck out. Readers of values pass over it, and it is no space. */
const STRUCK = "\u200b";
const HAS_MONEY = /\p{Sc} ?\d|\d ?\p{Sc}/u;

/** Finds the amount in `Hotel: $250 (two nights)`, after a colon or a dash, or else as the last word. */
function findAmount(text: string, lang: string): { end: number; from: number; to: number; value: Money } | undefined {
  // The colon in 9:30 is part of a time.
  const marked = [...text.matchAll(/\s*(?:(?<!\d):|:(?!\d)|[：=])\s*|\s+[-–—]\s+/g)];
  // The last word of "3 x $2" is not the cost.
  const spaces = /[:：=]\s/.test(text) ? [] : text.matchAll(/(?<!\bx|\dx|[-–—×@*+\s])\s+(?=[-−~]?[A-Z]{0,3}\p{Sc})/gu);
  for (const { index: end, 0: gap } of [...marked, ...spaces].sort((a, b) => a.index - b.index)) {
    // Nor is the last word of "$60 or $80".
    if (!/[:：=]/.test(gap) && HAS_MONEY.test(text.slice(0, end).replace(/\(.*?\)/g, ""))) continue;
    const from = end + gap.length;
    const whole = text.slice(from).trimEnd();
    for (const written of [whole, whole.replace(/\s+\(.*$|[,;] .*$|\.$/s, "")]) {
      const [value] = readAmounts([written], lang);
      if (value) return { end, from, to: from + written.length, value };
    }
  }
}

export const budgetLineItem: Rune = defineRune({
  name: "budget-line-item",
  parent: "budget",
  description: "One cost in a budget.",
  attributes: {
    description: { type: "string", description: "What the money is for." },
    amount: { type: "string", description: "An amount, such as $40, or a range, such as $60-80." },
  },
  transform({ body }, { description = "", amount }, context) {
    const { node, render, warn } = context;
    const line = node.slots.line ? render(inlineNodes(node.slots.line)) : [`${description}: ${amount ?? ""}`];
    const text = valueText(line, STRUCK);
    const found = findAmount(text, langOf(context));
    const isStruck = /\d/.test(textOf(line)) && !/\d/.test(text);
    const details = render(withLineItems(body));
    if (!found && !isStruck && !countedItems(details).length) {
      warn(`"${textOf(line)}" has no amount that can be added up, so the total leaves it out.`, {
        hint: "Write it like Hotel: $250 or Dinner: $60-80. A note may follow in brackets.",
        level: /\d/.test(text) ? "warning" : "note",
      });
    }
    const label = found
      ? [
        sliceText(line, 0, found.end),
        picturesIn(sliceText(line, found.end, found.from)),
        sliceText(line, found.to, Infinity),
      ]
      : line;
    return createComponentRenderable({
      properties: {
        value: found?.value,
        written: found && text.slice(found.from, found.to),
        description: text.slice(0, found?.end).replaceAll(STRUCK, ""),
      },
      children: [
        h("span", { ref: "description" }, label),
        found && [" ", h("span", { ref: "amount" }, sliceText(line, found.from, found.to))],
        details.length > 0 && h("div", { ref: "details" }, details),
      ],
    });
  },
});

export const budgetCategory: Rune = defineRune({
  name: "budget-category",
  parent: "budget",
  description: "A group of costs in a budget, with their subtotal.",
  attributes: {
    label: { type: "string", required: true, description: "Its name." },
    estimate: { type: "boolean", default: false, description: "Marks its amounts as estimates." },
  },
  words: { estimate: "Estimate" },
  transform({ body }, { label, estimate }, context) {
    const { node, render, words } = context;
    const { heading } = node.slots;
    const title = (heading ? render(heading)[0] : h("p", {}, label)) as Element;
    const struck = findAll(title, ({ name }) => name === "s");
    for (const element of struck) element.name = "span";
    const marked = textOf(title).search(ESTIMATE);
    if (marked >= 0) {
      const written = title.children;
      title.children = [...sliceText(written, 0, marked), ...picturesIn(sliceText(written, marked, Infinity))];
      reportLeftOut(written, title.children, node, context);
    }
    title.attributes["data-name"] = "label";
    const isEstimate = estimate || marked >= 0 || struck.length > 0;
    const items = render(withLineItems(body));
    for (const item of items) if (isElement(item) && !runeOf(item)) item.attributes["data-name"] = "note";
    return createComponentRenderable({
      properties: { estimate: isEstimate, label: (heading ? plainText(heading) : label).replace(ESTIMATE, "") },
      children: [h("div", { ref: "header" }, title, isEstimate && h("span", { ref: "badge" }, words.estimate)), items],
    });
  },
  identity: { modifiers: { estimate: {} } },
});
