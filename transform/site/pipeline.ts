import { runPackageLoad } from "../compile/load-package.ts";
import { type CompiledPage, compilePage } from "../compile/page.ts";
import type { Engine } from "../contract/engine.ts";
import type { GeneratedPage } from "../contract/output.ts";
import type { RunePackage } from "../contract/package.ts";
import type { PageSummary } from "../contract/summary.ts";
import { pageId, type SitePage } from "../link/route-table.ts";
import { editionsOf } from "../load/editions.ts";
import { withoutExcluded } from "../load/exclude.ts";
import { isPagePath } from "../load/paths.ts";
import { createReader, type Reader, type Source } from "../load/source.ts";
import { languageOf } from "../text/language.ts";
import { createSiteReader, editionReader, type SiteReader } from "./edition-reader.ts";
import { Edition } from "./edition.ts";
import { addExcerpts } from "./excerpts.ts";

/** Something to compile: a page, or a package's `load` hook. */
interface Unit {
  edition: Edition;
  file: string;
  generated?: GeneratedPage;
  pack?: RunePackage;
}

/** An engine with a source. Every front end compiles through it, and gives the summaries to a `LinkedSite`. */
export class Pipeline {
  readonly engine: Engine;
  readonly source: Source;
  readonly reader: SiteReader;
  /** By name, the root first. */
  readonly editions: Map<string, Edition> = new Map();
  /** The ids of the pages that authors wrote, and of the packages' `load` hooks. Linking needs a summary of each. */
  readonly ids: string[];
  readonly #units = new Map<string, Unit>();

  constructor(engine: Engine, whole: Source) {
    const source = withoutExcluded(whole, engine.config);
    this.engine = engine;
    this.source = source;
    const loaders = engine.catalog.packages.filter(({ pipeline }) => pipeline?.load);
    for (const files of editionsOf(engine.config, source.paths)) {
      const edition = new Edition(engine, files, this.editions.get(""));
      this.editions.set(edition.name, edition);
      for (const pack of loaders) {
        this.#units.set(pageId(edition.name, `(load ${pack.name})`), { edition, file: "", pack });
      }
      for (const file of edition.paths.filter(isPagePath)) {
        this.#units.set(pageId(edition.name, file), { edition, file });
      }
    }
    this.reader = createSiteReader(createReader(source), this.editions);
    this.ids = [...this.#units.keys()];
  }

  /** The edition that a page is in. */
  editionOf({ edition = "" }: PageSummary): Edition {
    return this.editions.get(edition)!;
  }

  /** The files as the pages of an edition see them. */
  readerOf({ name }: Edition, whole: Reader = this.reader): Reader {
    return this.editions.size > 1 ? editionReader(whole as SiteReader, name) : whole;
  }

  /** The path in the source of the page with an id. */
  fileOf(id: string): string | undefined {
    const unit = this.#units.get(id);
    return unit?.edition.files.get(unit.file);
  }

  /** The id of the page that a file in the source is. An untranslated file is that page in other languages too. */
  idOf(file: string): string | undefined {
    return this.ids.find((id) => this.fileOf(id) === file);
  }

  /** Compiles a page, or whatever has an id. A cache passes a wrapper of `reader` that records what it depends on. */
  async compile(page: string | SitePage, reader: Reader = this.reader): Promise<CompiledPage> {
    const unit = typeof page === "string"
      ? this.#units.get(page)!
      : { edition: this.editionOf(page.summary), file: page.summary.file, generated: page.generated };
    const compiled = await this.#compile(unit, reader as SiteReader);
    const isPublished = this.engine.drafts || !compiled.summary.frontmatter.draft;
    compiled.diagnostics = isPublished ? await addExcerpts(unit.edition.report(compiled.diagnostics), reader) : [];
    return compiled;
  }

  async #compile(unit: Unit, whole: SiteReader, original?: string): Promise<CompiledPage> {
    const { edition, file, generated, pack } = unit;
    const { name, language, version } = edition;
    const replaced = original === undefined ? undefined : new Map([[file, original]]);
    const reader = this.editions.size > 1 ? editionReader(whole, name, replaced) : whole;
    if (!name) {
      return pack ? runPackageLoad(edition.engine, reader, pack) : compilePage(edition.engine, reader, file, generated);
    }

    const home = this.editions.get(version?.name ?? "")!;
    const source = original ?? whole.fileIn(name, file);
    const isUntranslated = language.folder && !generated && source !== undefined &&
      source === whole.fileIn(home.name, file);
    // Its numbers and dates are still written in the root language.
    const engine = isUntranslated
      ? { ...edition.engine, config: { ...edition.engine.config, lang: home.language.lang } }
      : edition.engine;
    const compiled = await (pack ? runPackageLoad(engine, reader, pack) : compilePage(engine, reader, file, generated));
    const { summary } = compiled;
    Object.assign(summary, { edition: name, source }, isUntranslated && { untranslated: true });
    if (isUntranslated) {
      const { lang, dir = "ltr" } = languageOf(summary.frontmatter, home.engine.config);
      Object.assign(compiled.tree.attributes, { lang, dir });
    }
    if (!language.folder || isUntranslated || generated) return compiled;

    // A translator may write an address with its language or without.
    const own = (url: string): string =>
      `${url}/`.startsWith(`/${language.folder}/`) ? url.slice(language.folder.length + 1) || "/" : url;
    if (summary.frontmatter.slug) summary.url = own(summary.url);
    summary.frontmatter.redirectFrom &&= summary.frontmatter.redirectFrom.map(own);
    // Until a translation is finished, readers get the original.
    const fallback = summary.frontmatter.draft && !this.engine.drafts ? whole.fileIn(home.name, file) : undefined;
    return fallback ? { ...await this.#compile(unit, whole, fallback), diagnostics: [] } : compiled;
  }
}
