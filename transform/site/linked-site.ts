import type { CompiledPage } from "../compile/page.ts";
import type { Engine } from "../contract/engine.ts";
import type { OutputFile } from "../contract/output.ts";
import type { SiteIndex } from "../contract/site-index.ts";
import type { PageSummary } from "../contract/summary.ts";
import { isDefaultPage, linkPages } from "../link/link-pages.ts";
import { type Route, RouteTable, type SitePage } from "../link/route-table.ts";
import { readBytes, type Reader } from "../load/source.ts";
import { type RenderedPage, renderPage } from "../render/page.ts";
import type { Diagnostic } from "../text/diagnostic.ts";
import { decodePath, isExternalUrl, joinPath } from "../tree/url.ts";
import { connectEditions, editionAt, type LinkedEdition } from "./across-editions.ts";
import { checkEngine } from "./check-engine.ts";
import { checkStyles } from "./check-styles.ts";
import { defaultFiles } from "./default-files.ts";
import { defaultPages } from "./default-pages.ts";
import { withholdDraftFiles } from "./draft-files.ts";
import { excuseOldVersion } from "./edition.ts";
import { addExcerpts } from "./excerpts.ts";
import type { Pipeline } from "./pipeline.ts";
import { isMadePicture } from "./produce-pictures.ts";
import { SitePictures } from "./site-pictures.ts";
import { reportUnreadPages } from "./unread-pages.ts";

/** What a front end brings to the rendering of one page. */
export interface RenderOptions {
  /** The page, if it is already compiled. Rendering changes its tree. */
  compiled?: CompiledPage;
  /** In place of the site's own, such as to record what the page depends on. */
  reader?: Reader;
  index?: SiteIndex;
}

/** What the rest of the site needs to know of a rendered page. */
export type PageTrace = Pick<RenderedPage, "assets" | "search">;

/** A site's route table, and the means to produce any entry of it. Every front end lists this or asks it. */
export class LinkedSite {
  readonly pipeline: Pipeline;
  readonly engine: Engine;
  readonly index: SiteIndex;
  readonly routes: RouteTable;
  /** Every page to render. */
  readonly pages: SitePage[];
  readonly pictures: SitePictures = new SitePictures(this);
  readonly #diagnostics: Diagnostic[];
  readonly #kept?: (page: SitePage) => CompiledPage | undefined;
  readonly #parts: LinkedEdition[];
  readonly #searches = new Map<LinkedEdition, Promise<OutputFile[]>>();

  /** `kept` gives a fresh copy of a page that the front end has compiled already. */
  constructor(
    pipeline: Pipeline,
    summaries: readonly PageSummary[],
    kept?: (page: SitePage) => CompiledPage | undefined,
  ) {
    const routes = new RouteTable();
    const byEdition = Map.groupBy(summaries, ({ edition = "" }) => edition);
    // The root goes last, so that its redirects and fallbacks cannot take the address of a translated page.
    const parts = [...pipeline.editions.values()].reverse().map((edition) => {
      const { name, engine, paths } = edition;
      const own = byEdition.get(name) ?? [];
      const packages = [...engine.catalog.packages, defaultPages(engine, own, paths)];
      const ownFile = (path: string): string | undefined =>
        edition.inherited.has(path) ? undefined : edition.files.get(path);
      return { edition, ...linkPages(engine, own, paths, { packages, routes, edition: name, ownFile }) };
    }).reverse();
    if (parts.length > 1) connectEditions(parts);
    for (const file of defaultFiles(parts)) routes.add({ kind: "made", by: "refrakt", ...file }, true);
    for (const [path, body] of Object.entries(pipeline.engine.styleFiles)) {
      routes.add({ kind: "made", by: "styles", path, body: () => body });
    }
    for (const { index } of parts) {
      index.picture = (href) => this.pictures.picture(href);
      index.card = (href) => this.pictures.card(href);
    }
    this.pipeline = pipeline;
    this.engine = parts[0].edition.engine;
    this.index = parts[0].index;
    this.routes = routes;
    this.pages = parts.flatMap(({ pages }) => pages);
    this.#parts = parts;
    this.#diagnostics = [
      ...routes.diagnostics.map((found) => excuseOldVersion(found, pipeline.engine.config)),
      ...parts.flatMap(({ edition, diagnostics }) => edition.report(diagnostics)),
      ...withholdDraftFiles(this, summaries),
    ];
    this.#kept = kept;
  }

  /** The pages that a user would count: all but the generated redirects and the default home, folder and not-found pages. */
  get contentPages(): SitePage[] {
    return this.pages.filter(({ summary, generated }) =>
      !isDefaultPage(summary) && generated?.by !== "refrakt" && !generated?.frontmatter?.redirect
    );
  }

  /** The faults in the settings, and those that only show between pages. */
  check(): Promise<Diagnostic[]> {
    const { engine, reader, source } = this.pipeline;
    const settings = [...checkEngine(engine), ...checkStyles(engine, this.routes)];
    return addExcerpts([...settings, ...reportUnreadPages(source.paths), ...this.#diagnostics], reader);
  }

  /** What a static host would answer a path with. A page is found with or without its last slash. */
  find(path: string): Route | undefined {
    return this.routes.get(path) ?? this.routes.get(`${path.replace(/([^/])$/, "$1/")}index.html`) ??
      (path.startsWith(`${joinPath(editionAt(path, this.#parts).edition.name, "_refrakt")}/`)
        ? { kind: "asset", path }
        : undefined);
  }

  /** The entry at an address as pages write it, with the base path and encoded. */
  routeAt(href: string): Route | undefined {
    const start = this.engine.urls.href("/", true);
    if (!href.startsWith(start) || isExternalUrl(href)) return undefined;
    return this.find(decodePath(href.slice(start.length).replace(/[?#].*/s, "")));
  }

  /** What answers for a path that has nothing. */
  notFound(path: string): Route | undefined {
    return this.routes.get(joinPath(editionAt(path, this.#parts).edition.name, "404.html"));
  }

  /** Renders a page. Its diagnostics are those of compiling it too, unless it came compiled. */
  async render(page: SitePage, options: RenderOptions = {}): Promise<RenderedPage> {
    const { compiled: given = this.#kept?.(page), reader = this.pipeline.reader, index = page.index } = options;
    const compiled = given ?? await this.pipeline.compile(page, reader);
    const edition = this.pipeline.editionOf(page.summary);
    const rendered = await renderPage(edition.engine, compiled, index, this.pipeline.readerOf(edition, reader));
    const { untranslated, file } = page.summary;
    // The original reports its own faults, even where a draft of its translation holds its place in this edition.
    const own = rendered.diagnostics.filter((found) => !untranslated || found.file !== file || found.level === "error");
    rendered.diagnostics = await addExcerpts(edition.report(own), reader);
    if (!given) rendered.diagnostics.unshift(...compiled.diagnostics);
    return rendered;
  }

  /** The files that a rendered page is published as. */
  filesOf({ routes }: SitePage, { html, markdown = "" }: RenderedPage): OutputFile[] {
    return routes.map(({ kind, path }) => ({ path, body: kind === "page" ? html : markdown }));
  }

  /** The content of one entry. Only an asset can turn out not to exist. */
  async produce(route: Route): Promise<OutputFile["body"] | undefined> {
    switch (route.kind) {
      case "page":
        return (await this.render(route.page)).html;
      case "markdown":
        return (await this.render(route.page)).markdown;
      case "copy":
        return readBytes(this.pipeline.source, route.file);
      case "made":
        return typeof route.body === "function"
          ? route.body({ content: (url) => this.#content(joinPath(route.edition ?? "", url)) })
          : route.body;
      case "asset":
        if (isMadePicture(route)) return this.pictures.produce(route.path);
        return await this.engine.assets.load(route.path) ?? await this.#searchFile(route.path);
    }
  }

  /** Every entry but the pages, their Markdown copies and the search indexes. `assets` are those that pages need. */
  fileRoutes(assets: string[]): Route[] {
    const listed = [...this.routes.values()].filter((route) => !("page" in route));
    const needed = [...new Set(assets)].filter((path) => !this.routes.get(path));
    return [...listed, ...needed.map((path): Route => ({ kind: "asset", path }))];
  }

  /** The same with the search indexes. `traces` has one for each of `pages`, in that order. */
  async otherRoutes(traces: PageTrace[]): Promise<Route[]> {
    const search: Route[] = [];
    for (const part of this.#parts) {
      const own = traces.filter((_, position) => this.pages[position].index === part.index);
      for (const file of await writeSearch(part, own)) search.push({ kind: "made", by: "search", ...file });
    }
    return [
      ...this.fileRoutes(traces.flatMap(({ assets }) => assets)),
      ...search.filter(({ path }) => !this.routes.get(path)),
    ];
  }

  async #content(path: string): Promise<RenderedPage["tree"] | undefined> {
    const route = this.find(path);
    return route?.kind === "page" ? (await this.render(route.page)).tree : undefined;
  }

  /** The index needs every page rendered, so it is made when someone first searches. */
  async #searchFile(path: string): Promise<OutputFile["body"] | undefined> {
    if (path.endsWith(".css") || this.engine.config.search === false) return undefined;
    const part = editionAt(path, this.#parts);
    const write = async (): Promise<OutputFile[]> => {
      const traces: Pick<PageTrace, "search">[] = [];
      for (const page of part.pages) {
        traces.push({ search: (await this.render(page)).search });
        // Lets other requests go first.
        await new Promise((resolve) => setTimeout(resolve));
      }
      return writeSearch(part, traces);
    };
    if (!this.#searches.has(part)) this.#searches.set(part, write());
    return (await this.#searches.get(part)!).find((file) => file.path === path)?.body;
  }
}

async function writeSearch({ edition }: LinkedEdition, traces: Pick<PageTrace, "search">[]): Promise<OutputFile[]> {
  const { theme, config } = edition.engine;
  if (!theme.search || config.search === false) return [];
  const files = await theme.search.write(traces.flatMap(({ search }) => search === undefined ? [] : [search]), config);
  return files.map((file) => ({ ...file, path: joinPath(edition.name, file.path) }));
}
