import type { Diagnostic, EngineOptions, Highlighter, OutputFile, Source } from "@refrakt/transform";
import {
  type CompiledPage,
  createEngine,
  type Engine,
  LinkedSite,
  Pipeline,
  type Reader,
  type Route,
} from "@refrakt/transform/stages";
import { type Dependencies, DependencyTracker } from "../build/dependencies.ts";
import type { CompileRecord } from "../build/records.ts";

/** An entry of the route table, in a form that can pass between threads. */
export type Answer =
  | { kind: "page"; html: string; status: number; diagnostics: Diagnostic[] }
  | { kind: "made"; body: OutputFile["body"] }
  /** One of the source's files, to be read where it lies. */
  | { kind: "copy"; file: string; status: number }
  /** A page, asked for without its closing slash. */
  | { kind: "folder" };

/** What an update found. */
export interface Update {
  pages: number;
  /** How many pages it compiled. */
  compiled: number;
  /** About those pages, and about the site as a whole. */
  diagnostics: Diagnostic[];
}

/** A live site as of one update. Later updates do not change it. */
export interface Snapshot {
  site: LinkedSite;
  /** About the site as a whole. */
  faults: Diagnostic[];
  reads: DependencyTracker<Reader>;
  /** By page id. A page that was not compiled again keeps its record. */
  records: ReadonlyMap<string, CompileRecord>;
  /** The page that was compiled last, whole. Rendering changes its tree, so whoever uses it takes it away. */
  latest?: { id: string; compiled: CompiledPage };
}

/** A site kept in memory while it is edited. A change compiles the pages it affects, and a page is rendered when asked for. */
export class LiveSite {
  readonly #engine: Engine;
  readonly #options: EngineOptions;
  #now?: Snapshot;

  constructor(options: EngineOptions, { drafts = true }: { drafts?: boolean } = {}) {
    this.#options = options;
    this.#engine = createEngine({
      ...options,
      drafts,
      highlighter: options.highlighter && remembering(options.highlighter),
    });
  }

  /** The site as of the last update. */
  get now(): Snapshot {
    return this.#now!;
  }

  /** A site with drafts that starts from what this one had compiled, to try a change on. Update it before use. */
  fork(from: Snapshot): LiveSite {
    const copy = new LiveSite(this.#options);
    copy.#now = from;
    return copy;
  }

  /** Takes in a new state of the content. `changed` has every path that was added, removed or written to. */
  async update(source: Source, changed: string[]): Promise<Update> {
    const pipeline = new Pipeline(this.#engine, source);
    const reads = new DependencyTracker<Reader>(pipeline.reader);
    if (this.#now) {
      for (const path of new Set(source.paths).difference(new Set(changed))) {
        reads.inherit(this.#now.reads, "text", path);
      }
    }
    const pages = new Map<string, CompileRecord>();
    const fresh: CompileRecord[] = [];
    let latest: Snapshot["latest"];
    for (const id of pipeline.ids) {
      let record = this.#now?.records.get(id);
      if (!record || !await reads.areCurrent(record.reads)) {
        const dependencies: Dependencies = {};
        const compiled = await pipeline.compile(id, reads.track(dependencies));
        latest = { id, compiled };
        record = { id, summary: compiled.summary, diagnostics: compiled.diagnostics, reads: dependencies };
        fresh.push(record);
      }
      pages.set(id, record);
    }
    const site = new LinkedSite(pipeline, [...pages.values()].map(({ summary }) => summary));
    const faults = await site.check();
    this.#now = { site, faults, reads, records: pages, latest };
    const diagnostics = [...faults, ...fresh.flatMap((page) => page.diagnostics)];
    return { pages: site.contentPages.length, compiled: fresh.length, diagnostics };
  }

  /** What a build would have at a path, which has no slash at its start. */
  async answer(path: string): Promise<Answer> {
    const { site } = this.#now!;
    const missing = site.notFound(path)!;
    const route = site.find(path);
    if (route?.path.normalize("NFC") === `${path.normalize("NFC")}/index.html`) return { kind: "folder" };
    const found = route && route !== missing ? await this.#produce(route, 200) : undefined;
    return found ?? (await this.#produce(missing, 404))!;
  }

  async #produce(route: Route, status: number): Promise<Answer | undefined> {
    const { site, faults, records } = this.#now!;
    if (route.kind === "copy") return { kind: "copy", file: route.file, status };
    if (route.kind !== "page") {
      const body = await site.produce(route);
      return body === undefined ? undefined : { kind: "made", body };
    }
    const { html, diagnostics } = await site.render(route.page);
    // An error anywhere fails the build, so every page shows it.
    const errors = [...records.values()].filter(({ id }) => id !== route.page.id)
      .flatMap((record) => record.diagnostics.filter(({ level }) => level === "error"));
    return {
      kind: "page",
      html,
      status,
      diagnostics: [...faults, ...errors, ...diagnostics, ...site.pictures.faults.values()],
    };
  }
}

/** Most edits leave a page's code as it was. */
function remembering(highlighter: Highlighter): Highlighter {
  const results = new Map<string, ReturnType<Highlighter>>();
  return (code, language) => {
    const key = `${language}\n${code}`;
    if (results.size > 10_000) results.clear();
    if (!results.has(key)) results.set(key, highlighter(code, language));
    return results.get(key)!;
  };
}
