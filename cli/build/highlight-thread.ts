import type { Highlighter, SiteConfig } from "@refrakt/transform";
import { talkTo } from "../threads.ts";

type Block = [code: string, language: string];
type Highlighted = Awaited<ReturnType<Highlighter>>;

/** Code to highlight, and the site's setting for that. */
export interface HighlightRequest {
  setting: SiteConfig["highlight"];
  blocks: Block[];
}

/**
 * Highlights on a thread of its own, while pages are compiled. Two threads that each did both jobs would each warm up
 * the parser and compile every grammar, which costs about as much as the second core gains.
 */
export class HighlightThread {
  readonly #thread = talkTo<HighlightRequest>(
    new Worker(new URL("./highlight-worker.ts", import.meta.url), { type: "module" }),
  );
  readonly #setting: HighlightRequest["setting"];
  readonly #begun = new Map<string, Promise<Highlighted>>();

  constructor(setting: HighlightRequest["setting"]) {
    this.#setting = setting;
  }

  /** Starts on code that will be asked for. */
  begin(blocks: Block[]): void {
    if (!blocks.length) return;
    const answer = this.#thread.ask<Highlighted[]>({ setting: this.#setting, blocks });
    blocks.forEach(([code, language], index) => {
      const result = answer.then((results) => results[index]);
      // A failure is reported by the page that asks, and some are never asked for.
      result.catch(() => {});
      this.#begun.set(`${language}\n${code}`, result);
    });
  }

  highlight(code: string, language: string): Promise<Highlighted> {
    const key = `${language}\n${code}`;
    if (!this.#begun.has(key)) this.begin([[code, language]]);
    return this.#begun.get(key)!;
  }

  stop(): void {
    this.#thread.stop();
  }
}
