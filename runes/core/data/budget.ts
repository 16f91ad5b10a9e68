import {
  createComponentRenderable,
  defineRune,
  type Element,
  formatDuration,
  h,
  isElement,
  readDuration,
  type Rune,
  runeOf,
  toChildren,
} from "@refrakt/transform";
import type { ItemList } from "schema-dts";
import { facts, factsPart, langOf, preamble, preamblePart } from "../../kit/mod.ts";
import { dropTotals, settleAmounts, totalOf } from "./budget-amounts.ts";
import { countedItems, withLineItems } from "./budget-items.ts";
import { sumAmounts } from "./budget-sums.ts";
import { css } from "./budget.css.ts";

/** The days in `5 days`, `2 weeks and 3 days`, `10` or `P5D`. A range has no one cost per day. */
function daysIn(duration: string, lang: string): number {
  const length = readDuration(duration, { lang, bare: "day" });
  return length && length.least === length.seconds && length.seconds >= 86400 ? length.seconds / 86400 : 0;
}

export const budget: Rune = defineRune({
  name: "budget",
  description: "Costs by category, with their subtotals and total worked out.",
  category: "Code and data",
  attributes: {
    currency: { type: "string", description: "A code such as EUR. The default is the amounts' own sign, or else USD." },
    duration: { type: "string", description: 'The time that it covers, such as "5 days" or "2 weeks".' },
    showPerDay: {
      type: "boolean",
      default: true,
      description: "Shows the cost of one day, which is the total divided by the duration.",
    },
    variant: {
      type: "string",
      matches: ["detailed", "summary"],
      default: "detailed",
      description: "A summary shows the subtotals without their items.",
    },
  },
  contentModel: {
    type: "sections",
    fields: [
      { name: "header", match: "heading|paragraph", optional: true, greedy: true },
      { name: "loose", match: "any", optional: true, greedy: true, description: "Costs that are in no category." },
    ],
    emitTag: "budget-category",
    emitAttributes: { label: "$heading" },
  },
  words: { total: "Total", perDay: "Per day", duration: "Duration", currency: "Currency" },
  transform({ header, loose, sections }, { currency: named, duration, showPerDay, variant }, context) {
    const { render, words } = context;
    const intro = preamble(header, context);
    const others = render(withLineItems(loose));
    const categories = render(sections.map(({ node }) => node)).filter((child) => isElement(child));
    const content = toChildren([others, categories]);
    const format = settleAmounts(content, named, context);
    dropTotals([others, ...categories.map(({ children }) => children)], format, context);
    if (!countedItems(content).length) {
      context.warn("budget has no costs.", { hint: "List them like this: - Hotel: $250" });
    }
    const total = totalOf(content);
    const days = showPerDay && duration ? daysIn(duration, langOf(context)) : 0;
    if (showPerDay && duration && !days) {
      context.warn(`"${duration}" is not a number of days, so there is no cost per day.`, { level: "note" });
    }

    const entries = [...countedItems(others), ...categories].map((entry, index) => ({
      "@type": "ListItem" as const,
      position: index + 1,
      name: String(entry.props?.label ?? entry.props?.description ?? ""),
      description: format(totalOf(entry)),
    }));
    for (const category of categories.filter(runeOf)) {
      const [top] = category.children as Element[];
      top.children.push(" ", h("span", { ref: "subtotal" }, format(totalOf(category))));
      if (variant === "summary") {
        category.children = category.children.filter((child) => runeOf(child) !== "budget-line-item");
      }
    }
    const sum = (ref: string, label: string, text: string): Element =>
      h("div", { ref }, h("dt", {}, label), h("dd", {}, text));
    const top = toChildren([
      intro.element,
      facts([[words.duration, duration && formatDuration(duration, langOf(context))], [words.currency, named]]),
    ]);
    return createComponentRenderable({
      tag: "section",
      schema: { "@type": "ItemList", name: intro.title, itemListElement: entries } satisfies ItemList,
      children: [
        top.length > 0 && h("div", { ref: "header" }, top),
        h("div", { ref: "categories" }, others.length > 0 && h("div", {}, others), categories),
        h(
          "dl",
          { ref: "footer" },
          sum("total", words.total, format(total)),
          days > 0 && sum("per-day", words.perDay, format(sumAmounts([total], days), false)),
        ),
      ],
    });
  },
  identity: { modifiers: { variant: {} } },
  schemaOrg: { ItemList: [] },
  uses: [preamblePart, factsPart],
  css,
  authoringHints:
    "Give each category a heading, and each cost a list item such as Ferry: €24. A range such as €60-80 " +
    "makes the totals ranges too. End a heading with (estimate) to mark it.",
  examples: [{
    source: `{% budget currency="EUR" duration="4 days" %}
## Cycling the coast

### Getting there

- Train, with a bike ticket: €58.40
- Ferry: €24

### Nights

- Campsite: €36 (two nights)
- Guest house: €85

### Food (estimate)

- Groceries: €40-55
- One good dinner: €35
{% /budget %}`,
  }, {
    title: "Subtotals only",
    source: `{% budget variant="summary" %}
## Travel

- Train: $58
- Ferry: $24

## Nights

- Campsite: $36
{% /budget %}`,
  }],
});
