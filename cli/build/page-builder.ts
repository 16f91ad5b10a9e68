import { splitPage } from "@refrakt/themes/search/split";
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
import type { HelperThread } from "./helper-thread.ts";
import { createPacker, type Packed, unpack } from "./packer.ts";
import { PageCode } from "./page-code.ts";
import type { CompileRecord, RenderRecord } from "./records.ts";
import { type PageOutput, type StoredPage, storePage } from "./store-page.ts";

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

/** How many pages a thread may render ahead of its helper. */
const MOST_UNSTORED = 200;
/** How much of the compiled pages waits uncompressed. */
const MOST_PLAIN_BYTES = 48_000_000;

/** One thread's share of a build. */
export class PageBuilder {
  readonly pipeline: Pipeline;
  readonly reads: DependencyTracker<Reader>;
  readonly #queries = new Map<SiteIndex, DependencyTracker<SiteIndex>>();
  readonly blobs?: Blobs;
  readonly #helper: () => HelperThread | undefined;
  readonly #code: PageCode;
  /** Compiled pages that wait to be rendered. */
  readonly #trees = new Map<string, Packed>();
  readonly #pack = createPacker(MOST_PLAIN_BYTES);

  /** With the cache's folder of blobs, it notes what each page depends on. Without a helper, it does every job. */
  constructor(
    options: EngineOptions,
    source: Source,
    blobs: string | undefined,
    helper: () => HelperThread | undefined,
  ) {
    this.blobs = blobs ? new Blobs(blobs) : undefined;
    this.#helper = helper;
    this.#code = new PageCode(options.highlighter!, helper, this.blobs);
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
      this.#code.begin(id, code[position], codeToHighlight(page.tree));
      this.#trees.set(id, this.#pack(page));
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
    const store = job.destination && this.#storeIn(job.destination);
    const pages = new Map(site.pages.map((page) => [page.id, page]));
    const records: Promise<RenderRecord>[] = [];
    const tasks = Object.groupBy(ids.entries(), ([, id]) => this.#trees.has(id) ? "own" : "others");
    try {
      for (const [position, id] of [...tasks.own ?? [], ...tasks.others?.reverse() ?? []]) {
        if (!Atomics.exchange(claims, position, 1)) {
          await this.#code.open(id, code[position]);
          const { record, output } = await this.#renderOne(site, pages.get(id)!);
          records.push(Promise.resolve(store?.(output)).then((stored) => ({ ...record, ...stored })));
          // A failure is thrown once the page is waited for.
          records.at(-1)!.catch(() => {});
          await records.at(-MOST_UNSTORED);
        }
        this.#trees.delete(id);
        progress?.(claims.reduce((sum, claimed) => sum + claimed, 0));
      }
    } finally {
      // After a failure the folder is removed, and the helper must have stopped writing into it.
      await Promise.allSettled(records);
    }
    return Promise.all(records);
  }

  /** Whether rendering a page would give what it gave before, if its own text is unchanged. */
  async isCurrent(page: SitePage, { queries, reads, definition, outputs }: RenderRecord): Promise<boolean> {
    if (page.generated && definition !== digest(describe(page.generated))) return false;
    return page.routes.every(({ path }) => path in outputs) && await this.reads.areCurrent(reads) &&
      await this.#queriesOf(page).areCurrent(queries);
  }

  async #renderOne(site: LinkedSite, page: SitePage): Promise<{ record: RenderRecord; output: PageOutput }> {
    const queries: Dependencies = {};
    const reads: Dependencies = {};
    const definition = page.generated && digest(describe(page.generated));
    const packed = this.#trees.get(page.id);
    const rendered = await site.render(page, {
      compiled: packed && unpack(packed),
      index: this.blobs ? this.#queriesOf(page).track(queries) : undefined,
      reader: this.blobs ? this.reads.track(reads) : undefined,
    });
    const { assets, diagnostics, search } = rendered;
    return {
      record: structuredClone({ id: page.id, outputs: {}, assets, diagnostics, queries, reads, definition }),
      output: { files: site.filesOf(page, rendered), edition: page.summary.edition, search, code: this.#code.close() },
    };
  }

  /** The helper has only Lumina's way to index a page, so another theme's pages are stored by this thread. */
  #storeIn(destination: Destination): (page: PageOutput) => StoredPage | Promise<StoredPage> {
    const { search } = this.pipeline.engine.theme;
    const helper = !search || search.split === splitPage ? this.#helper() : undefined;
    const store = { writer: new FileWriter(destination), blobs: this.blobs, split: search?.split };
    return helper?.storeIn(destination, this.blobs?.folder) ?? ((page) => storePage(page, store));
  }

  #queriesOf({ index }: SitePage): DependencyTracker<SiteIndex> {
    if (!this.#queries.has(index)) this.#queries.set(index, new DependencyTracker(index));
    return this.#queries.get(index)!;
  }
}
