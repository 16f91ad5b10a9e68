import {
  type Child,
  createComponentRenderable,
  defineRune,
  type Element,
  findAll,
  h,
  isElement,
  type Rune,
  runeOf,
  type Section,
  textOf,
} from "@refrakt/transform";
import type { Offer, Product } from "schema-dts";
import { picturesIn, preamble, preamblePart, sliceText, takePreamble, takeSchemas, valueText } from "../kit/mod.ts";
import { priceOffers, splitPeriod } from "./offer.ts";
import { css, tierCss } from "./pricing.css.ts";
import { OPENING } from "./section.ts";

/** The dash between a tier's name and its price, and all after it. */
const PRICE = /(?:\s*—\s*|\s+(?:–|--?)\s+)(.*)$/;

export const pricing: Rune = defineRune({
  name: "pricing",
  description: "Plans side by side, each with a price and what it includes.",
  category: "Marketing",
  contentModel: {
    type: "sections",
    fields: [OPENING],
    headingExtract: { fields: [{ name: "price", pattern: PRICE }, { name: "name", pattern: "remainder" }] },
    emitTag: "tier",
    emitAttributes: { name: "$name", price: "$price" },
  },
  transform({ opening, sections }, _attributes, context) {
    const [first, ...later] = sections;
    const isHeadline = later.length > 0 && later.every(hasPrice) && isIntroduction(first);
    const [header, others] = takePreamble(isHeadline ? [...opening, first.heading!, ...first.body] : opening);
    const intro = preamble(header, context);
    const between = context.render(others);
    const tiers = context.render((isHeadline ? later : sections).map(({ node }) => node));
    if (!tiers.length) context.warn("pricing has no tiers.", { hint: "Add a heading such as ## Team — $12/month." });

    priceOffers(findAll(tiers, (element) => runeOf(element) === "tier"), context);
    const offers = takeSchemas<Offer>(tiers, "tier");
    return createComponentRenderable({
      tag: "section",
      schema: {
        "@type": "Product",
        name: intro.title,
        description: intro.description,
        image: intro.image,
        offers,
      } satisfies Product,
      children: [intro.element, between, h("div", { ref: "tiers" }, tiers)],
    });
  },
  identity: { defaultWidth: "wide" },
  schemaOrg: { Product: ["name", "offers"] },
  uses: [preamblePart],
  css,
  authoringHints:
    "Write each tier's heading as Name — Price. A link alone in a paragraph is its button. To feature a tier, write it as a tier tag.",
  examples: [{
    source: `{% pricing %}
## Plans for every party

Change or cancel at any time.

### Solo — Free

- Three notebooks
- Offline maps
- ~~Shared editing~~

[Start writing](https://example.com/start)

{% tier name="Crew" price="$8/month" featured=true %}
- Any number of notebooks
- Offline maps
- Shared editing

[Try it for a month](https://example.com/trial)
{% /tier %}

### Expedition — Custom

- All that Crew has
- Your own server

[Talk to us](https://example.com/contact)
{% /pricing %}`,
  }],
});

const hasPrice = ({ heading, values }: Section): boolean => !heading || Boolean(values.price);

/** A first heading with no price and only text under it is the headline, even at the tiers' own level. */
function isIntroduction({ heading, values, body }: Section): boolean {
  const isText = body.every(({ type }) => type === "paragraph");
  return heading !== undefined && !values.price && isText && !/^free$/i.test(values.name ?? "");
}

export const tier: Rune = defineRune({
  name: "tier",
  parent: "pricing",
  description: "One plan in a pricing table.",
  attributes: {
    name: { type: "string", required: true, description: "The plan's name." },
    price: { type: "string", description: "As it should show, such as $19/month or Custom." },
    priceMonthly: { type: "string", description: "An older name for price." },
    currency: {
      type: "string",
      matches: /^[A-Za-z]{3}$/,
      description: "An ISO code such as SEK, for search engines. The default comes from the price's sign.",
    },
    featured: { type: "boolean", default: false, description: "Marks it as the one to choose." },
  },
  words: { featured: "Recommended" },
  transform({ body }, { name, featured, currency, ...attributes }, context) {
    const { node, render, words } = context;
    const written = attributes.price ?? attributes.priceMonthly;
    const [main, period] = splitPeriod(written ?? "");
    const [heading] = render(node.slots.heading);
    const [title, formatted] = isElement(heading) ? cutHeading(heading) : [h("p", {}, name)];
    const content = render(body);
    const button = content.map(loneLink).findLast(Boolean);
    if (button) button.attributes.class = featured ? "rf-button rf-button--primary" : "rf-button";
    const last = content.at(-1);
    const root = createComponentRenderable({
      properties: { priceText: isElement(heading) ? PRICE.exec(valueText(heading))?.[1] : written, currency },
      refs: { name: title, action: isElement(last) && loneLink(last) ? last : undefined },
      schema: { "@type": "Offer", name } satisfies Offer,
      children: [
        h("div", { ref: "header" }, title, featured && h("p", { ref: "badge" }, words.featured)),
        (written || formatted) &&
        h("p", { ref: "price" }, formatted ?? [main, period && h("span", { ref: "period" }, period)]),
        content,
      ],
    });
    if (context.parent !== "pricing") priceOffers([root], context);
    return root;
  },
  identity: { modifiers: { featured: {} } },
  css: tierCss,
});

/** Cuts a heading at its dash, keeping the formatting on both sides. A price that is plain text is not given back. */
function cutHeading(heading: Element): [title: Element, price?: Child[]] {
  const { children } = heading;
  const dash = PRICE.exec(textOf(children));
  if (!dash) return [heading];
  const start = dash.input.length - dash[1].length;
  const price = [...picturesIn(sliceText(children, dash.index, start)), ...sliceText(children, start, Infinity)];
  return [
    { ...heading, children: sliceText(children, 0, dash.index) },
    price.some((child) => isElement(child)) ? price : undefined,
  ];
}

function loneLink(block: Child): Element | undefined {
  const [link, ...others] = isElement(block, "p") ? block.children.filter((child) => child !== "") : [];
  return isElement(link, "a") && !others.length ? link : undefined;
}
