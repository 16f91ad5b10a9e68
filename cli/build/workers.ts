import type { SiteSpec } from "../project/site.ts";
import { talkTo, type Thread } from "../threads.ts";
import type { RenderJob, Tasks } from "./page-builder.ts";

/** What the main thread asks of a worker. */
export type Request =
  | { stage: "start"; site: SiteSpec; paths: readonly string[]; blobs?: string; paired: boolean }
  | { stage: "compile"; tasks: Tasks }
  | { stage: "render"; tasks: Tasks; job: RenderJob };

/** A thread takes about as long to start as this much Markdown takes to build. */
const BYTES_PER_THREAD = 300_000;
/** Past this, threads mostly add memory. */
const MOST_THREADS = 8;

/** How a build uses its cores. */
export interface ThreadPlan {
  /** Threads that compile and render, the main one included. */
  builders: number;
  /** Whether each has a helper thread. */
  paired: boolean;
}

/** The threads that repay their start-up for this much Markdown, or the plan for a number that the user chose. */
export function planThreads(bytes: number, chosen?: number): ThreadPlan {
  const threads = chosen ?? Math.min(navigator.hardwareConcurrency, MOST_THREADS, Math.ceil(bytes / BYTES_PER_THREAD));
  const paired = threads > 1 && threads % 2 === 0;
  return { builders: paired ? threads / 2 : threads, paired };
}

/** Pages for threads to claim. */
export function tasksOf(ids: string[], known: ReadonlyMap<string, { code?: string }>): Tasks {
  return {
    ids,
    code: ids.map((id) => known.get(id)?.code),
    claims: new Int32Array(new SharedArrayBuffer(ids.length * 4)),
  };
}

/** Starts a worker, which loads the site's packages and theme while the main thread does the same. */
export function startWorker(start: Extract<Request, { stage: "start" }>): Thread<Request> {
  const thread = talkTo<Request>(new Worker(new URL("./worker.ts", import.meta.url), { type: "module" }));
  // If starting fails, so does the next request, which reports it.
  thread.ask(start).catch(() => {});
  return thread;
}
