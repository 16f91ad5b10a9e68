import type { Highlighter } from "@refrakt/transform";
import type { Blobs } from "./blobs.ts";
import type { Block, HelperThread, Highlighted } from "./helper-thread.ts";

const keyOf = ([code, language]: Block): string => `${language}\n${code}`;

/** Highlights one page at a time, and keeps each page's results. Most edits leave its code as it was. */
export class PageCode {
  readonly #own: Highlighter;
  readonly #helper: () => HelperThread | undefined;
  readonly #blobs?: Blobs;
  /** What the helper has been given, by page. */
  readonly #begun = new Map<string, ReturnType<HelperThread["highlight"]>>();
  #pending?: ReturnType<HelperThread["highlight"]>;
  /** `null` is for code that stays plain. */
  #known = new Map<string, Highlighted | null>();
  #used = new Map<string, Highlighted>();

  /** Without a helper, it uses `own`. Without blobs, it keeps nothing. */
  constructor(own: Highlighter, helper: () => HelperThread | undefined, blobs?: Blobs) {
    this.#own = own;
    this.#helper = helper;
    this.#blobs = blobs;
  }

  /** Starts the helper on the code that a page will ask for, but for what is in the blob of its earlier results. */
  begin(page: string, blob: string | undefined, blocks: Block[]): void {
    const helper = this.#helper();
    if (!helper) return;
    const known = this.#recall(blob);
    const fresh = blocks.filter((block) => !known.has(keyOf(block)));
    if (fresh.length) this.#begun.set(page, helper.highlight(fresh));
  }

  /** Turns to a page. */
  open(page: string, blob: string | undefined): void {
    this.#known = this.#recall(blob);
    this.#used = new Map();
    this.#pending = this.#begun.get(page);
    this.#begun.delete(page);
  }

  async highlight(...block: Block): Promise<Highlighted> {
    const key = keyOf(block);
    const known = this.#known;
    const used = this.#used;
    const take = async (read: ReturnType<HelperThread["highlight"]>): Promise<void> => {
      for (const [done, result] of await read()) known.set(keyOf(done), result);
    };
    const pending = this.#pending;
    this.#pending = undefined;
    if (pending) await take(pending);
    if (!known.has(key)) {
      const helper = this.#helper();
      if (helper) await take(helper.highlight([block]));
      else known.set(key, await this.#own(...block));
    }
    const result = known.get(key) ?? undefined;
    if (result) used.set(key, result);
    return result;
  }

  /** The page's results, as the text of their blob. */
  close(): string | undefined {
    return this.#blobs && this.#used.size ? JSON.stringify([...this.#used]) : undefined;
  }

  #recall(blob: string | undefined): Map<string, Highlighted> {
    return new Map(JSON.parse(this.#blobs?.recall(blob) ?? "[]"));
  }
}
