import { defineRune, findAll, type Rune, runeOf } from "@refrakt/transform";
import { type DesignTokens, tokenSheet, tokenSheetPart } from "./token-list.ts";

const SOURCES = ["palette", "typography", "spacing"];

export const designContext: Rune = defineRune({
  name: "design-context",
  description: "A card of design tokens, which sandboxes anywhere on the site get as CSS custom properties.",
  category: "Design",
  attributes: {
    title: { type: "string", description: "A title at the top of the card." },
    scope: {
      type: "string",
      default: "default",
      description: "The name that a sandbox's context asks for. Sandboxes that name none get the default.",
    },
  },
  contentModel: {
    type: "custom",
    description: "Put palette, typography and spacing runes inside it, with any text between them.",
  },
  transform({ body }, { title, scope }, { render, register, warn }) {
    const content = render(body);
    const sheets = findAll(content, (element) => SOURCES.includes(runeOf(element) ?? ""))
      .map(({ props }) => props as Partial<DesignTokens>);
    if (!sheets.length) {
      warn("design-context has no tokens.", { hint: `Put one of these in it: ${SOURCES.join(", ")}.` });
    }
    const data = {
      tokens: Object.assign({}, ...sheets.map(({ tokens }) => tokens)),
      fonts: [...new Set(sheets.flatMap(({ fonts }) => fonts ?? []))],
    };
    register({ type: "design-context", id: scope, data });
    return tokenSheet(title, content, data);
  },
  finish({ props, place }, { site, page, warn }) {
    const first = site.getById("design-context", String(props!.scope));
    if (!first?.place || (first.place.file === place?.file && first.place.line === place.line)) return;
    const others = first.sourceUrl === page.url ? "sandboxes" : "sandboxes on other pages";
    warn(`${first.place.file}:${first.place.line} also has the scope "${first.id}", and ${others} get that one.`, {
      hint: "Give each design-context a scope of its own.",
    });
  },
  uses: [tokenSheetPart],
  css: /* css */ `
.rf-design-context { padding: clamp(1rem, 4vw, 1.5rem); border: 1px solid var(--rf-color-border); border-radius: var(--rf-radius-lg); }
.rf-design-context__title { font-size: var(--rf-font-size-xl); }
.rf-design-context > .rf-tokens + .rf-tokens { padding-block-start: var(--rf-spacing-lg); border-block-start: 1px solid var(--rf-color-border); }
`,
  authoringHints: 'With framework="tailwind", a sandbox also gets the tokens as utilities, such as bg-lagoon.',
  examples: [{
    source: `{% design-context title="Harbour" scope="harbour" %}
{% palette %}
- Lagoon: #0f766e
- Foam: #f0fdfa
{% /palette %}

{% spacing %}
## Radius
- card: 14px
{% /spacing %}
{% /design-context %}

{% sandbox context="harbour" label="A card in the Harbour tokens" %}
<div style="padding: 1rem; border-radius: var(--radius-card); background: var(--color-lagoon); color: var(--color-foam)">
  This card takes its colours and its corners from the tokens above.
</div>
{% /sandbox %}`,
  }],
});
