import { createComponentRenderable, defineRune, type Rune } from "@refrakt/transform";
import {
  actions,
  actionsPart,
  exampleVariants,
  layoutOf,
  preamble,
  preamblePart,
  samplePicture,
  split,
  splitLayout,
  splitPart,
  textThenMedia,
} from "../kit/mod.ts";
import { css } from "./hero.css.ts";
import { ALIGNMENT, alignOf, HEADER, LINKS } from "./section.ts";

export const hero: Rune = defineRune({
  name: "hero",
  description: "The opening of a landing page: a headline, a few lines and buttons.",
  category: "Marketing",
  base: splitLayout,
  attributes: ALIGNMENT,
  contentModel: {
    type: "delimited",
    order: textThenMedia,
    zones: [
      {
        name: "content",
        fields: [
          { ...HEADER, optional: false },
          LINKS,
          { name: "after", match: "any", optional: true, greedy: true },
        ],
      },
      { name: "media", fields: [{ name: "body", match: "any", optional: true, greedy: true }] },
    ],
  },
  transform({ content, media }, attributes, context) {
    const layout = layoutOf(attributes);
    const align = alignOf(attributes, layout);
    const text = [
      preamble(content.header, context).element,
      actions(content.links, context),
      context.render(content.after),
    ];
    return createComponentRenderable({
      tag: "section",
      properties: { align, layout },
      children: split(text, context.render(media.body), attributes),
    });
  },
  identity: { modifiers: { layout: {}, align: {} }, defaultWidth: "full" },
  uses: [preamblePart, actionsPart, splitPart],
  css,
  authoringHints: "Use one, at the top of a page. The first link is the main button.",
  examples: [
    {
      source: `{% hero %}
New in version 2

# Notes that find themselves

Write once. Every note links to the ones it mentions, and search does the rest.

- [Start writing](https://example.com/start)
- [See how it works](https://example.com/tour)
{% /hero %}`,
    },
    ...exampleVariants("layout", { split: "Beside a picture", "split-reverse": "With the picture first" }, {
      source: `{% hero valign="center" %}
# Walk further

Maps that work with no signal.

- [Get the app](https://example.com/app)

---

![Green hills](hero-hills.svg)
{% /hero %}`,
      files: { "hero-hills.svg": samplePicture(150) },
    }),
    {
      title: "On a picture",
      source: `{% hero media-position="cover" height="md" %}
![](hero-dusk.svg)

---

# Stay out late

Routes for the longest days of the year.
{% /hero %}`,
      files: { "hero-dusk.svg": samplePicture(255) },
    },
  ],
});
