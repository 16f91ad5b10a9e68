import { isMarkdownPath } from "@refrakt/transform/project";
import { join } from "@std/path";
import type { Thread } from "../threads.ts";
import { HelperThread } from "./helper-thread.ts";
import type { BuildInput } from "./input.ts";
import { planThreads, type Request, startWorker } from "./workers.ts";

/** The worker threads of one build. There are none until there is enough work for them. */
export class WorkerPool {
  /** The cache's folder of blobs, if the cache is on. */
  readonly blobs?: string;
  /** The thread that helps the main one. */
  helper?: HelperThread;
  readonly #input: BuildInput;
  readonly #threads?: number;
  readonly #workers: Thread<Request>[] = [];

  constructor(input: BuildInput, { blobs, threads }: { blobs?: string; threads?: number }) {
    this.#input = input;
    this.blobs = blobs;
    this.#threads = threads;
  }

  /** Starts as many workers as these files repay. */
  start(files: readonly string[]): void {
    const { site, source: { paths } } = this.#input;
    if (!site || !files.length) return;
    const bytes = files.filter(isMarkdownPath).reduce(
      (sum, file) => sum + sizeOf(join(site.contentDir, file)),
      0,
    );
    const { builders, paired } = planThreads(bytes, this.#threads);
    if (paired) this.helper ??= new HelperThread(site.config.highlight);
    while (this.#workers.length + 1 < builders) {
      this.#workers.push(startWorker({ stage: "start", site, paths, blobs: this.blobs, paired }));
    }
  }

  /** Sets the workers on a stage, does this thread's share of it, and gives everyone's results. */
  async share<Result>(request: Request, own: () => Promise<Result[]>): Promise<Result[]> {
    const shares = [...this.#workers.map((worker) => worker.ask<Result[]>(request)), own()];
    try {
      return (await Promise.all(shares)).flat() as Result[];
    } catch (error) {
      // Stopping a worker takes a moment, in which it would write into a folder that is being removed.
      if ("tasks" in request) request.tasks.claims.fill(1);
      await Promise.allSettled(shares);
      throw error;
    }
  }

  stop(): void {
    for (const worker of this.#workers.splice(0)) worker.stop();
    this.helper?.stop();
    this.helper = undefined;
  }
}

/** A page costs something even when it is empty, and one that cannot be read is reported later. */
function sizeOf(path: string): number {
  try {
    return Deno.statSync(path).size + 1000;
  } catch {
    return 0;
  }
}
