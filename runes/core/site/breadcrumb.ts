import { type Child, defineRune, type Element, encodePath, findAll, h, type Rune, textOf } from "@refrakt/transform";
import type { BreadcrumbList } from "schema-dts";

export const breadcrumb: Rune = defineRune({
  name: "breadcrumb",
  description: "A trail of links from the home page to this page, written as a list or made from its URL.",
  category: "Site",
  attributes: {
    separator: { type: "string", default: "/", description: "The text between one link and the next." },
    auto: { type: "boolean", default: false, description: "Makes the links from the folders that the page is in." },
  },
  contentModel: { type: "sequence", fields: [{ name: "lists", match: "list", optional: true, greedy: true }] },
  words: { label: "Breadcrumb" },
  transform({ lists }, { separator, auto }, { renderInside, words, warn }) {
    const steps = lists.flatMap(({ children }) => children).map(renderInside);
    if (!steps.length && !auto) warn("breadcrumb has no steps.", { hint: "Add a list of links, or set auto=true." });
    const root = h("nav", { "aria-label": words.label });
    return auto && !steps.length ? root : fill(root, steps, separator);
  },
  finish(root, { site, page }) {
    if (root.schema) return;
    const above = site.ancestors(page.url).map((
      { title, url },
    ) => [url ? h("a", { href: encodePath(url) }, title) : title]);
    fill(root, [...above, [page.title]], String(root.props!.separator));
  },
  schemaOrg: { BreadcrumbList: ["itemListElement"] },
  css: /* css */ `
.rf-breadcrumb { color: var(--rf-color-muted); font-size: var(--rf-font-size-sm); }
.rf-breadcrumb__items { display: flex; flex-wrap: wrap; margin: 0; padding: 0; list-style: none; }
.rf-breadcrumb__item { margin: 0; }
.rf-breadcrumb__item a { color: inherit; font-weight: inherit; text-decoration: none; }
.rf-breadcrumb__item a:hover { color: var(--rf-color-primary); }
.rf-breadcrumb__item[aria-current] { color: var(--rf-color-heading); font-weight: 500; }
.rf-breadcrumb__separator { margin-inline: var(--rf-spacing-sm); }
`,
  examples: [{
    source:
      '{% breadcrumb separator="›" %}\n- [Home](/)\n- [Guides](https://example.com/guides)\n- Deploying\n{% /breadcrumb %}',
  }],
});

function fill(root: Element, steps: Child[][], separator: string): Element {
  const listed = steps.map((step) => ({
    name: textOf(step),
    item: findAll(step, ({ name }) => name === "a")[0]?.attributes.href as string | undefined,
  }));
  root.schema = {
    "@type": "BreadcrumbList",
    // Search engines want a URL for every step but the last.
    itemListElement: listed.filter(({ item }, index) => item || index === steps.length - 1)
      .map((step, index) => ({ "@type": "ListItem", position: index + 1, ...step })),
  } satisfies BreadcrumbList;
  const items = steps.map((step, index) => {
    const isLast = index === steps.length - 1;
    const mark = !isLast && h("span", { ref: "separator", "aria-hidden": "true" }, separator);
    return h("li", { ref: "item", "aria-current": isLast && !listed[index].item && "page" }, step, mark);
  });
  root.children.unshift(h("ol", { ref: "items" }, items));
  return root;
}
