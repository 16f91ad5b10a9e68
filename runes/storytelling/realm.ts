import { createComponentRenderable, defineRune, findAll, h, type Rune } from "@refrakt/transform";
import type { Place } from "schema-dts";
import { pillTone, samplePicture, split, splitLayout, splitPart, termNamed } from "../kit/mod.ts";
import { addRelationships, RELATION_WORDS } from "./bond-list.ts";
import { CARD_MODEL, cardPart, readCard, sectionRune, tagList } from "./card.ts";
import { NAMED, nameLink, registerName, storyOf } from "./story.ts";

export const realm: Rune = defineRune({
  name: "realm",
  aliases: ["location", "place"],
  description: "A place in a story. Its name links here from other pages.",
  category: "Storytelling",
  base: splitLayout,
  attributes: {
    name: { type: "string", required: true, description: "Its name." },
    type: { type: "string", description: 'What kind of place it is, such as "city".' },
    scale: { type: "string", description: 'How large it is, such as "region".' },
    parent: { type: "string", description: "The name of the realm that it lies in." },
    ...NAMED,
  },
  contentModel: CARD_MODEL,
  words: { place: "Place", parent: "Part of", ...RELATION_WORDS },
  transform({ body }, attributes, context) {
    const { name, type, parent, tags, layout } = attributes;
    const { words } = context;
    const card = readCard(name, body, "realm-section", context);
    const within = parent &&
      h("div", { "data-story": "byline" }, `${words.parent} `, h("span", { ref: "parent" }, parent));
    const scene = card.picture.length ? [h("div", { ref: "scene", "data-story": "scene" }, card.picture)] : [];
    const stacked = layout === "stacked" && !attributes["media-position"];
    return createComponentRenderable({
      tag: "article",
      attributes: { id: registerName("realm", name, attributes, context), "data-story": "card" },
      properties: { realmType: type ?? "place", typeLabel: type ?? words.place },
      schema: {
        "@type": "Place",
        name,
        additionalType: type,
        description: card.description,
        image: card.image,
        containedInPlace: { "@type": "Place", name: parent },
      } satisfies Place,
      children: [
        split([card.name, within, stacked && scene], stacked ? [] : scene, attributes, [card.intro, card.sections]),
        tagList(tags),
      ],
    });
  },
  finish(root, context) {
    addRelationships(root, context);
    const name = root.props!.parent as string | undefined;
    if (!name) return;
    const [label] = findAll(root, ({ attributes }) => attributes["data-name"] === "parent");
    label.children = [nameLink({ name, place: termNamed(storyOf(context.site).names, name) }, context.page.url)];
  },
  identity: {
    modifiers: { realmType: {}, scale: {}, layout: {}, parent: { noBemClass: true }, tags: { noBemClass: true } },
    structure: {
      badge: {
        tag: "div",
        before: true,
        children: [
          { tag: "span", ref: "type-badge", metaText: "typeLabel" },
          { tag: "span", ref: "scale-badge", metaText: "scale" },
        ],
      },
    },
  },
  schemaOrg: { Place: [] },
  uses: [cardPart, splitPart],
  css: /* css */ `.rf-realm__type-badge { ${pillTone("primary")} }`,
  examples: [{
    source: `{% realm name="Saltmere" type="port" scale="town" parent="The Drowned Coast" layout="split" %}
![Hills above a grey sea](./realm-saltmere.svg)

A town on stilts, where the streets flood twice a day.

## Sights

- The bell that rings under water
- A market held in boats
{% /realm %}`,
    files: { "realm-saltmere.svg": samplePicture(190) },
  }, {
    title: "With the picture above",
    source: `{% realm name="Highfold" type="pasture" %}
![Green slopes](./realm-highfold.svg)

Sheep outnumber the stones here, though not by much.
{% /realm %}`,
    files: { "realm-highfold.svg": samplePicture(110, 800, 300) },
  }, {
    title: "With the picture first",
    source: `{% realm name="Emberwaste" type="desert" layout="split-reverse" %}
![Red dunes](./realm-emberwaste.svg)

The sand stays warm until midnight.
{% /realm %}`,
    files: { "realm-emberwaste.svg": samplePicture(10) },
  }],
});

export const realmSection: Rune = sectionRune("realm");
