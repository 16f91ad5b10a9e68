import { defineRune, h, isElement, type Rune } from "@refrakt/transform";

export const bar: Rune = defineRune({
  name: "bar",
  description: "One row, with content at its start and at its end.",
  category: "Layout",
  extra: true,
  contentModel: {
    type: "delimited",
    zones: [
      { name: "start", fields: [{ name: "body", match: "any", optional: true, greedy: true }] },
      { name: "end", fields: [{ name: "body", match: "any", optional: true, greedy: true }] },
    ],
  },
  transform({ start, end }, _attributes, { render }) {
    const groups = Object.entries({ start, end }).map(([ref, { body }]) => {
      const children = render(body);
      const [only] = children;
      const content = children.length === 1 && isElement(only, "p") ? only.children : children;
      return content.length > 0 && h("div", { ref }, content);
    });
    return h("div", { "data-zone-layout": "bar" }, groups);
  },
  css: /* css */ `
.rf-bar { display: flex; flex-wrap: wrap; align-items: center; gap: var(--rf-spacing-xs) var(--rf-spacing-md); margin-block: var(--rf-spacing-sm); color: var(--rf-color-muted); font-size: var(--rf-font-size-sm); }
.rf-bar:first-child { margin-block-start: 0; }
.rf-bar:last-child { margin-block-end: 0; }
.rf-bar__end { margin-inline-start: auto; }
`,
  examples: [{
    source: `{% bar %}
Route 14, the ridge path

---

{% badge sentiment="positive" %}Open{% /badge %}
{% /bar %}`,
  }],
});
