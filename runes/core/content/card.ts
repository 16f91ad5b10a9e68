import { defineRune, type Rune } from "@refrakt/transform";
import { splitLayout, splitPart, tile, tilePart } from "../../kit/mod.ts";

const { layout: _layout, ratio: _ratio, gap: _gap, ...PLACING } = splitLayout.attributes;

export const card: Rune = defineRune({
  name: "card",
  description: "A box around some content. It can have a picture and a footer, and be a link.",
  category: "Content",
  extra: true,
  attributes: {
    href: { type: "string", description: "Makes the whole card a link. Links inside it still work." },
    ...PLACING,
    "media-position": { ...PLACING["media-position"], description: "Where the media goes. The default is top." },
    "media-ratio": { ...PLACING["media-ratio"], description: "The media's share of the width. The default is 2/5." },
  },
  contentModel: {
    type: "custom",
    description:
      "Write up to three parts, with --- lines between them: a picture, the text and a footer. The picture may also follow the text. A line above the text's heading shows as a small label.",
  },
  transform: ({ body }, attributes, context) => tile(body, attributes, context),
  uses: [splitPart, tilePart],
  css: /* css */ `
.rf-card { padding: 1.25rem; border: 1px solid var(--rf-color-border); border-radius: var(--rf-radius-lg); background-color: var(--rf-color-surface); }
.rf-card__body { font-size: 0.9375rem; line-height: 1.6; }
.rf-card__eyebrow { margin-block-end: var(--rf-spacing-xs); color: var(--rf-color-primary); font-size: var(--rf-font-size-xs); font-weight: 600; }
.rf-card__title { margin-block: 0; font-size: var(--rf-font-size-lg); letter-spacing: -0.01em; }
.rf-card__title + * { margin-block-start: 0.375rem; }
.rf-card__title ~ p { color: var(--rf-color-muted); }
`,
  authoringHints: "Put several in a grid to make a row of them. With href, the heading is the link's name.",
  examples: [{
    source: `{% card href="https://example.com/walks/ridge" media-position="start" %}
![](placeholder:thumbnail)

---

Day walk

## The ridge path

Eleven kilometres above the tree line, with a hut at the halfway point.

---

Five hours · Steep in places
{% /card %}`,
  }, {
    title: "Text on a picture",
    source: `{% card media-position="cover" height="md" %}
![](placeholder:cover)

---

## Winter huts

Open from December, and warm by the time you arrive.
{% /card %}`,
  }],
});
