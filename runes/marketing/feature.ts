import {
  type Child,
  createComponentRenderable,
  defineRune,
  h,
  type Node,
  type Rune,
  type RuneContext,
  tagNode,
} from "@refrakt/transform";
import {
  carousel,
  CAROUSEL_WORDS,
  carouselPart,
  exampleVariants,
  preamble,
  preamblePart,
  samplePicture,
  split,
  splitLayout,
  splitPart,
  textThenMedia,
} from "../kit/mod.ts";
import { css, definitionCss } from "./feature.css.ts";
import { afterLabel, takeLabel } from "./label.ts";
import { OLDER_SPLIT, settleSplit } from "./older-split.ts";
import { runsOf } from "./runs.ts";
import { ALIGNMENT, alignOf, HEADER } from "./section.ts";

export const feature: Rune = defineRune({
  name: "feature",
  description: "What a product offers: a grid of named points, or points beside a picture.",
  category: "Marketing",
  base: splitLayout,
  attributes: {
    ...ALIGNMENT,
    ...OLDER_SPLIT,
    layout: {
      type: "string",
      matches: ["stacked", "split", "split-reverse", "grid", "list", "carousel"],
      default: "stacked",
      description:
        "stacked, split and split-reverse put the picture below the text or to one side. grid, list and carousel arrange the points.",
    },
    "collapse-to": {
      extra: true,
      type: "string",
      matches: ["stack", "carousel"],
      description: "What a grid of points becomes on a phone. The default is stack.",
    },
  },
  contentModel: {
    type: "delimited",
    order: textThenMedia,
    zones: [
      {
        name: "content",
        fields: [
          HEADER,
          {
            name: "points",
            match: "any",
            optional: true,
            greedy: true,
            description: "Each list item is a point: an icon, a bold name and a description.",
          },
        ],
      },
      { name: "media", fields: [{ name: "body", match: "any", optional: true, greedy: true }] },
    ],
  },
  words: CAROUSEL_WORDS,
  transform({ content, media }, attributes, context) {
    const written = ["grid", "list", "carousel"].find((name) => name === attributes.layout);
    const layout = splitLayout.attributes.layout.matches.find((name) => name === attributes.layout) ?? "stacked";
    const columns = settleSplit({ ...attributes, layout });
    const arrangement = written ?? (columns.layout !== "stacked" && media.body.length ? "list" : "grid");
    const slides = arrangement === "carousel" ? "always" : attributes["collapse-to"] === "carousel" && "narrow";
    const align = alignOf(attributes, columns.layout);
    const text = [preamble(content.header, context).element, points(content.points, arrangement, slides, context)];
    return createComponentRenderable({
      tag: "section",
      properties: { align, layout: columns.layout, slides },
      children: split(text, context.render(media.body), columns),
    });
  },
  identity: { modifiers: { layout: {}, align: {} }, defaultWidth: "full" },
  uses: [preamblePart, splitPart, carouselPart],
  css,
  authoringHints: "Start each list item with its name in bold. A --- line sets the media apart.",
  examples: [
    {
      source: `{% feature %}
Made for the field

## A notebook that keeps up

- 🧭 **Works offline**

  Write on a ridge with no signal. It syncs when you are back.

- 🔎 **Finds anything**

  Search reads your notes, captions and place names.

- 📦 **Yours to keep**

  Every note is a plain file that any editor opens.
{% /feature %}`,
    },
    {
      title: "Beside a picture",
      source: `{% feature layout="split" valign="center" %}
## See where you wrote it

- **Pinned to the map** — Each note remembers its place.
- **Sorted by trip** — Days and routes group themselves.

---

![Hills at sunrise](feature-hills.svg)
{% /feature %}`,
      files: { "feature-hills.svg": samplePicture(215) },
    },
    {
      title: "With the picture first",
      source: `{% feature layout="split-reverse" valign="center" %}
## Share the day

- **One link** — Send a trip to anyone.
- **No account** — They only need a browser.

---

![Hills at sunset](feature-sunset.svg)
{% /feature %}`,
      files: { "feature-sunset.svg": samplePicture(20) },
    },
    ...exampleVariants("layout", {
      grid: "Points in a grid",
      list: "Points in a list",
      carousel: "Points in a carousel",
    }, {
      source: `{% feature %}
- **Maps** — Every path, to the last stile.
- **Tides** — Know when the causeway is dry.
- **Weather** — An hour's warning of rain.
- **Huts** — Beds, water and opening days.
{% /feature %}`,
    }),
  ],
});

function points(
  nodes: Node[],
  arrangement: string,
  slides: "always" | "narrow" | false,
  { render, words }: RuneContext,
): Child[] {
  const tags = nodes.flatMap((node) =>
    node.type === "list" ? node.children.map((item) => tagNode("definition", {}, item.children, item)) : node
  );
  return runsOf(tags, "definition").flatMap(({ isChildren, nodes }) => {
    if (!isChildren) return render(nodes);
    // Two or four points leave no gap in two columns.
    const isEven = nodes.length === 2 || nodes.length === 4;
    const list = h("dl", { ref: "definitions", "data-even": isEven, "data-layout": arrangement }, render(nodes));
    return slides ? carousel(list, slides, words) : list;
  });
}

export const definition: Rune = defineRune({
  name: "definition",
  parent: "feature",
  description: "One point of a feature.",
  contentModel: {
    type: "custom",
    description: "Its name is a first heading, or the bold text it starts with, or else its first paragraph.",
  },
  transform({ body }, _attributes, { render, renderInside, parent }) {
    const heading = body[0]?.type === "heading" ? h("p", {}, renderInside(body[0])) : undefined;
    const parts = takeLabel(heading ? [heading, ...render(body.slice(1))] : render(body));
    const { lead, label, line, blocks } = parts;
    return h(
      parent === "feature" ? "div" : "dl",
      {},
      h("dt", { ref: "name" }, lead.length > 0 && [h("span", { ref: "icon" }, lead), " "], label ?? line),
      h("dd", { ref: "description" }, label ? afterLabel(parts) : blocks),
    );
  },
  css: definitionCss,
});
