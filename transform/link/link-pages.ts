import type { Engine } from "../contract/engine.ts";
import type { GeneratedPage } from "../contract/output.ts";
import type { PipelineContext, RunePackage } from "../contract/package.ts";
import type { Alternates, SiteIndex } from "../contract/site-index.ts";
import { isListed, type PageSummary } from "../contract/summary.ts";
import { excluder } from "../load/exclude.ts";
import { slugUrl } from "../load/page-urls.ts";
import { copiedPath } from "../load/paths.ts";
import type { Diagnostic } from "../text/diagnostic.ts";
import { titleFromName } from "../text/names.ts";
import { createBacklinks } from "./backlinks.ts";
import { checkAddresses } from "./check-addresses.ts";
import { pipelineContext, runHook } from "./hooks.ts";
import { createPageQueries } from "./page-queries.ts";
import { createQueryEngine } from "./query.ts";
import { registerAll } from "./register.ts";
import { htmlPath, markdownPath, pageId, RouteTable, type SitePage } from "./route-table.ts";
import { createLinkResolver } from "./targets.ts";

/** The result of the link stage. */
export interface LinkedPages {
  index: SiteIndex;
  /** Every page to publish, the authors' first. */
  pages: SitePage[];
  diagnostics: Diagnostic[];
}

/** Where one edition of a site is linked into. */
export interface LinkOptions {
  packages?: readonly RunePackage[];
  /** The table of the whole site. */
  routes?: RouteTable;
  /** The edition's name, which starts each of its paths in that table. */
  edition?: string;
  /** The file in the source that one of its paths is copied from, unless another edition publishes it. */
  ownFile?(path: string): string | undefined;
}

/**
 * Turns page summaries into the route table, navigation and the entity registry, and runs the packages' site-wide
 * hooks. A path goes to an author's page first, then to an author's file, then to each package in turn.
 */
export function linkPages(
  engine: Engine,
  summaries: readonly PageSummary[],
  paths: readonly string[],
  options: LinkOptions = {},
): LinkedPages {
  const { packages = engine.catalog.packages, routes = new RouteTable(), edition = "", ownFile = (path) => path } =
    options;
  const at = (path: string): string => edition ? `${edition}/${path}` : path;
  const pages: SitePage[] = [];
  const diagnostics: Diagnostic[] = [];
  const aggregated = new Map<string, unknown>();
  const index = {
    markdownOf(url) {
      const info = index.page(url);
      const route = info && routes.get(at(markdownPath(info)));
      return route?.kind === "markdown" && route.page.summary.url === url ? `/${markdownPath(info!)}` : undefined;
    },
    alternates: (_url): Alternates => ({ languages: [], versions: [] }),
    data: (name) => aggregated.get(name),
  } as SiteIndex;

  const sorted = summaries.filter(({ loaded }) => !loaded).sort((a, b) => a.file < b.file ? -1 : 1);
  const drafts = new Set(engine.drafts ? [] : sorted.filter(({ frontmatter }) => frontmatter.draft));

  function addPages(added: SitePage[]): void {
    const placed = added.filter((page) =>
      routes.add({ kind: "page", path: at(htmlPath(page.summary)), page }, page.generated?.fallback)
    );
    for (const page of placed) {
      pages.push(page);
      const { summary } = page;
      if (summary.frontmatter.redirect || summary.url === "/404" || isDefaultPage(summary)) continue;
      routes.add({ kind: "markdown", path: at(markdownPath(summary)), page }, summary.generated);
    }
    if (!placed.some(({ summary }) => !isDefaultPage(summary)) && "page" in index) return;
    const known = pages.map(({ summary }) => summary).filter((summary) => !isDefaultPage(summary));
    const places = {
      basePath: engine.urls.basePath,
      isGenerated: (path: string) => !path || !!routes.get(at(path)),
      isExcluded: excluder(engine.config.exclude),
    };
    const resolveLink = createLinkResolver(known, [...drafts], paths, places);
    Object.assign(index, createPageQueries(known, engine.words.home, engine.config.lang), {
      resolveLink,
      backlinks: createBacklinks(known, resolveLink),
    });
  }

  addPages(
    sorted.filter((summary) => !drafts.has(summary)).map((summary) => ({
      id: pageId(edition, summary.file),
      summary,
      index,
      routes: [],
    })),
  );
  for (const each of paths.toSorted()) {
    const path = copiedPath(each);
    const file = ownFile(each);
    if (path && file) routes.add({ kind: "copy", path: at(path), file });
  }

  const shared = pipelineContext(engine, (url) => index.page(url)?.file, "refrakt.config.json", diagnostics);
  const loaded = new Map(summaries.flatMap(({ loaded }) => loaded ? [[loaded.by, loaded.data]] : []));
  const contextOf = ({ name }: RunePackage): PipelineContext => ({ ...shared, loaded: loaded.get(name) });
  const registry = registerAll(engine, pages.map(({ summary }) => summary).filter(isListed), contextOf);
  const { register: _register, relate: _relate, defer: _defer, move, ...entities } = registry;
  Object.assign(index, entities, createQueryEngine(engine, registry));

  for (const pack of packages) {
    const context = contextOf(pack);
    const made = runHook(
      pack,
      "pages",
      context,
      () => pack.pipeline?.pages?.(index, context).map((page) => generatedPage(page, pack.name, index, edition)),
    );
    if (made) addPages(made);
    // The first page about an entity is its address.
    for (const { generated, routes } of made?.toReversed() ?? []) {
      if (generated!.entity && routes.length) move(generated!.entity, generated!.url);
    }
  }
  for (const pack of packages) {
    const context = contextOf(pack);
    const aggregate = (): unknown => pack.pipeline?.aggregate?.(registry, { ...context, site: index });
    aggregated.set(pack.name, runHook(pack, "aggregate", context, aggregate));
  }
  for (const pack of packages) {
    const context = contextOf(pack);
    const { absolute } = engine.urls;
    const made = runHook(pack, "files", context, () => pack.pipeline?.files?.(index, { ...context, absolute }));
    for (const file of made ?? []) {
      const path = at(file.path);
      routes.add({ kind: "made", by: pack.name, edition, ...file, path }, routes.get(path)?.kind === "copy");
    }
  }
  return { index, pages, diagnostics: [...checkAddresses(pages), ...diagnostics] };
}

/** Whether a page only fills in for a missing home page or not-found page. Other pages do not know of it. */
export function isDefaultPage({ url, generated, frontmatter }: PageSummary): boolean {
  return generated === true && frontmatter.unlisted === true && (url === "/" || url === "/404");
}

/** Its summary comes from its definition alone, so that linking compiles nothing. */
function generatedPage(definition: GeneratedPage, by: string, index: SiteIndex, edition: string): SitePage {
  const url = slugUrl(definition.url);
  const name = url.slice(url.lastIndexOf("/") + 1) || "home";
  const { file = `(${name} page)`, frontmatter = {} } = definition;
  const { title = titleFromName(name), description } = frontmatter;
  const lists = { headings: [], anchors: [], links: [], entities: [] };
  const summary: PageSummary = { url, file, title, description, frontmatter, generated: true, ...lists };
  if (edition) summary.edition = edition;
  return { id: pageId(edition, `(${url})`), summary, index, routes: [], generated: { ...definition, url, by } };
}
