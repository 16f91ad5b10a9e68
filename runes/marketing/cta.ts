import { defineRune, h, type Rune } from "@refrakt/transform";
import { actions, actionsPart, preamble, preamblePart } from "../kit/mod.ts";
import { HEADER, LINKS } from "./section.ts";

export const cta: Rune = defineRune({
  name: "cta",
  aliases: ["call-to-action"],
  description: "A prompt to act: a headline, a line or two, and buttons or a command.",
  category: "Marketing",
  contentModel: {
    type: "sequence",
    fields: [
      HEADER,
      LINKS,
      {
        name: "after",
        match: "any",
        optional: true,
        greedy: true,
        description: "It shows as small print below the buttons.",
      },
    ],
  },
  transform: ({ header, links, after }, _attributes, context) =>
    h(
      "section",
      {},
      preamble(header, context).element,
      actions(links, context),
      after.length > 0 && h("div", { ref: "note" }, context.render(after)),
    ),
  identity: { contextModifiers: { hero: "in-hero", pricing: "in-pricing" } },
  uses: [preamblePart, actionsPart],
  css: /* css */ `
.rf-cta {
  padding: clamp(2rem, 6cqi, 3.5rem) clamp(1rem, 4cqi, 2.5rem);
  border: 1px solid var(--rf-color-border);
  border-radius: var(--rf-radius-lg);
  background: radial-gradient(80% 100% at 50% 0, var(--rf-color-primary-bg), transparent) var(--rf-color-surface);
  text-align: center;
}
.rf-cta--in-hero, .rf-cta--in-pricing { padding: var(--rf-spacing-md) 0; border: 0; background: none; }
.rf-cta__preamble { max-width: 36rem; margin-inline: auto; }
.rf-cta__headline { font-size: clamp(1.5rem, 4cqi, 2rem); letter-spacing: -0.025em; }
.rf-cta__actions { justify-content: center; }
.rf-cta__note { margin-block-start: var(--rf-spacing-md); color: var(--rf-color-muted); font-size: var(--rf-font-size-sm); }
`,
  authoringHints: "Ask for one thing. The first link is the main button. For the top of a page, use hero.",
  examples: [{
    source: `{% cta %}
## Bring your notes along

Import a folder of Markdown, and keep writing where you left off.

- [Import a folder](https://example.com/import)
- [Read the guide](https://example.com/guide)

Free for up to three notebooks.
{% /cta %}`,
  }],
});
