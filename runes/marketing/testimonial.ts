import {
  type Child,
  createComponentRenderable,
  defineRune,
  type Element,
  fillWord,
  h,
  isElement,
  matchesNode,
  type Rune,
  styleOf,
  textOf,
} from "@refrakt/transform";
import type { Review } from "schema-dts";
import { takeLabel, trimStart } from "./label.ts";
import { css } from "./testimonial.css.ts";

const VARIANTS = ["card", "inline", "quote"] as const;
const DASH = /^\s*(?:[—–]|--)\s*/;

export const testimonial: Rune = defineRune({
  name: "testimonial",
  aliases: ["review"],
  description: "What someone said, with their name, picture and rating.",
  category: "Marketing",
  attributes: {
    rating: { type: "number", min: 0, max: 5, description: "Stars out of five. It may be a fraction." },
    variant: {
      type: "string",
      matches: VARIANTS,
      description: "A card (the default), a plain aside, or a large quotation.",
    },
    layout: { type: "string", matches: VARIANTS, description: "An older name for variant." },
    product: { type: "string", description: "The name of the product that is reviewed, for search engines." },
  },
  contentModel: {
    type: "custom",
    description:
      "A blockquote is what was said, a paragraph of the form **Name** — Role is who said it, and an image is their picture.",
  },
  words: { rating: "Rated {rating} out of 5" },
  transform({ body }, { rating, variant, layout, product }, { render, renderInside, words, warn }) {
    const picture = body.find((node) => matchesNode(node, "image"));
    const blocks = render(body.filter((node) => node !== picture));
    const credit = blocks.findLast((block) => speakerIn(block));
    const speaker = credit && blocks.length > 1 ? speakerIn(credit) : undefined;
    const said = speaker ? blocks.filter((block) => block !== credit) : blocks;
    if (!said.length) warn("testimonial has no quotation.", { hint: "Add one, as a blockquote." });
    const quoted = said.filter((block) => isElement(block, "blockquote"));
    const quotes = quoted.length || !said.length ? quoted : [h("blockquote", {}, said)];
    const portrait = [renderInside(picture), speaker?.lead ?? []].flat();
    const name = textOf(speaker?.name);

    return createComponentRenderable({
      tag: "figure",
      properties: { variant: variant ?? layout ?? "card" },
      refs: { quote: quotes },
      schema: {
        "@type": "Review",
        reviewBody: quotes.flatMap(({ children }) => children.map(textOf)).join(" "),
        author: { "@type": "Person", name, jobTitle: textOf(speaker?.role) },
        // Unless they are told otherwise, search engines take one star to be the least.
        reviewRating: { "@type": "Rating", ratingValue: rating, worstRating: rating! < 1 ? 0 : undefined },
        itemReviewed: { "@type": "Product", name: product },
      } satisfies Review,
      children: [
        rating !== undefined && stars(rating, fillWord(words, "rating", { rating })),
        quoted.length ? said : quotes,
        (speaker || portrait.length > 0) && h(
          "figcaption",
          { ref: "author" },
          portrait.length > 0 && h("span", { ref: "avatar" }, portrait),
          speaker && h(
            "span",
            {},
            h("span", { ref: "name" }, speaker.name),
            speaker.role.length > 0 && [" ", h("span", { ref: "role" }, speaker.role)],
          ),
        ),
      ],
    });
  },
  identity: { modifiers: { variant: {} } },
  schemaOrg: { Review: ["author", "itemReviewed", "reviewRating"] },
  css,
  authoringHints: "Quote only what someone really said.",
  examples: [{
    source: `{% testimonial rating=4.5 product="Field Notes" %}
> It kept every observation of the voyage, and never once asked for a signal.

**Captain Nemo** — Commander, the Nautilus
{% /testimonial %}`,
  }, {
    title: "As a large quotation",
    source: `{% testimonial variant="quote" %}
> Eighty days, and not one page lost.

**Phileas Fogg** — Traveller
{% /testimonial %}`,
  }, {
    title: "As a plain aside",
    source: `{% testimonial variant="inline" %}
> I wrote the whole island down in it.

**Robinson Crusoe** — Mariner
{% /testimonial %}`,
  }],
});

/** Reads `**Name** — Role` or `— Name, Role`. */
function speakerIn(block: Child): { lead: Child[]; name: Child[]; role: Child[] } | undefined {
  if (!isElement(block, "p")) return undefined;
  const { lead, label, line } = takeLabel(trimStart(block.children, DASH));
  if (label) return { lead, name: [label], role: line };
  if (!DASH.test(textOf(block))) return undefined;
  const at = line.findIndex((child) => typeof child === "string" && child.includes(","));
  if (at < 0) return { lead, name: line, role: [] };
  const [before, after] = String(line[at]).split(/,\s*(.*)/s);
  return { lead, name: [...line.slice(0, at), before], role: [after, ...line.slice(at + 1)] };
}

function stars(rating: number, label: string): Element {
  return h(
    "p",
    { ref: "rating", style: styleOf({ "--rating": rating }) },
    h("span", { class: "rf-sr-only" }, label),
  );
}
