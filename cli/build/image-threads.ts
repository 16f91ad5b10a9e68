import type { ImageJob, ImageProcessor, ImageResult } from "@refrakt/transform/pictures";
import { openImageStore, withImageCache } from "@refrakt/transform/project";
import fs from "node:fs";
import { talkTo, type Thread } from "../threads.ts";

/** Each takes about 300 MB for a 12-megapixel photo. */
const MOST_THREADS = 6;

/** Threads that make pictures. One starts only when a job finds the others busy. */
export class ImageThreads {
  readonly process: ImageProcessor;
  readonly #limit: number;
  readonly #all: Thread<ImageJob>[] = [];
  readonly #idle: Thread<ImageJob>[] = [];
  readonly #waiting: ((thread: Thread<ImageJob>) => void)[] = [];

  /** With `cacheIn`, results are kept in that folder's `.refrakt`. */
  constructor({ cacheIn, threads }: { cacheIn?: string; threads?: number }) {
    this.#limit = threads ?? Math.min(navigator.hardwareConcurrency, MOST_THREADS);
    const run: ImageProcessor = (job) => this.#run(job);
    this.process = cacheIn ? withImageCache(run, openImageStore(fs, cacheIn)) : run;
  }

  stop(): void {
    for (const thread of this.#all) thread.stop();
  }

  async #run(job: ImageJob): Promise<ImageResult> {
    const thread = this.#idle.pop() ?? this.#start() ??
      await new Promise<Thread<ImageJob>>((resolve) => this.#waiting.push(resolve));
    try {
      return await thread.ask<ImageResult>(job);
    } finally {
      if (this.#waiting.length) this.#waiting.shift()!(thread);
      else this.#idle.push(thread);
    }
  }

  #start(): Thread<ImageJob> | undefined {
    if (this.#all.length >= this.#limit) return undefined;
    this.#all.push(talkTo(new Worker(new URL("./image-worker.ts", import.meta.url), { type: "module" })));
    return this.#all.at(-1);
  }
}
