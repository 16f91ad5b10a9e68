import { createComponentRenderable, defineRune, h, type Rune } from "@refrakt/transform";
import type { Organization } from "schema-dts";
import { pillTone, samplePicture, split, splitLayout, splitPart } from "../kit/mod.ts";
import { addRelationships, RELATION_WORDS } from "./bond-list.ts";
import { CARD_MODEL, cardPart, readCard, sectionRune, tagList } from "./card.ts";
import { NAMED, registerName } from "./story.ts";

export const faction: Rune = defineRune({
  name: "faction",
  aliases: ["guild", "order"],
  description: "A group in a story. Its name links here from other pages, and its bonds are listed.",
  category: "Storytelling",
  base: splitLayout,
  attributes: {
    name: { type: "string", required: true, description: "Its name." },
    type: { type: "string", description: 'What kind of group it is, such as "guild".' },
    alignment: { type: "string", description: 'Where it stands, such as "lawful".' },
    size: { type: "string", description: "How large it is." },
    ...NAMED,
  },
  contentModel: CARD_MODEL,
  words: RELATION_WORDS,
  transform({ body }, attributes, context) {
    const { name, type, tags, layout } = attributes;
    const card = readCard(name, body, "faction-section", context);
    const scene = card.picture.length ? [h("div", { ref: "scene", "data-story": "scene" }, card.picture)] : [];
    const stacked = layout === "stacked" && !attributes["media-position"];
    return createComponentRenderable({
      tag: "article",
      attributes: { id: registerName("faction", name, attributes, context), "data-story": "card" },
      properties: { factionType: type },
      schema: {
        "@type": "Organization",
        name,
        description: card.description,
        image: card.image,
      } satisfies Organization,
      children: [
        split([card.name, stacked && scene], stacked ? [] : scene, attributes, [card.intro, card.sections]),
        tagList(tags),
      ],
    });
  },
  finish: addRelationships,
  identity: {
    modifiers: { factionType: {}, alignment: {}, size: {}, layout: {}, tags: { noBemClass: true } },
    structure: {
      badge: {
        tag: "div",
        before: true,
        conditionAny: ["factionType", "alignment", "size"],
        children: [
          { tag: "span", ref: "type-badge", metaText: "factionType" },
          { tag: "span", ref: "alignment-badge", metaText: "alignment" },
          { tag: "span", ref: "size-badge", metaText: "size" },
        ],
      },
    },
  },
  schemaOrg: { Organization: [] },
  uses: [cardPart, splitPart],
  css: /* css */ `.rf-faction__type-badge { ${pillTone("primary")} }`,
  examples: [{
    source: `{% faction name="The Wreckers" type="guild" alignment="chaotic" size="small" %}
They salvage what the sea brings in, and sometimes help it along.

## Goals

Keep the lighthouse dark through one more winter.

## Ranks

1. Beachcomber
2. Lantern-bearer
3. Tide captain
{% /faction %}`,
  }, {
    title: "Beside a picture",
    source: `{% faction name="The Tide Wardens" type="order" layout="split" %}
![Their shore](./faction-shore.svg)

They ring the bell before each flood.
{% /faction %}`,
    files: { "faction-shore.svg": samplePicture(200) },
  }, {
    title: "With the picture first",
    source: `{% faction name="The Hill Watch" type="order" layout="split-reverse" %}
![Their hills](./faction-hills.svg)

They light a fire when a sail is seen.
{% /faction %}`,
    files: { "faction-hills.svg": samplePicture(90) },
  }],
});

export const factionSection: Rune = sectionRune("faction");
