import { parseConfig } from "@refrakt/transform/config";
import { locateSite } from "@refrakt/transform/project";
import { decodeText } from "@refrakt/transform/text";
import { existsSync } from "@std/fs";
import { join } from "@std/path";
import type { Diagnostic } from "vscode-languageserver";
import { Watcher } from "../dev/watch.ts";
import { disk } from "../disk/file-system.ts";
import { explainFailure } from "../failures.ts";
import { Lines } from "../markup/lines.ts";
import { CONFIG_FILE } from "../project/find.ts";
import { type ProjectSite, siteHolding, sitesAt } from "../project/sites.ts";
import { configDiagnostic } from "./faults.ts";
import { type Host, SiteThread } from "./site-thread.ts";

/** These write to files that are not open, so they must see the disk as it is. */
const RENAMES = ["textDocument/rename", "workspace/willRenameFiles"];

/** A project or a bare folder. It keeps up with the disk, and with a broken config it goes on with the last that worked. */
export class Project {
  readonly #root: string;
  readonly #configFile: string;
  readonly #host: Host;
  readonly #watcher = new Watcher(() => this.refresh(), { recursive: false });
  /** By content folder. A site starts when it is first needed. */
  readonly #threads = new Map<string, SiteThread>();
  #sites?: ProjectSite[];
  /** Whether the sites are only a guess, because the config has never been readable. */
  #isGuess = false;
  #failure?: string;
  #published = "[]";
  #refreshing: Promise<void> = Promise.resolve();
  #isStopped = false;

  constructor(root: string, host: Host) {
    this.#root = root;
    this.#configFile = join(root, CONFIG_FILE);
    this.#host = host;
    this.refresh();
  }

  /** Looks for changes to the config, the project's code and its content. */
  refresh(): Promise<void> {
    return this.#refreshing = this.#refreshing.then(async () => {
      await this.#readSites();
      if (this.#isStopped) return;
      for (const [folder, thread] of this.#threads) {
        const site = this.#sites!.find(({ contentDir }) => contentDir === folder);
        if (site) thread.sync(site, this.#isGuess);
        else {
          thread.stop({ clear: true });
          this.#threads.delete(folder);
        }
      }
      this.#watch();
      this.#publishConfig();
    }).catch((thrown) => console.error(explainFailure(thrown).message));
  }

  /** Starts the sites that `check` would be run on, which leaves out a plan. */
  async startSites(): Promise<void> {
    await this.#refreshing;
    for (const { contentDir, isPlan } of this.#sites ?? []) {
      if (!isPlan) this.#threadOf(contentDir);
    }
  }

  async textChanged(path: string): Promise<void> {
    // A file that is closed may have been saved a moment ago.
    await (this.#host.texts.has(path) ? this.#refreshing : this.refresh());
    this.#threadOf(path)?.textChanged(path);
  }

  async ask(method: string, path: string, params: unknown): Promise<unknown> {
    await (RENAMES.includes(method) ? this.refresh() : this.#refreshing);
    return this.#threadOf(path)?.ask(method, path, params);
  }

  async askEach(method: string, params: unknown): Promise<unknown[]> {
    await this.#refreshing;
    return Promise.all([...this.#threads].map(([folder, thread]) => thread.ask(method, folder, params)));
  }

  stop(): void {
    this.#isStopped = true;
    this.#watcher.close();
    for (const thread of this.#threads.values()) thread.stop();
  }

  async #readSites(): Promise<void> {
    try {
      this.#sites = await sitesAt(this.#root);
      this.#isGuess = false;
      this.#failure = undefined;
    } catch (thrown) {
      const { errorCode, message, hint = "" } = explainFailure(thrown);
      // The faults in an invalid config are published on their own lines.
      this.#failure = errorCode === "CONFIG_INVALID" ? undefined : `${message} ${hint}`.trim();
      if (this.#sites) return;
      this.#isGuess = true;
      const project = { root: this.#root, configFile: this.#configFile, config: { sites: {} }, warnings: [] };
      this.#sites = [locateSite(disk, project, {}, this.#root)];
    }
  }

  #threadOf(path: string): SiteThread | undefined {
    const site = siteHolding(this.#sites ?? [], path);
    if (!site || this.#isStopped) return undefined;
    if (!this.#threads.has(site.contentDir)) {
      const thread = new SiteThread(this.#host, () => {
        this.#watch();
        this.#publishConfig();
      });
      this.#threads.set(site.contentDir, thread);
      thread.sync(site, this.#isGuess);
      this.#watch();
    }
    return this.#threads.get(site.contentDir);
  }

  #watch(): void {
    if (this.#isStopped) return;
    try {
      this.#watcher.watch([this.#root, ...[...this.#threads.values()].flatMap(({ watched }) => watched)]);
    } catch (thrown) {
      console.error(`Changes on disk will show when a file is saved: ${explainFailure(thrown).message}`);
    }
  }

  #publishConfig(): void {
    const exists = existsSync(this.#configFile, { isFile: true });
    const lines = new Lines(exists ? decodeText(Deno.readFileSync(this.#configFile)).text : "{}");
    const failures = [this.#failure ?? [], ...[...this.#threads.values()].map(({ failure }) => failure ?? [])].flat();
    const faults = [
      ...parseConfig(lines.text, CONFIG_FILE).diagnostics,
      ...failures.map((message) => ({
        id: "config-failed",
        level: "error" as const,
        file: CONFIG_FILE,
        line: 1,
        message,
      })),
      ...[...this.#threads.values()].flatMap(({ configFaults }) => configFaults),
    ];
    const diagnostics: Diagnostic[] = faults.map((fault) => configDiagnostic(fault, lines, this.#host.client.encoding));
    if (JSON.stringify(diagnostics) === this.#published) return;
    this.#published = JSON.stringify(diagnostics);
    if (exists || !diagnostics.length) this.#host.publish(this.#configFile, diagnostics);
    else this.#host.warn(faults[0].message);
  }
}
