import type { EngineOptions, Highlighter, PageSummary, SiteIndex, Source } from "@refrakt/transform";
import {
  codeToHighlight,
  createEngine,
  LinkedSite,
  Pipeline,
  type Reader,
  type SitePage,
} from "@refrakt/transform/stages";
import { Blobs } from "./blobs.ts";
import { type Dependencies, DependencyTracker, describe } from "./dependencies.ts";
import { digest } from "./digest.ts";
import { type Destination, FileWriter } from "./files.ts";
import type { HighlightThread } from "./highlight-thread.ts";
import { PageCode } from "./page-code.ts";
import type { CompileRecord, RenderRecord } from "./records.ts";
import { WaitingPages } from "./waiting-pages.ts";

/** Pages to work on, shared by every thread. A thread takes a page by setting its place in `claims`. */
export interface Tasks {
  ids: string[];
  claims: Int32Array;
  /** For each page, the blob that has its code as it was last highlighted. */
  code: (string | undefined)[];
}

/** What the render stage needs beyond its pages. */
export interface RenderJob {
  summaries: PageSummary[];
  /** Absent when nothing is to be written. */
  destination?: Destination;
}

/** One thread's share of a build. */
export class PageBuilder {
  readonly pipeline: Pipeline;
  readonly reads: DependencyTracker<Reader>;
  readonly #queries = new Map<SiteIndex, DependencyTracker<SiteIndex>>();
  readonly blobs?: Blobs;
  readonly #code: PageCode;
  readonly #trees = new WaitingPages();

  /** With the cache's folder of blobs, it notes what each page depends on. Without a thread, it highlights by itself. */
  constructor(
    options: EngineOptions,
    source: Source,
    blobs: string | undefined,
    thread: () => HighlightThread | undefined,
  ) {
    this.blobs = blobs ? new Blobs(blobs) : undefined;
    this.#code = new PageCode(options.highlighter!, thread, this.blobs);
    const highlighter: Highlighter = (code, language) => this.#code.highlight(code, language);
    this.pipeline = new Pipeline(createEngine({ ...options, highlighter }), source);
    this.reads = new DependencyTracker<Reader>(this.pipeline.reader);
  }

  /** Compiles pages until none is left unclaimed. */
  async compile({ ids, claims, code }: Tasks, progress?: (done: number) => void): Promise<CompileRecord[]> {
    const records: CompileRecord[] = [];
    for (const [position, id] of ids.entries()) {
      if (Atomics.exchange(claims, position, 1)) continue;
      const reads: Dependencies = {};
      const page = await this.pipeline.compile(id, this.blobs ? this.reads.track(reads) : undefined);
      this.#code.open(code[position]);
      this.#code.begin(codeToHighlight(page.tree));
      this.#trees.add(id, page);
      // A piece of a string keeps all of it in memory, and a copy does not.
      records.push(structuredClone({ id, summary: page.summary, diagnostics: page.diagnostics, reads }));
      progress?.(position);
    }
    return records;
  }

  /** Renders and writes the pages that this thread compiled, and then any others that are unclaimed. */
  async render(
    { ids, claims, code }: Tasks,
    job: RenderJob,
    // Each thread links the site itself, since what packages aggregate need not be JSON.
    site: LinkedSite = new LinkedSite(this.pipeline, job.summaries),
    progress?: (done: number) => void,
  ): Promise<RenderRecord[]> {
    const writer = job.destination && new FileWriter(job.destination);
    const pages = new Map(site.pages.map((page) => [page.id, page]));
    const records: RenderRecord[] = [];
    const tasks = Object.groupBy(ids.entries(), ([, id]) => this.#trees.has(id) ? "own" : "others");
    for (const [position, id] of [...tasks.own ?? [], ...tasks.others?.reverse() ?? []]) {
      if (!Atomics.exchange(claims, position, 1)) {
        this.#code.open(code[position]);
        records.push({ ...await this.#renderOne(site, pages.get(id)!, writer), code: this.#code.close() });
      }
      this.#trees.delete(id);
      progress?.(claims.reduce((sum, claimed) => sum + claimed, 0));
    }
    return records;
  }

  /** Whether rendering a page would give what it gave before, if its own text is unchanged. */
  async isCurrent(page: SitePage, { queries, reads, definition, outputs }: RenderRecord): Promise<boolean> {
    if (page.generated && definition !== digest(describe(page.generated))) return false;
    return page.routes.every(({ path }) => path in outputs) && await this.reads.areCurrent(reads) &&
      await this.#queriesOf(page).areCurrent(queries);
  }

  async #renderOne(site: LinkedSite, page: SitePage, writer: FileWriter | undefined): Promise<RenderRecord> {
    const queries: Dependencies = {};
    const reads: Dependencies = {};
    const definition = page.generated && digest(describe(page.generated));
    const rendered = await site.render(page, {
      compiled: this.#trees.get(page.id),
      index: this.blobs ? this.#queriesOf(page).track(queries) : undefined,
      reader: this.blobs ? this.reads.track(reads) : undefined,
    });
    const files = writer ? site.filesOf(page, rendered) : [];
    const outputs = Object.fromEntries(files.map(({ path, body }) => [path, writer!.write(path, body)]));
    const { assets, diagnostics } = rendered;
    const entry: string | undefined = JSON.stringify(rendered.search);
    const search = entry && (this.blobs?.keep(entry) ?? entry);
    return structuredClone({ id: page.id, outputs, assets, search, diagnostics, queries, reads, definition });
  }

  #queriesOf({ index }: SitePage): DependencyTracker<SiteIndex> {
    if (!this.#queries.has(index)) this.#queries.set(index, new DependencyTracker(index));
    return this.#queries.get(index)!;
  }
}
