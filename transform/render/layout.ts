import type { Layout, LayoutPage, Theme } from "../contract/theme.ts";
import { matchRouteRule } from "../load/page-urls.ts";
import { kebabCase, lookup } from "../text/names.ts";
import { type Element, h } from "../tree/element.ts";
import { isExternalUrl } from "../tree/url.ts";
import type { RenderedContent } from "./content.ts";
import { publishFile } from "./finish.ts";

/** A theme's layout. `blogArticleLayout` is another way to write `blog-article`. */
export function layoutNamed({ layouts }: Theme, name = ""): Layout | undefined {
  return lookup(layouts, name) ?? lookup(layouts, kebabCase(name).replace(/-layout$/, ""));
}

/** Puts content in the layout that its front matter, a route rule or the theme picks, and gives the `<body>`. */
export function layoutTransform(content: RenderedContent): Element {
  const { engine, page, site, regions, tree, assets } = content;
  const { theme, config, words, urls } = engine;
  const input: LayoutPage = {
    page,
    content: tree,
    regions,
    site,
    config,
    words,
    // Only a URL with a dot in it could be either a page or a file.
    href: (url) => isExternalUrl(url) ? url : urls.href(url, !url.includes(".") || site.page(url) ? true : undefined),
    file: (name) => publishFile(content, theme, name),
    use: (part) => engine.assets.ofThemePart(part).forEach((path) => assets.linked.add(path)),
  };
  const layout = layoutNamed(theme, page.frontmatter.layout) ??
    layoutNamed(theme, matchRouteRule(page.url, config.routeRules)) ??
    layoutNamed(theme, theme.chooseLayout?.(input)) ?? theme.layouts.default;
  return h("body", {}, layout(input));
}
