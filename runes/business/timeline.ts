import { createComponentRenderable, defineRune, type Element, h, type Rune } from "@refrakt/transform";
import type { ItemList } from "schema-dts";
import { dateElement, langOf, lineText, listRuns, preamble, preamblePart, railPart, takeSchemas } from "../kit/mod.ts";
import { splitHeading } from "./timeline-heading.ts";

export const timeline: Rune = defineRune({
  name: "timeline",
  description: "Dated milestones along a line.",
  category: "Business",
  attributes: {
    direction: {
      type: "string",
      matches: ["vertical", "horizontal"],
      default: "vertical",
      description: "Whether the line runs down the page or across it.",
    },
  },
  contentModel: {
    type: "sections",
    fields: [{ name: "header", match: "heading|paragraph", optional: true, greedy: true }],
    emitTag: "timeline-entry",
  },
  transform({ header, sections }, { direction }, context) {
    if (!sections.length) {
      context.warn("timeline has no entries.", { hint: "Start each one with a heading, as in: ## 2030 - Launch" });
    }
    const intro = preamble(header, context);
    const entries = context.render(sections.map(({ node }) => node));
    const across = direction === "horizontal" ? { "data-across": true, tabindex: 0 } : {};
    return createComponentRenderable({
      tag: "section",
      schema: {
        "@type": "ItemList",
        name: intro.title,
        description: intro.description,
        itemListElement: takeSchemas<object>(entries, "timeline-entry")
          .map((entry, index) => ({ ...entry, "@type": "ListItem", position: index + 1 })),
      } satisfies ItemList,
      children: [
        intro.element,
        listRuns(entries, "timeline-entry", "ol", { ref: "entries", class: "rf-rail", ...across }),
      ],
    });
  },
  identity: { modifiers: { direction: {} } },
  schemaOrg: { ItemList: [] },
  uses: [preamblePart, railPart],
  css: /* css */ `.rf-timeline { min-width: 0; }`,
  authoringHints: 'Write each heading as "date - label" or "date: label". The date may be any text.',
  examples: [{
    source: `{% timeline %}
## 2019 - One oven

We baked forty loaves a day in a rented kitchen.

## 2022 - A shop of our own

The queue reached the corner on the first morning.

## 2025 - The mill

Every loaf now starts as grain from within ten miles.
{% /timeline %}`,
  }, {
    title: "Across the page",
    source: `{% timeline direction="horizontal" %}
## March: Sow

Under glass, two seeds to a pot.

## May: Plant out

After the last frost.

## August: Pick

Every other day.
{% /timeline %}`,
  }],
});

export const timelineEntry: Rune = defineRune({
  name: "timeline-entry",
  parent: "timeline",
  description: "One milestone of a timeline.",
  attributes: {
    date: { type: "string", description: "Its date or period." },
    label: { type: "string", description: "What happened." },
  },
  transform({ body }, { date, label }, context) {
    const { node, render } = context;
    const lang = langOf(context);
    const [heading] = render(node.slots.heading) as Element[];
    const [when, what] = heading ? splitHeading(heading.children, lang) : [date ? [date] : [], label ? [label] : []];
    const content = render(body);
    const shown = when.length === 1 && typeof when[0] === "string" ? dateElement(when[0], lang) : when;
    return createComponentRenderable({
      schema: {
        "@type": "ListItem",
        name: lineText(what) ?? lineText(when),
        description: [lineText(when), lineText(content)].filter(Boolean).join(": "),
      },
      children: [
        h(
          heading?.name ?? "p",
          { ...heading?.attributes, ref: "header" },
          when.length > 0 && [h("span", { ref: "date" }, shown), " "],
          what.length > 0 && h("span", { ref: "label" }, what),
        ),
        content.length > 0 && h("div", { ref: "body" }, content),
      ],
    });
  },
  css: /* css */ `
.rf-timeline-entry__header { display: grid; margin: 0; font-size: var(--rf-font-size-lg); letter-spacing: -0.01em; line-height: 1.5rem; }
.rf-timeline-entry__date { color: var(--rf-color-primary); font-size: var(--rf-font-size-sm); font-weight: 600; letter-spacing: 0; }
.rf-timeline-entry__label { color: var(--rf-color-heading); font-weight: 650; }
.rf-timeline-entry__body { margin-block-start: var(--rf-spacing-xs); }
`,
});
