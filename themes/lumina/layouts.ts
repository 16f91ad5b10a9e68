import { type Content, h, isElement, type Layout, type LayoutPage, toChildren } from "@refrakt/transform";
import { copyTemplate, main } from "./frame/article.ts";
import { banner } from "./frame/banner.ts";
import { framePart } from "./frame/frame.behavior.ts";
import { header, readHeader } from "./frame/header.ts";
import { linksIn } from "./frame/links.ts";
import { menu, siteNav } from "./frame/menu.ts";
import { backlinks, copyMarkdown, pageFacts } from "./frame/page-tools.ts";
import { postIntro, postOf, postPager } from "./frame/post.ts";
import { breadcrumbs, outline, pager } from "./frame/wayfinding.ts";
import { searchDialog } from "./search/markup.ts";

function frame(name: string, input: LayoutPage, content: Content): Content {
  const { regions, config, words, use } = input;
  use(framePart);
  const top = readHeader(input);
  const isDocs = name === "docs";
  // Outside the docs layout, a header with links of its own is navigation enough.
  const needsNav = isDocs || regions.nav?.length || !linksIn(top.links).length;
  const sidebar = menu(input, top.links, [needsNav ? siteNav(input) : undefined, isDocs && regions.sidebar]);
  return h(
    "div",
    { class: `rf-layout rf-layout--${name}`, "data-prefetch": config.prefetch !== false },
    h("a", { class: "rf-skip rf-button", href: "#rf-main" }, words.skip),
    banner(input),
    header(input, top, sidebar !== undefined),
    h(
      "div",
      { class: "rf-columns" },
      sidebar,
      h("div", { class: input.page.frontmatter.wide ? "rf-page rf-page--wide" : "rf-page" }, content),
    ),
    !isDocs && regions.sidebar && h("aside", { class: "rf-aside", "aria-label": words.aside }, regions.sidebar),
    regions.footer && h("footer", { class: "rf-footer" }, regions.footer),
    config.search !== false && searchDialog(input),
    copyTemplate(input),
  );
}

/** What follows the content. A landing page, which has sections as wide as the window, ends as its author ends it. */
function pageEnd(input: LayoutPage, links: Content, mayBeLanding = false): Content {
  const isLanding = mayBeLanding &&
    input.content.children.some((child) => isElement(child) && child.attributes["data-width"] === "full");
  const parts = toChildren([!isLanding && [pageFacts(input), backlinks(input)], links]);
  return parts.length > 0 && h("div", { class: "rf-page-end" }, parts);
}

/** Lumina's layouts, by the names that route rules use. */
export const layouts: Record<string, Layout> = {
  default: (input) => frame("default", input, [main(input), pageEnd(input, input.regions.pagination, true)]),
  docs: (input) =>
    frame("docs", input, [
      outline(input),
      breadcrumbs(input),
      copyMarkdown(input),
      main(input, postOf(input) && postIntro(input)),
      pageEnd(input, postOf(input) ? postPager(input) : pager(input)),
    ]),
  "blog-article": (input) =>
    frame("blog-article", input, [
      breadcrumbs(input),
      main(input, postIntro(input)),
      pageEnd(input, postPager(input)),
    ]),
};
