import { createComponentRenderable, defineRune, h, icon, plainText, type Rune } from "@refrakt/transform";
import type { Article } from "schema-dts";
import { pillTone } from "../kit/mod.ts";
import { bond } from "./bond.ts";
import { belowName, cardPart, tagList, takeName } from "./card.ts";
import { NAMED, registerName } from "./story.ts";

export const lore: Rune = defineRune({
  name: "lore",
  aliases: ["legend", "myth"],
  description: "A legend, a history or another fact of a story's world, which you can hide as a spoiler.",
  category: "Storytelling",
  attributes: {
    title: { type: "string", required: true, description: "Its title." },
    category: { type: "string", description: 'What kind it is, such as "prophecy".' },
    spoiler: { type: "boolean", default: false, description: "Hides all but the title until the reader asks." },
    ...NAMED,
  },
  words: { spoiler: "Spoiler", show: "Show", hide: "Hide" },
  transform({ body }, attributes, context) {
    const { title, category, spoiler, tags } = attributes;
    const { words } = context;
    for (const node of spoiler ? context.node.walk() : []) {
      if (node.tag === bond.name || bond.aliases!.includes(node.tag!)) node.attributes.secret ??= true;
    }
    const [name, nodes] = takeName(title, body, context);
    const text = h("div", { ref: "body" }, belowName(name, context.render(nodes)), tagList(tags));
    const summary = h(
      "summary",
      {},
      icon("eye-off"),
      words.spoiler,
      " ",
      h("span", { ref: "show" }, words.show),
      h("span", { ref: "hide" }, words.hide),
    );
    return createComponentRenderable({
      tag: "article",
      attributes: { id: registerName("lore", title, attributes, context), "data-story": "card" },
      schema: {
        "@type": "Article",
        headline: title,
        articleSection: category,
        // A search result must not give a spoiler away.
        description: spoiler ? undefined : plainText(nodes.find(({ type }) => type === "paragraph")),
        keywords: spoiler ? undefined : tags,
      } satisfies Article,
      children: [name, spoiler ? h("details", { ref: "spoiler", "data-nosnippet": true }, summary, text) : text],
    });
  },
  identity: {
    modifiers: { category: {}, spoiler: {}, tags: { noBemClass: true } },
    contentWrapper: { tag: "div", ref: "content" },
    structure: {
      badge: {
        tag: "div",
        before: true,
        condition: "category",
        children: [{ tag: "span", ref: "category-badge", metaText: "category" }],
      },
    },
  },
  schemaOrg: { Article: [] },
  uses: [cardPart],
  css: /* css */ `
.rf-lore { background: var(--rf-color-surface); }
.rf-lore__category-badge { ${pillTone("primary")} }
.rf-lore__name, .rf-lore__body { font-family: var(--rf-font-serif); }
.rf-lore__body { margin-block-start: 0.75rem; font-size: 1.0625rem; }
.rf-lore__body > blockquote { border-color: var(--rf-color-primary); }
.rf-lore__tags { font-family: var(--rf-font-sans); }
.rf-lore__spoiler { margin: var(--rf-spacing-md) 0 0; padding: 0; border: 0; background: none; }
.rf-lore__spoiler > summary {
  display: flex;
  align-items: center;
  gap: var(--rf-spacing-sm);
  padding: 0.625rem 0.875rem;
  border: 1px dashed var(--rf-color-border-strong);
  border-radius: var(--rf-radius-md);
  color: var(--rf-color-muted);
  font-size: var(--rf-font-size-sm);
  font-weight: 550;
  list-style: none;
}
.rf-lore__spoiler > summary::-webkit-details-marker { display: none; }
.rf-lore__spoiler > summary:hover { border-color: var(--rf-color-primary); }
.rf-lore__show, .rf-lore__hide { margin-inline-start: auto; color: var(--rf-color-primary); }
[open] > * > .rf-lore__show, :not([open]) > * > .rf-lore__hide { display: none; }
@media print {
  .rf-lore__spoiler::details-content { content-visibility: visible; }
  .rf-lore__show, .rf-lore__hide { display: none; }
}
`,
  authoringHints: "The title of a spoiler is always shown, so keep the secret out of it.",
  examples: [{
    source: `{% lore title="The Ninth Wave" category="legend" %}
Fishers count the waves aloud, and fall silent after the eighth.

> Eight for the boat and eight for the shore, and one for the bell that rings no more.
{% /lore %}

{% lore title="Who put out the light" category="secret" spoiler=true %}
It was the keeper herself, to hide the town from the fleet.
{% /lore %}`,
  }],
});
