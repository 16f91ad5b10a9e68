import { runPackageLoad } from "../compile/load-package.ts";
import { type CompiledPage, compilePage } from "../compile/page.ts";
import type { Engine } from "../contract/engine.ts";
import type { RunePackage } from "../contract/package.ts";
import type { PageSummary } from "../contract/summary.ts";
import type { SitePage } from "../link/route-table.ts";
import { isPagePath } from "../load/paths.ts";
import { createReader, type Reader, type Source } from "../load/source.ts";
import { addExcerpts } from "./excerpts.ts";

/** An engine with a source. Every front end compiles through it, and gives the summaries to a `LinkedSite`. */
export class Pipeline {
  readonly engine: Engine;
  readonly source: Source;
  readonly reader: Reader;
  /** The ids of the pages that authors wrote, and of the packages' `load` hooks. Linking needs a summary of each. */
  readonly ids: string[];
  readonly #loaders: Map<string, RunePackage>;

  constructor(engine: Engine, source: Source) {
    this.engine = engine;
    this.source = source;
    this.reader = createReader(source);
    const loaders = engine.catalog.packages.filter(({ pipeline }) => pipeline?.load);
    this.#loaders = new Map(loaders.map((pack) => [`(load ${pack.name})`, pack]));
    this.ids = [...this.#loaders.keys(), ...source.paths.filter(isPagePath)];
  }

  /** Compiles a page, or an author's page by its id. A cache passes a reader that records what the page depends on. */
  async compile(page: string | SitePage, reader: Reader = this.reader): Promise<CompiledPage> {
    const pack = typeof page === "string" && this.#loaders.get(page);
    const compiled = pack
      ? await runPackageLoad(this.engine, reader, pack)
      : typeof page === "string"
      ? await compilePage(this.engine, reader, page)
      : await compilePage(this.engine, reader, page.summary.file, page.generated);
    if (!this.publishes(compiled.summary)) compiled.diagnostics = [];
    await addExcerpts(compiled.diagnostics, reader);
    return compiled;
  }

  /** Whether a page is part of the site. The faults in one that is not are nobody's concern yet. */
  publishes({ frontmatter }: PageSummary): boolean {
    return this.engine.drafts || !frontmatter.draft;
  }
}
