import {
  defineRune,
  type Element,
  encodePath,
  findAll,
  type FinishContext,
  folderOf,
  h,
  isExternalUrl,
  type Rune,
  runeOf,
} from "@refrakt/transform";
import { linksOf } from "./nav-links.ts";
import { labelOf, pagesNamed } from "./nav-names.ts";

type Side = "prev" | "next";

export const pagination: Rune = defineRune({
  name: "pagination",
  description: "Links to the previous and the next page.",
  category: "Site",
  extra: true,
  body: "none",
  attributes: {
    auto: {
      type: "boolean",
      description:
        "Takes the pages from the sidebar's order, or else the folder's. It is on unless you set prev or next.",
    },
    scope: {
      type: "string",
      matches: ["siblings", "section"],
      description: "Links only to pages in the same folder, or in the same top-level folder.",
    },
    prev: { type: "string", description: "The previous page: the end of its URL, a path or a URL." },
    next: { type: "string", description: "The next page: the end of its URL, a path or a URL." },
    "prev-label": { type: "string", description: "Text in place of the previous page's title." },
    "next-label": { type: "string", description: "Text in place of the next page's title." },
  },
  words: { label: "Previous and next pages", prev: "Previous", next: "Next" },
  transform: (_content, _attributes, { words }) => h("nav", { "aria-label": words.label }),
  finish(root, context) {
    const props = root.props as Partial<Record<Side | `${Side}-label` | "scope", string>> & { auto?: boolean };
    const isAuto = props.auto ?? !(props.prev || props.next);
    const found = isAuto ? neighbours(props.scope, context) : {};
    for (const side of ["prev", "next"] as const) {
      const url = props[side] ? urlNamed(props[side], root, context) : found[side];
      if (!url) continue;
      const page = context.site.page(url);
      const title = props[`${side}-label`] ?? (page ? labelOf(page) : url);
      const link = { ref: side, rel: side, href: page ? encodePath(url) : url };
      root.children.push(h("a", link, h("small", { ref: "label" }, context.words[side]), " ", title));
    }
    root.attributes.hidden = !root.children.length;
  },
  css: /* css */ `
.rf-pagination { display: grid; grid-template-columns: repeat(2, minmax(0, 1fr)); gap: var(--rf-spacing-md); }
.rf-pagination > a { padding: 0.75rem 1rem; border: 1px solid var(--rf-color-border); border-radius: var(--rf-radius-md); color: var(--rf-color-heading); font-size: 0.9375rem; font-weight: 550; line-height: 1.4; text-decoration: none; }
.rf-pagination > a:hover { border-color: var(--rf-color-primary); color: var(--rf-color-primary); }
.rf-pagination__next { grid-column: 2; text-align: end; }
.rf-pagination__label { display: block; margin-block-end: 0.125rem; color: var(--rf-color-muted); font-size: var(--rf-font-size-xs); font-weight: 400; }
`,
  authoringHints: "The docs layout has these links already. Use it in other layouts, or to choose the pages yourself.",
  examples: [{
    source: '{% pagination prev="install" next="deploy" /%}',
    files: { "install.md": "# Install", "deploy.md": "# Deploy a site" },
  }],
});

/** Of the pages that have a name, the nearest. What names no page is left as a link, and checked as one. */
function urlNamed(name: string, root: Element, context: FinishContext): string {
  if (isExternalUrl(name) || name.includes("#")) return name;
  const pages = pagesNamed(name, root.place?.file ?? context.page.file, context);
  const isNear = (url: string): boolean => url.startsWith(`${folderOf(context.page.url)}/`);
  return (pages.find(({ url }) => isNear(url)) ?? pages[0])?.url ?? name;
}

function neighbours(scope: string | undefined, context: FinishContext): Partial<Record<Side, string>> {
  const { site, page, regions } = context;
  const paths = findAll(regions.nav ?? [], (element) => runeOf(element) === "nav")
    .flatMap((nav) => linksOf(nav, context)).map(({ path }) => path ?? "").filter((path) => site.page(path));
  // A page that is linked twice counts where it comes last, since shortcuts stand at the top.
  const inNav = [...new Set(paths.reverse())].reverse();
  const isInScope = (url = ""): boolean =>
    scope === "section" ? url.split("/")[1] === page.url.split("/")[1] : folderOf(url) === folderOf(page.url);
  if (!inNav.includes(page.url) && scope === "section") {
    const { previous, next } = site.neighbours(page.url);
    const [before, after] = [previous?.url, next?.url].map((url) => isInScope(url) ? url : undefined);
    return { prev: before, next: after };
  }
  const order = inNav.includes(page.url)
    ? inNav.filter((url) => !scope || isInScope(url))
    : site.children(folderOf(page.url) || "/").flatMap(({ url }) => url ?? []);
  const at = order.indexOf(page.url);
  return at < 0 ? {} : { prev: order[at - 1], next: order[at + 1] };
}
