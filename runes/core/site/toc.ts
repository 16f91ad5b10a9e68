import { defineRune, type Element, h, type Heading, type Rune } from "@refrakt/transform";

export const toc: Rune = defineRune({
  name: "toc",
  aliases: ["table-of-contents"],
  description: "A table of contents, from the page's headings.",
  category: "Site",
  body: "none",
  attributes: {
    depth: { type: "number", default: 3, min: 2, max: 6, description: "The deepest heading level to list." },
    ordered: { type: "boolean", default: false, description: "Numbers the entries." },
  },
  words: { label: "Contents" },
  transform: (_content, _attributes, { words }) => h("nav", { "aria-label": words.label }),
  finish(element, { page }) {
    const { depth, ordered } = element.props as { depth: number; ordered: boolean };
    const headings = page.headings.filter(({ level, outline }) => outline && level > 1 && level <= depth);
    if (headings.length) element.children.push(list(headings, ordered));
  },
  css: /* css */ `
.rf-toc { padding-inline-start: var(--rf-spacing-md); border-inline-start: 2px solid var(--rf-color-border); font-size: var(--rf-font-size-sm); }
.rf-toc__list { margin: 0; }
ul.rf-toc__list { padding: 0; list-style: none; }
.rf-toc__item { margin-block: var(--rf-spacing-xs); }
.rf-toc__item > .rf-toc__list { padding-inline-start: 1.25em; }
.rf-toc__link { display: inline-block; min-height: 1.5rem; color: var(--rf-color-text); text-decoration: none; }
.rf-toc__link:hover { color: var(--rf-color-primary); }
`,
  examples: [{ source: "{% toc /%}\n\n## Pack\n\n### For rain\n\n### For sun\n\n## Set out" }],
});

/** Each heading takes the deeper ones that follow it as its own list. */
function list(headings: Heading[], ordered: boolean): Element {
  const groups: Heading[][] = [];
  for (const heading of headings) {
    if (groups.length && heading.level > groups.at(-1)![0].level) groups.at(-1)!.push(heading);
    else groups.push([heading]);
  }
  const items = groups.map(([{ id, text }, ...deeper]) =>
    h(
      "li",
      { ref: "item" },
      h("a", { ref: "link", href: `#${encodeURIComponent(id)}` }, text),
      deeper.length > 0 && list(deeper, ordered),
    )
  );
  return h(ordered ? "ol" : "ul", { ref: "list" }, items);
}
