import type { Diagnostic as Fault } from "@refrakt/transform";
import { listFiles, type SiteSpec } from "@refrakt/transform/project";
import { dirname, join } from "@std/path";
import type { Diagnostic } from "vscode-languageserver";
import { foldersOf, haveChanged, type NamedFiles, stamp } from "../dev/named-files.ts";
import { differences } from "../dev/server.ts";
import { disk } from "../disk/file-system.ts";
import { relativePath } from "../disk/paths.ts";
import { explainFailure } from "../failures.ts";
import { localModules } from "../modules/local-modules.ts";
import { siteHolding } from "../project/sites.ts";
import { talkTo, type Thread } from "../threads.ts";
import type { ClientTraits, Diagnosed, ThreadRequest } from "./protocol.ts";

/** What a site needs of the server. Files go by their absolute paths. */
export interface Host {
  client: ClientTraits;
  /** The open documents. */
  texts: ReadonlyMap<string, string>;
  publish(path: string, diagnostics: Diagnostic[]): void;
  warn(message: string): void;
}

/** A client asks for completion just after it sends the keystroke. Checking waits this long, to let that go first. */
const PAUSE_MS = 4;

/** One site, in a worker of its own: only a new thread loads a changed rune afresh, or is rid of one that is stuck. */
export class SiteThread {
  /** Why its packages or runes could not be loaded. It then runs on the built-in ones. */
  failure?: string;
  configFaults: Fault[] = [];
  readonly #host: Host;
  readonly #onChange: () => void;
  readonly #published = new Set<string>();
  #site!: SiteSpec;
  #settings?: string;
  #isGuess = false;
  #thread?: Thread<ThreadRequest>;
  #stamps = new Map<string, string>();
  #folders: string[] = [];
  #named: NamedFiles = new Map();
  #isChecking = false;
  #isDue = false;

  /** `onChange` is called when `failure`, `configFaults` or `watched` has changed. */
  constructor(host: Host, onChange: () => void) {
    this.#host = host;
    this.#onChange = onChange;
  }

  /** The folders that hold its content, its code and the files that its pages show. */
  get watched(): string[] {
    return [...this.#folders, ...foldersOf(this.#named)];
  }

  /** Takes in the disk as it is now. Pages are not checked against settings that are a guess. */
  sync(site: SiteSpec, isGuess: boolean): void {
    const { paths, folders, diagnostics: skipped } = listFiles(disk, site);
    const modules = localModules(site);
    this.#folders = [...folders, ...[...modules.keys()].map((path) => dirname(path))];
    const settings = JSON.stringify([{ ...site, warnings: [] }, [...modules], isGuess]);
    const isNew = settings !== this.#settings;
    const stamps = new Map(paths.map((path) => [path, stamp(join(site.contentDir, path))]));
    const changed = differences(this.#stamps, stamps);
    this.#site = site;
    this.#settings = settings;
    this.#stamps = stamps;
    this.#isGuess = isGuess;
    if (isNew) this.#start();
    if (isNew || changed.length || haveChanged(this.#named)) this.#tell({ kind: "files", paths, changed, skipped });
  }

  textChanged(path: string): void {
    this.#tell({ kind: "text", file: relativePath(this.#site.contentDir, path), text: this.#host.texts.get(path) });
  }

  async ask(method: string, path: string, params: unknown): Promise<unknown> {
    const thread = this.#thread;
    try {
      return await thread?.ask({ kind: "ask", method, file: relativePath(this.#site.contentDir, path), params });
    } catch (error) {
      if (thread === this.#thread) throw error;
      return this.ask(method, path, params);
    }
  }

  stop({ clear = false } = {}): void {
    const thread = this.#thread;
    this.#thread = undefined;
    thread?.stop();
    if (clear) this.#publish([...this.#published].map((path) => [path, []]));
  }

  #start(): void {
    this.stop({ clear: true });
    const thread = this.#thread = talkTo(new Worker(new URL("./worker.ts", import.meta.url), { type: "module" }));
    this.failure = undefined;
    thread.ask<string | undefined>({ kind: "start", site: this.#site, client: this.#host.client }).then((failure) => {
      this.failure = failure;
      this.#onChange();
    }, (thrown) => this.#fail(thread, thrown));
    for (const path of this.#host.texts.keys()) if (siteHolding([this.#site], path)) this.textChanged(path);
  }

  #tell(request: ThreadRequest): void {
    const thread = this.#thread;
    thread?.ask(request).catch((thrown) => this.#fail(thread, thrown));
    this.#isDue = true;
    if (!this.#isChecking) this.#check();
  }

  /** Asks for the work in slices, so that requests get their turn between them. */
  async #check(): Promise<void> {
    this.#isChecking = true;
    for (let isDone = false; (this.#isDue || !isDone) && !this.#isGuess;) {
      if (this.#isDue) await new Promise((resolve) => setTimeout(resolve, PAUSE_MS));
      const thread = this.#thread;
      if (!thread) break;
      this.#isDue = false;
      isDone = true;
      try {
        const { changed, config, named, done } = await thread.ask<Diagnosed>({ kind: "diagnose" });
        isDone = done;
        this.#publish(changed);
        const isNews = JSON.stringify(config) !== JSON.stringify(this.configFaults) ||
          named.keys().some((path) => !this.#named.has(path));
        this.configFaults = config;
        this.#named = named;
        if (isNews) this.#onChange();
      } catch (thrown) {
        this.#fail(thread, thrown);
      }
    }
    this.#isChecking = false;
  }

  #publish(changed: Diagnosed["changed"]): void {
    for (const [path, diagnostics] of changed) {
      if (diagnostics.length) this.#published.add(path);
      else this.#published.delete(path);
      this.#host.publish(path, diagnostics);
    }
  }

  #fail(thread: Thread<ThreadRequest>, thrown: unknown): void {
    if (thread !== this.#thread) return;
    // The next change on disk starts a new thread.
    this.#settings = undefined;
    this.failure = explainFailure(thrown).message;
    this.#onChange();
  }
}
