import { defineRune, type Element, h, type Rune, type RuneContext, styleOf } from "@refrakt/transform";
import {
  type Entry,
  renderTokenLists,
  splitValues,
  tokenCaption,
  tokenName,
  tokenSheet,
  tokenSheetPart,
} from "./token-list.ts";

const PROPERTIES = { spacing: "width", radius: "border-radius", shadow: "box-shadow" };

const inPixels = (value: string): string => /^[\d.]+$/.test(value) && Number(value) ? `${value}px` : value;

/** Replaces the `scale` entry with its steps. A bare number there is that many of the `unit`. */
function withSteps(entries: Entry[]): Entry[] {
  const unit = inPixels(entries.find(({ name }) => /^unit$/i.test(name))?.value ?? "1px");
  const [, size, suffix] = /^([\d.]+)([a-z%]+)$/i.exec(unit) ?? [];
  const times = (count: string): string =>
    size ? `${Number((Number(size) * Number(count)).toPrecision(10))}${suffix}` : `calc(${unit} * ${count})`;
  return entries.flatMap((entry) => {
    if (!/^scale$/i.test(entry.name)) return entry;
    return splitValues(entry.value).map((step, index) => (
      { ...entry, name: step, value: Number.isNaN(Number(step)) ? step : times(step), notes: index ? [] : entry.notes }
    ));
  });
}

function checkedLength({ value, node }: Entry, { css, warn }: Pick<RuneContext, "css" | "warn">): string | undefined {
  if (/^(-?[\d.]|[a-z]+\()/i.test(value)) return css(inPixels(value));
  warn(`"${value}" is not a length.`, { at: node, hint: "Write it like 8px or 0.5rem." });
}

export const spacing: Rune = defineRune({
  name: "spacing",
  description: "A spacing scale, corner radii and shadows, each drawn at its size.",
  category: "Design",
  attributes: { title: { type: "string", description: "A title above the tokens." } },
  contentModel: {
    type: "custom",
    description:
      "Write list items as name: value, under the headings Spacing, Radius and Shadows. Under Spacing, the item named scale lists multiples of the one named unit.",
  },
  transform({ body }, { title }, context) {
    const tokens: Record<string, string> = {};
    const content = renderTokenLists(body, context, "md: 8px", (entries, heading) => {
      const kind = /radi(us|i)|corner|round/i.test(heading)
        ? "radius"
        : /shadow|elevation/i.test(heading)
        ? "shadow"
        : "spacing";
      const draw = (entry: Entry): Element => {
        const value = kind === "shadow" ? context.css(entry.value) : checkedLength(entry, context);
        if (value) tokens[tokenName(kind, entry.name)] = value;
        const sample = h("div", { ref: "sample", style: styleOf({ [PROPERTIES[kind]]: value }) });
        return h("div", { ref: "item" }, tokenCaption(entry), sample);
      };
      const group = { spacing: "scale", radius: "radii", shadow: "shadows" }[kind];
      return h("div", { ref: group }, (kind === "spacing" ? withSteps(entries) : entries).map(draw));
    });
    return tokenSheet(title, content, { tokens });
  },
  uses: [tokenSheetPart],
  css: /* css */ `
.rf-spacing__scale { display: grid; grid-template-columns: fit-content(50%) minmax(0, 1fr); gap: 0.375rem var(--rf-spacing-md); }
.rf-spacing__scale > * { display: grid; grid-column: 1 / -1; grid-template-columns: subgrid; align-items: center; }
.rf-spacing__scale .rf-tokens__caption { display: flex; flex-wrap: wrap; align-items: baseline; justify-content: space-between; gap: 0 var(--rf-spacing-md); }
.rf-spacing__scale .rf-spacing__sample { width: 0; max-width: 100%; height: 1rem; border-radius: 2px; background: var(--rf-color-primary); }
.rf-spacing__radii, .rf-spacing__shadows { display: grid; grid-template-columns: repeat(auto-fill, minmax(5.5rem, 1fr)); gap: var(--rf-spacing-md); }
:is(.rf-spacing__radii, .rf-spacing__shadows) > .rf-spacing__item { display: flex; flex-direction: column-reverse; justify-content: start; gap: var(--rf-spacing-sm); }
.rf-spacing__radii .rf-spacing__sample { width: 4rem; height: 4rem; border: 1.5px solid var(--rf-color-primary); background: var(--rf-color-primary-bg); }
/* Shadows are made for light pages, and would vanish on a dark one. */
.rf-spacing__shadows {
  grid-template-columns: repeat(auto-fit, minmax(9rem, 1fr));
  gap: var(--rf-spacing-lg);
  padding: var(--rf-spacing-lg);
  border-radius: var(--rf-radius-md);
  background: var(--rf-color-surface);
  color: var(--rf-color-text);
  color-scheme: light;
}
.rf-spacing__shadows .rf-spacing__sample { height: 4rem; margin-block-end: var(--rf-spacing-sm); border-radius: var(--rf-radius-md); background: var(--rf-color-bg); }
`,
  authoringHints:
    "In a design-context, these become --spacing-unit, --spacing-<step>, --radius-<name> and --shadow-<name>.",
  examples: [{
    source: `{% spacing title="Harbour layout" %}
## Spacing
- unit: 6px
- scale: 1, 2, 4, 8, 16

## Radius
- tag: 3px
- card: 14px
- round: 50%

## Shadows
- resting: 0 1px 3px rgb(0 0 0 / 0.15)
- lifted: 0 8px 20px rgb(0 0 0 / 0.14)
{% /spacing %}`,
  }],
});
