// The pages that the engine adds, through the hook that any package has.
import type { Engine } from "../contract/engine.ts";
import type { GeneratedPage } from "../contract/output.ts";
import type { PipelineContext, RunePackage } from "../contract/package.ts";
import type { NavEntry, SiteIndex } from "../contract/site-index.ts";
import type { PageSummary } from "../contract/summary.ts";
import { type Content, type Element, h, toChildren } from "../tree/element.ts";
import { encodePath } from "../tree/url.ts";
import { folderPages } from "./folder-pages.ts";
import { folderRedirects, redirectPages } from "./redirect-pages.ts";

/** Adds a site's redirects, and a home page, folders' pages and a not-found page where it has none. */
export function defaultPages(engine: Engine, summaries: readonly PageSummary[], paths: readonly string[]): RunePackage {
  const pages = (site: SiteIndex, context: PipelineContext): GeneratedPage[] => {
    const published = summaries.filter(({ url, file }) => site.page(url)?.file === file);
    const folders = engine.config.folderPages === false ? [] : folderPages(site, published);
    return [
      ...redirectPages(engine, published, paths),
      ...folderRedirects(engine, [...published, ...folders], context),
      ...folders,
      ...fallbacks(engine, site),
    ];
  };
  return { name: "refrakt", runes: [], pipeline: { pages } };
}

function fallbacks({ config, words }: Engine, site: SiteIndex): GeneratedPage[] {
  const page = (url: string, title: string, ...body: Content[]): GeneratedPage => ({
    url,
    source: "",
    content: toChildren([h("h1", { id: "top" }, title), body]),
    frontmatter: { title, unlisted: true },
    fallback: true,
  });
  const about = config.description && h("p", {}, config.description);
  return [
    ...site.page("/") ? [] : [page("/", config.siteName ?? words.home, about, listOf(site.sidebar("/")))],
    page("/404", words.notFound, h("p", {}, words.notFoundText), h("p", {}, h("a", { href: "/" }, words.home))),
  ];
}

function listOf(entries: NavEntry[]): Element {
  const items = entries.map(({ title, url, first, children }) => {
    const link = url ?? (children ? undefined : first);
    return h("li", {}, link ? h("a", { href: encodePath(link) }, title) : title, children && listOf(children));
  });
  return h("ul", {}, items);
}
