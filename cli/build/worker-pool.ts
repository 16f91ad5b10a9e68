import { join } from "@std/path";
import type { Thread } from "../threads.ts";
import type { BuildInput } from "./input.ts";
import { Partner } from "./partner.ts";
import { planThreads, type Request, settleShares, type Start, startWorker } from "./workers.ts";

/** The worker threads of one build. There are none until there is enough work for them. */
export class WorkerPool {
  /** The cache's folder of blobs, if the cache is on. */
  readonly blobs?: string;
  /** The main thread's partner. */
  partner?: Partner;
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
    const bytes = files.filter((file) => /\.(md|mdoc|markdown)$/i.test(file)).reduce(
      (sum, file) => sum + sizeOf(join(site.contentDir, file)),
      0,
    );
    const { builders, paired } = planThreads(bytes, this.#threads);
    const start: Start = { stage: "start", site, paths, blobs: this.blobs, paired };
    if (paired) this.partner ??= new Partner(start);
    while (this.#workers.length + 1 < builders) this.#workers.push(startWorker(start));
  }

  /** Sets the workers on a stage, does this thread's share of it, and gives everyone's results. */
  async share<Result>(request: Exclude<Request, Start>, own: () => Promise<Result[]>): Promise<Result[]> {
    const shares = [...this.#workers.map((worker) => worker.ask<Result[]>(request)), own()];
    return (await settleShares(shares, request.tasks)).flat() as Result[];
  }

  stop(): void {
    for (const worker of this.#workers.splice(0)) worker.stop();
    this.partner?.stop();
    this.partner = undefined;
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
