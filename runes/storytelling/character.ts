import { createComponentRenderable, defineRune, h, type Rune } from "@refrakt/transform";
import type { Person } from "schema-dts";
import { pillTone, samplePicture } from "../kit/mod.ts";
import { addRelationships, RELATION_WORDS } from "./bond-list.ts";
import { CARD_MODEL, cardPart, readCard, sectionRune, tagList } from "./card.ts";
import { NAMED, registerName } from "./story.ts";

export const character: Rune = defineRune({
  name: "character",
  aliases: ["npc", "pc"],
  description: "A character's profile. Their name links here from other pages, and their bonds are listed.",
  category: "Storytelling",
  attributes: {
    name: { type: "string", required: true, description: "Their name." },
    role: {
      type: "string",
      matches: ["protagonist", "antagonist", "supporting", "minor"],
      default: "supporting",
      description: "Their part in the story.",
    },
    status: {
      type: "string",
      matches: ["alive", "dead", "unknown", "missing"],
      default: "alive",
      description: "What has become of them. It is shown only if you set it.",
    },
    aliases: { type: "list", description: "Other names they go by, which link here too." },
    ...NAMED,
  },
  contentModel: CARD_MODEL,
  words: {
    protagonist: "Protagonist",
    antagonist: "Antagonist",
    supporting: "Supporting",
    minor: "Minor",
    alive: "Alive",
    dead: "Dead",
    unknown: "Fate unknown",
    missing: "Missing",
    aliases: "Also known as",
    ...RELATION_WORDS,
  },
  transform({ body }, attributes, context) {
    const { name, role, status, aliases = [], tags } = attributes;
    const { words, node } = context;
    const card = readCard(name, body, "character-section", context);
    const known = aliases.length > 0 &&
      h(
        "div",
        { ref: "aliases", "data-story": "byline", "data-autolink": "false" },
        `${words.aliases} ${aliases.join(", ")}`,
      );
    return createComponentRenderable({
      tag: "article",
      attributes: { id: registerName("character", name, attributes, context), "data-story": "card" },
      properties: { roleLabel: words[role], statusLabel: node.attributes.status && words[status] },
      schema: {
        "@type": "Person",
        name,
        alternateName: aliases,
        jobTitle: role,
        description: card.description,
        image: card.image,
      } satisfies Person,
      children: [
        h(
          "div",
          { ref: "header" },
          card.picture.length > 0 && h("div", { ref: "portrait" }, card.picture),
          h("div", {}, card.name, known),
        ),
        card.intro,
        card.sections,
        tagList(tags),
      ],
    });
  },
  finish: (root, context) => addRelationships(root, context),
  identity: {
    modifiers: { role: {}, status: {}, aliases: { noBemClass: true }, tags: { noBemClass: true } },
    contentWrapper: { tag: "div", ref: "content" },
    structure: {
      badge: {
        tag: "div",
        before: true,
        children: [
          { tag: "span", ref: "role-badge", metaText: "roleLabel" },
          { tag: "span", ref: "status-badge", metaText: "statusLabel" },
        ],
      },
    },
  },
  schemaOrg: { Person: [] },
  uses: [cardPart],
  css: /* css */ `
.rf-character__header { display: flex; align-items: center; gap: var(--rf-spacing-md); }
.rf-character__header > * { min-width: 0; }
.rf-character__portrait { flex: none; width: clamp(4rem, 16vw, 5.5rem); }
.rf-character__portrait img { display: block; width: 100%; aspect-ratio: 1; border-radius: var(--rf-radius-full); object-fit: cover; }
.rf-character--dead .rf-character__portrait { filter: grayscale(1); }
.rf-character--protagonist .rf-character__role-badge { ${pillTone("primary")} }
.rf-character--antagonist .rf-character__role-badge { ${pillTone("danger")} }
.rf-character--alive .rf-character__status-badge { ${pillTone("success")} }
.rf-character--missing .rf-character__status-badge { ${pillTone("warning")} }
`,
  authoringHints: "Names link in their exact letter case. Set autoLink=false for one that is also a common word.",
  examples: [{
    source:
      `{% character name="Odile Marsh" role="protagonist" status="alive" aliases="The Lamplighter" tags="harbour, book one" %}
![A beacon hill at dusk](./character-odile.svg)

Keeper of the last lighthouse on the Drowned Coast.

## Wants

To learn who put out the light on the night the fleet was lost.

## Carries

- A brass key that fits no door she knows
- Her mother's tide tables
{% /character %}`,
    files: { "character-odile.svg": samplePicture(230, 400, 400) },
  }],
});

export const characterSection: Rune = sectionRune("character");
