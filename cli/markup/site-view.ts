import { type Element, h, type PageSummary, type Source, walk } from "@refrakt/transform";
import { type Engine, isMarkdownPath, type LinkedSite, Pipeline, renderContent } from "@refrakt/transform/stages";
import type { LiveSite, Snapshot } from "../dev/live-site.ts";
import { Markup } from "./markup.ts";
import { pathWithin, type WrittenPage, writtenPages } from "./written-pages.ts";

/** A live site as of one update, by the files that it is written in. */
export class SiteView {
  readonly snapshot: Snapshot;
  readonly site: LinkedSite;
  readonly engine: Engine;
  readonly source: Source;
  readonly pages: WrittenPage[];
  readonly #live: LiveSite;
  readonly #byFile: Map<string, WrittenPage[]>;
  readonly #byUrl: Map<string, WrittenPage>;
  readonly #showing = new Map<string, WrittenPage[]>();
  readonly #markups = new Map<string, Promise<Markup>>();
  readonly #rendered = new Map<string, Promise<Element[]>>();

  constructor(live: LiveSite) {
    this.#live = live;
    this.snapshot = live.now;
    const site = this.site = live.now.site;
    this.engine = site.engine;
    this.source = site.pipeline.source;
    this.pages = writtenPages(live.now);
    this.#byFile = Map.groupBy(this.pages, ({ file }) => file);
    this.#byUrl = new Map(this.pages.toReversed().map((page) => [page.url, page]));
  }

  /** The pages, layouts and partials. */
  get markdownFiles(): string[] {
    return this.source.paths.filter((path) => isMarkdownPath(path) && !path.startsWith("../"));
  }

  /** The same site with its drafts, and with another source in which the `changed` paths differ. */
  async with(source: Source = this.source, changed: string[] = []): Promise<SiteView> {
    const copy = this.#live.fork(this.snapshot);
    await copy.update(source, changed);
    return new SiteView(copy);
  }

  pageAt(url: string): WrittenPage | undefined {
    return this.#byUrl.get(url);
  }

  /** The pages that a file is: its own, and then one in each language that has no translation of it. */
  pagesOf(file: string): WrittenPage[] {
    return this.#byFile.get(file) ?? [];
  }

  /** The pages that a file shows on: its own, or those that draw on it as a layout or a partial. */
  pagesShowing(file: string): WrittenPage[] {
    if (!this.#showing.has(file)) {
      this.#showing.set(file, this.#byFile.get(file) ?? this.pages.filter(({ id }) => this.#reads(id).includes(file)));
    }
    return this.#showing.get(file)!;
  }

  /** The files that a page is written in, its own first. */
  filesOf({ id, file }: WrittenPage): string[] {
    const paths = new Set(this.source.paths);
    return [...new Set([file, ...this.#reads(id).filter((path) => paths.has(path) && isMarkdownPath(path))])];
  }

  /** The summary of the page that a file is. */
  summaryOf(file: string): PageSummary | undefined {
    return this.pagesOf(file)[0]?.summary;
  }

  /** A file that cannot be read is empty here. Compiling reports it. */
  markup(file: string): Promise<Markup> {
    if (!this.#markups.has(file)) {
      const reading = this.site.pipeline.reader.text(file).catch(() => "");
      this.#markups.set(file, reading.then((text = "") => new Markup(file, text, this.engine)));
    }
    return this.#markups.get(file)!;
  }

  /** The elements that a line of a file became on a page, outermost first. */
  async renderedFrom(page: WrittenPage, file: string, line: number): Promise<Element[]> {
    if (!this.#rendered.has(page.id)) this.#rendered.set(page.id, this.#placedElements(page));
    const path = pathWithin(page, file);
    return (await this.#rendered.get(page.id)!).filter(({ place }) => place!.file === path && place!.line === line + 1);
  }

  /** Renders a page's content, with all the faults in it even if it is a draft. */
  async render(page: WrittenPage): ReturnType<typeof renderContent> {
    const { pipeline } = this.site;
    const compiler = page.summary.frontmatter.draft
      ? new Pipeline({ ...pipeline.engine, drafts: true }, this.source)
      : pipeline;
    const compiled = await compiler.compile(page.id);
    const content = await renderContent(page.edition.engine, compiled, page.index, {
      reader: pipeline.readerOf(page.edition),
    });
    return { ...content, diagnostics: [...compiled.diagnostics, ...page.edition.report(content.diagnostics)] };
  }

  async #placedElements(page: WrittenPage): Promise<Element[]> {
    const content = await this.render(page).catch(() => undefined);
    const whole = h("div", {}, content?.tree, Object.values(content?.regions ?? {}));
    const placed: Element[] = [];
    walk(whole, (element) => void (element.place && placed.push(element)));
    return placed;
  }

  #reads(id: string): string[] {
    const calls = Object.keys(this.snapshot.records.get(id)?.reads ?? {});
    return calls.filter((call) => call.startsWith('["text"')).map((call) => JSON.parse(call)[1]);
  }
}
