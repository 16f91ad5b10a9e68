import { withTranslations } from "../catalog/translations.ts";
import type { EngineOptions } from "../contract/engine.ts";
import type { OutputFile } from "../contract/output.ts";
import type { SiteIndex } from "../contract/site-index.ts";
import type { PageSummary } from "../contract/summary.ts";
import type { Route } from "../link/route-table.ts";
import { type Reader, type Source, withSourceSettings } from "../load/source.ts";
import type { RenderedPage } from "../render/page.ts";
import { type Diagnostic, uniqueDiagnostics } from "../text/diagnostic.ts";
import { joinPath } from "../tree/url.ts";
import { createEngine } from "./engine.ts";
import { LinkedSite, type PageTrace } from "./linked-site.ts";
import { Pipeline } from "./pipeline.ts";
import { pathUnder, refuseWrites, serveSite } from "./serve.ts";

/** A site in memory, compiled and linked. */
export interface Site {
  /** Its pages, apart from generated redirects and the default home and not-found pages. */
  pages: PageSummary[];
  /** All its pages, with those that the engine generates. */
  allPages: PageSummary[];
  /** Its navigation, entities and links. */
  index: SiteIndex;
  /** What compiling and linking found. Broken links are found by rendering. */
  diagnostics: Diagnostic[];
  /** Answers for every page and file that a build would write, as a static host would. */
  fetch(request: Request): Promise<Response>;
  /** The page at a URL, such as `/guide/start`, or as the site writes it: `/docs/guide/start/`. */
  render(url: string): Promise<RenderedPage | undefined>;
  /** The content of one of a page's `assets` or of any other file, by its path or as the site writes its URL. */
  asset(path: string): Promise<OutputFile["body"] | undefined>;
  /** Every file of the built site, by path, and every diagnostic. */
  build(): Promise<{ files: Map<string, OutputFile["body"]>; diagnostics: Diagnostic[] }>;
}

/** Compiles every page, keeps the results in memory, and links them. */
export async function linkInMemory(
  pipeline: Pipeline,
  readerFor?: (id: string) => Reader,
): Promise<{ site: LinkedSite; summaries: PageSummary[]; diagnostics: Diagnostic[] }> {
  // As JSON they are smaller, and each rendering gets a tree of its own to change.
  const kept = new Map<string, string>();
  const summaries: PageSummary[] = [];
  const diagnostics: Diagnostic[] = [];
  for (const id of pipeline.ids) {
    const page = await pipeline.compile(id, readerFor?.(id));
    kept.set(id, JSON.stringify(page));
    summaries.push(page.summary);
    diagnostics.push(...page.diagnostics);
  }
  // A package's hook may change what it is given.
  const site = new LinkedSite(
    pipeline,
    structuredClone(summaries),
    ({ id }) => JSON.parse(kept.get(id) ?? "null") ?? undefined,
  );
  return { site, summaries, diagnostics: uniqueDiagnostics([...await site.check(), ...diagnostics]) };
}

/** Compiles and links every page of a source. */
export async function loadContent(source: Source, options: EngineOptions): Promise<Site> {
  const { site, diagnostics } = await linkInMemory(
    new Pipeline(createEngine(await withTranslations(withSourceSettings(options, source))), source),
  );

  function find(url: string): Route | undefined {
    const exact = site.find(url.replace(/^\//, ""));
    if (exact || !URL.canParse(url, "http://localhost")) return exact;
    const { pathname } = new URL(url, "http://localhost");
    return site.find(pathUnder(pathname, site.engine.urls.basePath) ?? pathUnder(pathname, "")!);
  }

  async function build(): ReturnType<Site["build"]> {
    const files = new Map<string, OutputFile["body"]>();
    const all = [...diagnostics];
    const traces: PageTrace[] = [];
    for (const page of site.pages) {
      const rendered = await site.render(page);
      all.push(...rendered.diagnostics);
      traces.push({ assets: rendered.assets, search: rendered.search });
      for (const { path, body } of site.filesOf(page, rendered)) files.set(path, body);
    }
    for (const route of await site.otherRoutes(traces)) files.set(route.path, (await site.produce(route))!);
    return { files, diagnostics: uniqueDiagnostics([...all, ...site.pictures.faults.values()]) };
  }

  return {
    pages: site.contentPages.map(({ summary }) => withWholeUrl(summary)),
    allPages: site.pages.map(({ summary }) => withWholeUrl(summary)),
    index: site.index,
    diagnostics,
    build,
    fetch: async (request) => refuseWrites(request) ?? await serveSite(request, site),
    async render(url) {
      const route = find(url) ?? find(url.replace(/\/404$/, "/404.html"));
      const rendered = route?.kind === "page" ? await site.render(route.page) : undefined;
      return rendered && { ...rendered, page: withWholeUrl(rendered.page) };
    },
    async asset(path) {
      const route = find(path);
      return route && await site.produce(route);
    },
  };
}

/** Inside the engine a page's URL is from the root of its language and version. A caller knows only the site's root. */
function withWholeUrl(page: PageSummary): PageSummary {
  return page.edition ? { ...page, url: `/${joinPath(page.edition, page.url)}` } : page;
}
