import type { CommandContext } from "@refrakt/transform/command";
import type { SiteSpec } from "@refrakt/transform/project";
import { type DiskBackend, siteOnDisk } from "../../dev/on-disk.ts";
import { Watcher } from "../../dev/watch.ts";
import { explainFailure } from "../../failures.ts";
import type { SiteChoice } from "../../project/site.ts";
import type { Events } from "../protocol.ts";
import type { PreviewSite } from "./preview-site.ts";

/** What the site's thread can be asked. */
export type Question = Exclude<keyof PreviewSite, "update" | "answer">;

/** The site that is being edited. It lives in a thread, as under `dev`, and keeps up with the disk. */
export class WatchedSite {
  readonly backend: DiskBackend;
  /** Why the latest settings do not load, while the last that did stay in use. */
  failure?: string;
  readonly #watcher = new Watcher(() => this.change(() => {}), { recursive: false });
  readonly #listeners = new Set<(change: Events["changed"]) => void>();
  #queue: Promise<unknown> = Promise.resolve();
  #isStopped = false;

  constructor(choice: SiteChoice, context: CommandContext) {
    this.backend = siteOnDisk(choice, context, new URL("./worker.ts", import.meta.url));
  }

  get spec(): SiteSpec {
    return this.backend.site();
  }

  async start(): Promise<void> {
    await this.backend.refresh();
    this.#watcher.watch(this.backend.watched());
  }

  stop(): void {
    this.#isStopped = true;
    this.#watcher.close();
    this.backend.thread().stop();
  }

  /** Gives the function that ends the listening. */
  onChange(listener: (change: Events["changed"]) => void): () => void {
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  }

  ask<Name extends Question>(
    question: Name,
    input: Parameters<PreviewSite[Name]>[0],
  ): Promise<Awaited<ReturnType<PreviewSite[Name]>>> {
    return this.backend.ask({ question, input });
  }

  /** Does one thing to the disk at a time, and takes in what it did before the next. */
  change<Result>(work: () => Result | Promise<Result>): Promise<Result> {
    const done = this.#queue.then(async () => {
      const result = await work();
      await this.#refresh();
      return result;
    });
    this.#queue = done.catch(() => {});
    return done;
  }

  async #refresh(): Promise<void> {
    if (this.#isStopped) return;
    const before = { failure: this.failure, thread: this.backend.thread() };
    let changed = false;
    try {
      changed = await this.backend.refresh() !== undefined;
      this.failure = undefined;
    } catch (thrown) {
      const { message, hint = "" } = explainFailure(thrown);
      this.failure = `${message} ${hint}`.trim();
      // Pages may have changed too, and an open one must not hide that.
      changed = true;
    }
    if (this.#isStopped) return;
    this.#watcher.watch(this.backend.watched());
    if (!changed && this.failure === before.failure) return;
    for (const listener of this.#listeners) listener({ restyled: this.backend.thread() !== before.thread });
  }
}
