import { defineRune, didYouMean, type Element, h, type Rune, runeOf } from "@refrakt/transform";
import { preamble, preamblePart, takePreamble } from "../kit/mod.ts";
import { comparisonTable } from "./comparison-table.ts";
import { css } from "./comparison.css.ts";
import { OPENING } from "./section.ts";

export const comparison: Rune = defineRune({
  name: "comparison",
  aliases: ["versus", "vs"],
  description: "A table that compares things point by point. Each heading is a column, and each bold label is a row.",
  category: "Marketing",
  attributes: {
    title: { type: "string", description: "Shown above it." },
    highlighted: { type: "string", description: "The name of the column to recommend." },
    layout: {
      type: "string",
      matches: ["table", "cards"],
      default: "table",
      description: "One table, or a card for each column.",
    },
    labels: {
      type: "string",
      matches: ["left", "hidden"],
      default: "left",
      description: "Whether the rows' labels show.",
    },
    collapse: {
      type: "boolean",
      default: true,
      description: "Where there is little room, stacks the table instead of scrolling it.",
    },
    verdict: { type: "string", description: "A conclusion, shown below it." },
  },
  contentModel: {
    type: "sections",
    fields: [OPENING],
    emitTag: "comparison-column",
    emitAttributes: { name: "$heading" },
  },
  words: { recommended: "Recommended", point: "Feature", missing: "Not listed" },
  transform({ opening, sections }, { title, highlighted, layout, labels, verdict }, context) {
    const { render, warn, words } = context;
    const [header, others] = takePreamble(opening);
    const intro = [preamble(header, context).element, render(others)];
    const rendered = render(sections.map(({ node }) => node));
    const columns = rendered.filter((child): child is Element => runeOf(child) === "comparison-column");
    if (!columns.length) {
      warn("comparison has no columns.", { hint: "Add a heading and a list for each thing to compare." });
    }

    const names = columns.map(({ props }) => String(props!.name));
    const chosen = names.findIndex((name) => name.toLowerCase() === highlighted?.toLowerCase());
    if (chosen >= 0) columns[chosen].props!.highlighted = true;
    else if (highlighted) {
      const hint = didYouMean(highlighted, names) ?? `There are: ${names.join(", ")}.`;
      warn(`There is no column "${highlighted}" to highlight.`, { id: "attribute-value", hint });
    }
    for (const { props, children: [head] } of columns) {
      if (props!.highlighted) (head as Element).children.push(" ", h("span", { ref: "badge" }, words.recommended));
    }

    const body = layout === "cards"
      ? h("div", { ref: "cards" }, columns)
      : comparisonTable(columns, labels === "left", words);
    return h(
      "section",
      {},
      title && h("p", { ref: "title" }, title),
      intro,
      columns.length > 0 && body,
      rendered.filter((child) => runeOf(child) !== "comparison-column"),
      verdict && h("p", { ref: "verdict" }, verdict),
    );
  },
  identity: { modifiers: { layout: {}, labels: { noBemClass: true }, collapse: {} } },
  uses: [preamblePart],
  css,
  authoringHints:
    "Use the same bold labels in every column. Strike through a drawback. A label alone is a tick, and a struck one is a cross. A blockquote is a note on its column.",
  examples: [{
    source: `{% comparison title="Where to sleep" highlighted="Hut" verdict="In autumn, book the hut." %}
## Tent

- **Cost** — Nothing
- **Weight** — ~~Two kilos more~~
- ~~**Stove**~~

## Hut

- **Cost** — 30 a night
- **Weight** — A sheet
- **Stove**

> Book a week ahead.

## Hotel

- **Cost** — ~~140 a night~~
- **Stove**
{% /comparison %}`,
  }, {
    title: "As cards",
    source: `{% comparison layout="cards" highlighted="Train" %}
## Train

- **Time** — 4 hours
- **Room to work** — Yes

## Coach

- **Time** — 7 hours
- **Room to work** — No
{% /comparison %}`,
  }],
});
