/** Long enough for an editor's write and rename to land together. */
const SETTLE_MS = 8;

/** Watches a set of paths that may change, and runs one piece of work at a time after each burst of events. */
export class Watcher {
  readonly #work: () => Promise<void>;
  readonly #recursive: boolean;
  #watcher?: Deno.FsWatcher;
  #watched = "";
  #queue: Promise<void> = Promise.resolve();
  #queued = false;

  constructor(work: () => Promise<void>, { recursive }: { recursive: boolean }) {
    this.#work = work;
    this.#recursive = recursive;
  }

  /** Replaces the watched paths. Those that do not exist are left out. */
  watch(paths: string[]): void {
    const identities = [...new Set(paths)].flatMap((path) => {
      try {
        // A folder that was removed and made again is a new folder to the system.
        const { ino, birthtime } = Deno.statSync(path);
        return { path, ino, birthtime };
      } catch {
        return [];
      }
    });
    if (JSON.stringify(identities) === this.#watched) return;
    this.#watched = JSON.stringify(identities);
    this.#watcher?.close();
    this.#watcher = Deno.watchFs(identities.map(({ path }) => path), { recursive: this.#recursive });
    this.#listen(this.#watcher).catch(() => this.#watched = "");
    // Something may have changed before the new watch began.
    this.#schedule();
  }

  /** Stops watching. */
  close(): void {
    this.#watcher?.close();
    this.#watcher = undefined;
    this.#watched = "";
  }

  /** Resolves once the work for every event so far is done. */
  settled(): Promise<void> {
    return this.#queue;
  }

  async #listen(watcher: Deno.FsWatcher): Promise<void> {
    for await (const { kind } of watcher) if (kind !== "access") this.#schedule();
  }

  #schedule(): void {
    if (this.#queued) return;
    this.#queued = true;
    this.#queue = this.#queue.then(async () => {
      await new Promise((resolve) => setTimeout(resolve, SETTLE_MS));
      this.#queued = false;
      await this.#work();
    });
  }
}
