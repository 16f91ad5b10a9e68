import {
  type Child,
  defineRune,
  type Element,
  h,
  isElement,
  type Node,
  type Rune,
  type RuneContext,
} from "@refrakt/transform";
import { firstLine, SEPARATOR } from "../../kit/mod.ts";

/** An item as its bold term, without the colon, and what is said of it. */
function readItem(item: Node, { render }: Pick<RuneContext, "render">): { term?: Child[]; description: Child[] } {
  const whole = render(item.children);
  const [line, blocks] = firstLine(whole);
  const [bold, next, ...others] = line.filter((child) => child !== "");
  if (!isElement(bold, "strong")) return { description: whole };
  const last = bold.children.findLastIndex((child) => child !== "");
  const term = bold.children.map((child, at) =>
    at === last && typeof child === "string" ? child.replace(/\s*[:：]\s*$/, "") : child
  );
  const rest = [typeof next === "string" ? next.replace(SEPARATOR, "").trimStart() : next, ...others].filter(Boolean);
  return { term, description: blocks.length && rest.length ? [h("p", {}, rest), ...blocks] : [...rest, ...blocks] };
}

function rowsOf(list: Node, context: Pick<RuneContext, "render" | "warn">): Element[] {
  return list.children.map((item) => {
    const { term, description } = readItem(item, context);
    if (!term) context.warn("This item of a deflist has no term.", { at: item, hint: "Start it like **Term:**." });
    return h("div", { ref: "row" }, h("dt", { ref: "term" }, term), h("dd", { ref: "description" }, description));
  });
}

export const deflist: Rune = defineRune({
  name: "deflist",
  aliases: ["definitions", "terms"],
  description: "A list of terms, each with its value or definition, in as many columns as fit.",
  category: "Content",
  extra: true,
  contentModel: { type: "custom", description: "Write a list, and start each item with its term in bold." },
  transform({ body }, _attributes, context) {
    const lists = body.filter(({ type }) => type === "list");
    if (!lists.length) context.warn("deflist has no list.", { hint: "Write items like - **Term:** its meaning" });
    const list = (rows: Element[]): Element => h("dl", { "data-zone-layout": "definition-list" }, rows);
    if (lists.length === body.length) return list(lists.flatMap((each) => rowsOf(each, context)));
    return h("div", {}, body.map((node) => node.type === "list" ? list(rowsOf(node, context)) : context.render(node)));
  },
  css: /* css */ `
[data-zone-layout="definition-list"] { display: grid; grid-template-columns: repeat(auto-fit, minmax(min(100%, 9rem), 1fr)); gap: var(--rf-spacing-md) var(--rf-spacing-lg); }
.rf-deflist__row { min-width: 0; }
.rf-deflist__row:has(> dd > :is(p, ul, ol, div, figure)) { grid-column: 1 / -1; }
.rf-deflist__term { color: var(--rf-color-muted); font-size: var(--rf-font-size-xs); font-weight: 550; }
.rf-deflist__description { margin: 0; }
`,
  examples: [{
    source: `{% deflist %}
- **Distance:** 11 km
- **Climb:** 840 m
- **Season:** June to September
- **Path:** {% badge type="status" sentiment="positive" %}Open{% /badge %}
{% /deflist %}`,
  }],
});
