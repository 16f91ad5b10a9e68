import type { Highlighter } from "@refrakt/transform";
import { talkTo } from "../threads.ts";
import type { RenderJob, Tasks } from "./page-builder.ts";
import type { RenderRecord } from "./records.ts";
import type { Start } from "./workers.ts";

/** Code, and its language. */
export type Block = [code: string, language: string];
type Highlighted = Awaited<ReturnType<Highlighter>>;

/** What a building thread asks of its partner. */
export type PartnerRequest =
  | Start
  | { stage: "highlight"; blocks: Block[]; page?: { id: string; tree: Uint8Array } }
  | { stage: "render"; tasks: Tasks; job: RenderJob };

/**
 * A second thread for one that builds. It highlights while the first compiles, and then both render. Two threads that
 * each did everything would each warm up the parser and compile every grammar, which costs most of what they gain.
 */
export class Partner {
  readonly #thread = talkTo<PartnerRequest>(
    new Worker(new URL("./partner-worker.ts", import.meta.url), { type: "module" }),
  );
  readonly #begun = new Map<string, Promise<Highlighted>>();

  constructor(start: Start) {
    // If starting fails, so does the next request, which reports it.
    this.#thread.ask(start).catch(() => {});
  }

  /** Starts on code that will be asked for, and hands over the compiled page that has it. */
  begin(blocks: Block[], page?: { id: string; tree: Uint8Array }): void {
    const answer = this.#thread.ask<Highlighted[]>({ stage: "highlight", blocks, page });
    // A failure is reported by the page that asks, and some are never asked for.
    answer.catch(() => {});
    blocks.forEach(([code, language], index) => {
      const result = answer.then((results) => results[index]);
      result.catch(() => {});
      this.#begun.set(`${language}\n${code}`, result);
    });
  }

  highlight(code: string, language: string): Promise<Highlighted> {
    const key = `${language}\n${code}`;
    if (!this.#begun.has(key)) this.begin([[code, language]]);
    return this.#begun.get(key)!;
  }

  /** Renders pages that no other thread has claimed. */
  render(tasks: Tasks, job: RenderJob): Promise<RenderRecord[]> {
    return this.#thread.ask({ stage: "render", tasks, job });
  }

  stop(): void {
    this.#thread.stop();
  }
}
