import type { EngineOptions, Highlighter, PageSummary, SiteIndex, Source } from "@refrakt/transform";
import {
  codeToHighlight,
  createEngine,
  LinkedSite,
  Pipeline,
  type Reader,
  type SitePage,
} from "@refrakt/transform/stages";
import { setImmediate } from "node:timers";
import { Blobs } from "./blobs.ts";
import { type Dependencies, DependencyTracker, describe } from "./dependencies.ts";
import { digest } from "./digest.ts";
import { type Destination, FileWriter } from "./files.ts";
import { PageCode } from "./page-code.ts";
import type { Partner } from "./partner.ts";
import type { CompileRecord, RenderRecord } from "./records.ts";
import { settleShares } from "./workers.ts";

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

/** How a thread takes part in a build. */
interface Role {
  /** The cache's folder of blobs. With it, the thread notes what each page depends on. */
  blobs?: string;
  partner?(): Partner | undefined;
  isPartner?: boolean;
}

/** One thread's share of a build. */
export class PageBuilder {
  readonly pipeline: Pipeline;
  readonly reads: DependencyTracker<Reader>;
  readonly #queries = new Map<SiteIndex, DependencyTracker<SiteIndex>>();
  readonly blobs?: Blobs;
  readonly #code: PageCode;
  readonly #role: Role;
  /** Compiled pages wait as the bytes of their JSON, which is many times smaller and costs the garbage collector nothing. */
  readonly #trees = new Map<string, Uint8Array>();

  constructor(options: EngineOptions, source: Source, role: Role) {
    this.#role = role;
    this.blobs = role.blobs ? new Blobs(role.blobs) : undefined;
    this.#code = new PageCode(options.highlighter!, () => role.partner?.(), this.blobs);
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
      const tree = new TextEncoder().encode(JSON.stringify(page));
      this.#trees.set(id, tree);
      const partner = this.#role.partner?.();
      if (partner) this.#code.open(code[position]);
      partner?.begin(this.#code.unknown(codeToHighlight(page.tree)), { id, tree });
      records.push({ id, summary: page.summary, diagnostics: page.diagnostics, reads });
      progress?.(position);
    }
    return records;
  }

  /** Takes a page that another thread compiled. */
  adopt(id: string, tree: Uint8Array): void {
    this.#trees.set(id, tree);
  }

  /** Renders and writes pages until none is left unclaimed, with this thread's partner if it has one. */
  async render(
    tasks: Tasks,
    job: RenderJob,
    site?: LinkedSite,
    progress?: (done: number) => void,
  ): Promise<RenderRecord[]> {
    const partner = tasks.ids.length > 1 ? this.#role.partner?.() : undefined;
    const shares = [partner?.render(tasks, job) ?? Promise.resolve([]), this.#renderShare(tasks, job, site, progress)];
    return (await settleShares(shares, tasks)).flat();
  }

  /** The pages that this thread has compiled come first. A partner has the same ones, and starts from the other end. */
  async #renderShare(
    { ids, claims, code }: Tasks,
    job: RenderJob,
    // Each thread links the site itself, since what packages aggregate need not be JSON.
    site: LinkedSite = new LinkedSite(this.pipeline, job.summaries),
    progress?: (done: number) => void,
  ): Promise<RenderRecord[]> {
    const { isPartner } = this.#role;
    const writer = job.destination && new FileWriter(job.destination);
    const pages = new Map(site.pages.map((page) => [page.id, page]));
    const records: RenderRecord[] = [];
    const { own = [], others = [] } = Object.groupBy(ids.entries(), ([, id]) => this.#trees.has(id) ? "own" : "others");
    for (const [position, id] of [...isPartner ? own.reverse() : own, ...others.reverse()]) {
      if (!Atomics.exchange(claims, position, 1)) {
        this.#code.open(code[position]);
        records.push({ ...await this.#renderOne(site, pages.get(id)!, writer), code: this.#code.close() });
        // The first thread may be waiting for code that it did not know of when it compiled.
        if (isPartner) await new Promise((resolve) => setImmediate(resolve));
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
    const kept = this.#trees.get(page.id);
    const queries: Dependencies = {};
    const reads: Dependencies = {};
    const definition = page.generated && digest(describe(page.generated));
    const rendered = await site.render(page, {
      compiled: kept && JSON.parse(new TextDecoder().decode(kept)),
      index: this.blobs ? this.#queriesOf(page).track(queries) : undefined,
      reader: this.blobs ? this.reads.track(reads) : undefined,
    });
    const files = writer ? site.filesOf(page, rendered) : [];
    const outputs = Object.fromEntries(files.map(({ path, body }) => [path, writer!.write(path, body)]));
    const { assets, diagnostics } = rendered;
    const entry: string | undefined = JSON.stringify(rendered.search);
    const search = entry && (this.blobs?.keep(entry) ?? entry);
    return { id: page.id, outputs, assets, search, diagnostics, queries, reads, definition };
  }

  #queriesOf({ index }: SitePage): DependencyTracker<SiteIndex> {
    if (!this.#queries.has(index)) this.#queries.set(index, new DependencyTracker(index));
    return this.#queries.get(index)!;
  }
}
