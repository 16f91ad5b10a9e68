import type { Diagnostic as Fault, EngineOptions } from "@refrakt/transform";
import type { SiteSpec } from "@refrakt/transform/project";
import { isMarkdownPath, withTexts } from "@refrakt/transform/stages";
import { decodeText } from "@refrakt/transform/text";
import { existsSync } from "@std/fs";
import { fromFileUrl, join, toFileUrl } from "@std/path";
import type { Location, Position, Range, TextEdit } from "vscode-languageserver";
import { LiveSite } from "../dev/live-site.ts";
import { type NamedFiles, stamp } from "../dev/named-files.ts";
import { relativePath } from "../disk/paths.ts";
import { explainFailure } from "../failures.ts";
import { lineEndOf, type Piece, type Span, withPlainLineEnds } from "../markup/edits.ts";
import { Markup } from "../markup/markup.ts";
import { SiteView } from "../markup/site-view.ts";
import { loadEngineOptions } from "../project/engine-options.ts";
import { sourceOf } from "../project/source.ts";
import { offsetAt, rangeOf } from "./positions.ts";
import type { ClientTraits } from "./protocol.ts";

/** A site with an editor's unsaved texts laid over it. Files are named from the content folder. */
export class Session {
  readonly spec: SiteSpec;
  readonly client: ClientTraits;
  /** Why the project's own code could not be loaded. */
  readonly failure?: string;
  /** The open documents as the client has them, the one last changed at the end. */
  readonly texts = new Map<string, string>();
  /** The faults in listing the folder. */
  skipped: Fault[] = [];
  /** The documents that were changed since the checker last took them. */
  readonly edited = new Set<string>();
  /** The files of the project that pages have asked for since the last update. */
  readonly named: NamedFiles = new Map();
  readonly #live: LiveSite;
  readonly #markups = new Map<string, Markup>();
  #paths: string[] = [];
  #changed = new Set<string>();
  #isStale = false;
  #last?: SiteView;
  #updating?: Promise<SiteView>;

  /** If the project's packages or runes do not load, the built-in ones stand in, so that most help goes on. */
  static async start(spec: SiteSpec, client: ClientTraits): Promise<Session> {
    try {
      return new Session(spec, client, await loadEngineOptions(spec));
    } catch (thrown) {
      const { message, hint = "" } = explainFailure(thrown);
      return new Session(spec, client, await loadEngineOptions({ ...spec, config: {} }), `${message} ${hint}`.trim());
    }
  }

  private constructor(spec: SiteSpec, client: ClientTraits, options: EngineOptions, failure?: string) {
    this.spec = spec;
    this.client = client;
    this.failure = failure;
    // Colours and the search index have no faults to find. Without drafts, a link to one is broken, as `check` says.
    const config = { ...options.config, search: false };
    this.#live = new LiveSite({ ...options, config, highlighter: undefined }, { drafts: false });
  }

  setFiles({ paths, changed, skipped }: { paths: string[]; changed: string[]; skipped: Fault[] }): void {
    this.#paths = paths;
    this.#isStale = true;
    this.skipped = skipped;
    for (const file of changed) this.#changed.add(file);
  }

  setText(file: string, text: string | undefined): void {
    if (!isMarkdownPath(file)) return;
    this.texts.delete(file);
    this.#markups.delete(file);
    if (text !== undefined) this.texts.set(file, text);
    this.#changed.add(file);
    this.edited.add(file);
    this.#isStale = true;
  }

  /** The site with every change so far. */
  view(): Promise<SiteView> {
    const update = (): SiteView | Promise<SiteView> => this.#last && !this.#isStale ? this.#last : this.#update();
    return this.#updating = Promise.resolve(this.#updating).then(update, update);
  }

  /** The site as it was a keystroke or so ago, for what must not wait. */
  recentView(): SiteView | Promise<SiteView> {
    return this.#last ?? this.view();
  }

  /** A file as the client has it now. */
  async markup(file: string): Promise<Markup> {
    const view = await this.recentView();
    const text = this.texts.get(file);
    if (text === undefined) return (await this.view()).markup(file);
    if (!this.#markups.has(file)) this.#markups.set(file, new Markup(file, withPlainLineEnds(text), view.engine));
    return this.#markups.get(file)!;
  }

  pathOf(file: string): string {
    return join(this.spec.contentDir, file);
  }

  uriOf(file: string): string {
    return toFileUrl(this.pathOf(file)).href;
  }

  fileOf(uri: string): string {
    return relativePath(this.spec.contentDir, fromFileUrl(uri));
  }

  offsetAt(markup: Markup, position: Position): number {
    return offsetAt(markup, position, this.client.encoding);
  }

  rangeOf(markup: Markup, span: Span): Range {
    return rangeOf(markup, span, this.client.encoding);
  }

  locationOf(markup: Markup, span: Span): Location {
    return { uri: this.uriOf(markup.file), range: this.rangeOf(markup, span) };
  }

  /** An edit for the client, with the file's own line ends. */
  editOf(markup: Markup, edit: Piece): TextEdit {
    const whole = (): string =>
      this.texts.get(markup.file) ?? decodeText(Deno.readFileSync(this.pathOf(markup.file))).text;
    const newText = edit.text.includes("\n") ? edit.text.replaceAll("\n", lineEndOf(whole())) : edit.text;
    return { range: this.rangeOf(markup, edit), newText };
  }

  async #update(): Promise<SiteView> {
    const changed = [...this.#changed];
    this.#changed = new Set();
    this.#isStale = false;
    // A file that is on disk and is not listed is one that the site leaves out.
    const belongs = (file: string): boolean =>
      this.#paths.includes(file) || (!/(^|\/)(\.|node_modules\/)/.test(file) && !existsSync(this.pathOf(file)));
    const texts = new Map([...this.texts].filter(([file]) => belongs(file)));
    this.named.clear();
    const remember = (path: string): void => void (this.named.has(path) || this.named.set(path, stamp(path)));
    await this.#live.update(withTexts(sourceOf(this.spec, this.#paths, remember), texts), changed);
    return this.#last = new SiteView(this.#live);
  }
}
