import type { Diagnostic, EngineOptions, Source } from "@refrakt/transform";
import { isMarkdownPath, isPagePath, Pipeline, type SitePage, withTexts } from "@refrakt/transform/stages";
import { type Answer, LiveSite, type Update } from "../../dev/live-site.ts";
import { differences } from "../../dev/server.ts";
import { SiteView } from "../../markup/site-view.ts";
import { pathWithin, type WrittenPage } from "../../markup/written-pages.ts";
import { referencesFor } from "../../write/reference.ts";
import { isPicturePath } from "../disk/content-folder.ts";
import type { Api, Block, Entry, Match, Rendered } from "../protocol.ts";
import { markingBlocks } from "./blocks.ts";
import { exampleOf, samplePage } from "./sample.ts";
import { searchFiles } from "./search.ts";

/** A site with the editor's unsaved texts laid over it. */
export class PreviewSite {
  readonly #live: LiveSite;
  #disk!: Source;
  #texts = new Map<string, string>();
  #view!: SiteView;
  #updating: Promise<unknown> = Promise.resolve();

  constructor(options: EngineOptions) {
    this.#live = new LiveSite(options);
  }

  update(disk: Source, changed: string[]): Promise<Update> {
    this.#disk = disk;
    const done = this.#updating.then(async () => {
      const update = await this.#live.update(withTexts(this.#disk, this.#texts), changed);
      this.#view = new SiteView(this.#live);
      return update;
    });
    this.#updating = done.catch(() => {});
    return done;
  }

  answer(path: string): Promise<Answer> {
    return this.#live.answer(path);
  }

  /** The file of the home page, or else of the first page. */
  home(): string | undefined {
    return (this.#view.pageAt("/") ?? this.#view.pages[0])?.file;
  }

  list(): Entry[] {
    return this.#disk.paths.filter((file) => !/^\./.test(file)).flatMap((file): Entry[] => {
      if (!isMarkdownPath(file)) return isPicturePath(file) ? [{ file, kind: "picture" }] : [];
      const summary = this.#view.summaryOf(file);
      const kind = isPagePath(file) ? "page" : "part";
      return [{ file, kind, title: summary?.title, draft: Boolean(summary?.frontmatter.draft) }];
    });
  }

  search(query: string): Promise<Match[]> {
    return searchFiles(this.#view, query);
  }

  fileAt(href: string): string | undefined {
    const route = this.#view.site.routeAt(href);
    return route?.kind === "page" && !route.page.generated ? this.#view.site.pipeline.fileOf(route.page.id) : undefined;
  }

  /** A keystroke compiles only its own page. Navigation and other pages catch up when `unsaved` is given. */
  async render({ file, text, near, unsaved }: Parameters<Api["render"]>[0]): Promise<Rendered> {
    if (unsaved) {
      const before = this.#texts;
      this.#texts = new Map(Object.entries({ ...unsaved, [file]: text }));
      const changed = differences(before, this.#texts);
      await (changed.length ? this.update(this.#disk, changed) : this.#updating);
    }
    const pages = this.#view.pagesShowing(file);
    const hrefOf = ({ url }: WrittenPage): string => this.#view.site.pipeline.engine.urls.href(url, true);
    const page = pages.find((each) => hrefOf(each) === near) ?? pages[0];
    if (!page) return { notice: "No page shows this file yet." };
    const rendered = await this.#renderWith(page, file, text);
    if (!rendered) return { notice: `Another file has this page's address, ${page.url}.` };
    const { html, blocks, redirect, diagnostics } = rendered;
    if (redirect) return { notice: `This page sends its readers on to ${redirect}.` };
    return html ? { href: hrefOf(page), html, blocks } : { notice: diagnostics.at(-1)!.message };
  }

  /** The faults that a file would have with some text. */
  async faults({ file, text }: { file: string; text: string }): Promise<Diagnostic[]> {
    const view = await this.#view.with(withTexts(this.#view.source, new Map([[file, text]])), [file]);
    const [page] = view.pagesShowing(file);
    const found = [...view.snapshot.faults, ...page ? (await view.render(page)).diagnostics : []];
    return found.filter((fault) => fault.file === file);
  }

  /** What a model is told of the site. */
  briefing(request: string): { references: string[]; files: string[] } {
    return { references: referencesFor(request, this.#view.engine.catalog), files: this.#view.markdownFiles };
  }

  example(rune: string): string {
    return exampleOf(this.#view.engine, rune).source;
  }

  sample(rune: string): Promise<string> {
    return samplePage(this.#view.site.pipeline.engine, rune);
  }

  async #renderWith(
    written: WrittenPage,
    file: string,
    text: string,
  ): Promise<{ html: string; blocks: Block[]; redirect?: string; diagnostics: Diagnostic[] } | undefined> {
    const { site, source } = this.#view;
    const page: SitePage | undefined = site.pages.find(({ id }) => id === written.id);
    if (!page) return undefined;
    const { engine, blocks } = markingBlocks(site.pipeline.engine, pathWithin(written, file), text);
    const pipeline = new Pipeline(engine, withTexts(source, new Map([[file, text]])));
    const compiled = await pipeline.compile(page.id);
    return { ...await site.render(page, { compiled, reader: pipeline.reader }), blocks };
  }
}
