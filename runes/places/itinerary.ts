import {
  createComponentRenderable,
  defineRune,
  findAll,
  h,
  isElement,
  type Node,
  plainText,
  type Rune,
  type RuneContext,
} from "@refrakt/transform";
import type { ItemList, Place } from "schema-dts";
import {
  dateElement,
  headingsAsRunes,
  langOf,
  listRuns,
  preamble,
  preamblePart,
  railPart,
  takeSchemas,
} from "../kit/mod.ts";
import { CLOCK_TIME } from "./itinerary-stop.ts";

export const itinerary: Rune = defineRune({
  name: "itinerary",
  aliases: ["trip", "travel-plan"],
  description: "A journey or schedule, as days of timed stops.",
  category: "Places",
  attributes: {
    variant: {
      type: "string",
      matches: ["day-by-day", "compact"],
      default: "day-by-day",
      description: "With compact, each time stands beside its place, and the stops are closer together.",
    },
    direction: {
      type: "string",
      matches: ["vertical", "horizontal"],
      default: "vertical",
      description: "Whether the stops run down the page or across it.",
    },
  },
  contentModel: {
    type: "custom",
    description:
      'Level 2 headings are days, and level 3 headings such as "9:00 — Harbour" are stops. Days are optional.',
  },
  transform({ body }, { direction }, context) {
    const level = stopLevel(body);
    const nodes = level > 2 ? headingsAsRunes("itinerary-day", level - 1, body) : body;
    const parts = headingsAsRunes("itinerary-stop", level, nodes);
    const end = parts.findIndex(({ type }) => type !== "heading" && type !== "paragraph");
    const intro = preamble(end < 0 ? parts : parts.slice(0, end), context);
    const content = renderStops(end < 0 ? [] : parts.slice(end), context);
    if (!parts.some(({ tag }) => tag?.startsWith("itinerary-"))) {
      context.warn("itinerary has no days or stops.", { hint: "Start a stop with a heading: ### 9:00 — Harbour" });
    }
    if (direction === "horizontal") {
      for (const list of findAll(content, ({ attributes }) => attributes.class === "rf-rail")) {
        Object.assign(list.attributes, { "data-across": true, tabindex: 0 });
      }
    }
    return createComponentRenderable({
      tag: "section",
      schema: {
        "@type": "ItemList",
        name: intro.title ?? context.page.frontmatter.title,
        description: intro.description,
        itemListElement: takeSchemas<Place>(content, "itinerary-stop")
          .map((item, index) => ({ "@type": "ListItem", position: index + 1, item })),
      } satisfies ItemList,
      children: [intro.element, content],
    });
  },
  identity: { modifiers: { variant: {}, direction: {} } },
  schemaOrg: { ItemList: [] },
  uses: [preamblePart, railPart],
  css: /* css */ `
.rf-itinerary--compact .rf-rail:not([data-across]) > li:not(:last-child) { padding-block-end: var(--rf-spacing-sm); }
.rf-itinerary--compact .rf-itinerary-stop__header { flex-flow: row wrap; align-items: baseline; column-gap: 0.75rem; }
.rf-itinerary--compact .rf-itinerary-stop__body { font-size: var(--rf-font-size-sm); }
`,
  examples: [{
    source: `{% itinerary %}
## Saturday

### 9:00 — Ferry terminal

Buy a day pass, and sit on the left for the view.

### 11:30 — The lighthouse

The keeper's cottage serves soup until two.

## Sunday

{% itinerary-stop time="10:00" location="Cliff path" activity="Walk" duration="PT2H30M" lat=58.97 lng=5.73 %}
Bring a windproof coat.
{% /itinerary-stop %}
{% /itinerary %}`,
  }, {
    title: "Compact",
    source: `{% itinerary variant="compact" %}
### 8:00 — Market

### 10:30 — Museum

### 13:00 — Harbour
{% /itinerary %}`,
  }, {
    title: "Across the page",
    source: `{% itinerary direction="horizontal" %}
### 8:00 — Market

### 10:30 — Museum

### 13:00 — Harbour
{% /itinerary %}`,
  }],
});

export const itineraryDay: Rune = defineRune({
  name: "itinerary-day",
  parent: "itinerary",
  description: "One day of an itinerary. Its headings are stops.",
  attributes: {
    label: { type: "string", description: "The day's name." },
    date: { type: "string", description: "Its date." },
  },
  transform({ body }, { label, date }, context) {
    const { heading } = context.node.slots;
    const [title] = heading ? context.render(heading) : label ? [h("p", {}, label)] : [];
    if (isElement(title)) title.attributes["data-name"] = "label";
    const when = date && h("span", { ref: "date" }, dateElement(date, langOf(context)));
    const level = Math.min(...body.filter(({ type }) => type === "heading").map(({ attributes }) => attributes.level));
    const stops = renderStops(headingsAsRunes("itinerary-stop", level, body), context);
    return h("div", {}, (title || when) && h("div", { ref: "header" }, title, when), stops);
  },
  uses: [railPart],
  css: /* css */ `
.rf-itinerary-day + .rf-itinerary-day { margin-block-start: var(--rf-spacing-xl); }
.rf-itinerary-day__header { display: flex; flex-wrap: wrap; align-items: baseline; justify-content: space-between; gap: 0 var(--rf-spacing-md); padding-block-end: var(--rf-spacing-sm); border-block-end: 1px solid var(--rf-color-border); }
.rf-itinerary-day__label { margin: 0; color: var(--rf-color-heading); font-size: var(--rf-font-size-xl); font-weight: 650; }
.rf-itinerary-day__date { color: var(--rf-color-muted); font-size: var(--rf-font-size-sm); }
`,
});

/** Stops are at the level of the first heading that starts with a time. Days are one level up. */
function stopLevel(nodes: Node[]): number {
  return nodes.find((node) => node.type === "heading" && CLOCK_TIME.test(plainText(node)))?.attributes.level ?? 3;
}

function renderStops(nodes: Node[], { render }: RuneContext): ReturnType<RuneContext["render"]> {
  return listRuns(render(nodes), "itinerary-stop", "ol", { ref: "stops", class: "rf-rail" });
}
