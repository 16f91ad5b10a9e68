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

  /** Turns to a page, once the helper has done what it was given of it. */
  async open(page: string, blob: string | undefined): Promise<void> {
    this.#known = this.#recall(blob);
    this.#used = new Map();
    // After a failure the page asks for each block again, and reports it then.
    const begun = await this.#begun.get(page)?.().catch(() => undefined);
    this.#begun.delete(page);
    for (const [block, result] of begun ?? []) this.#known.set(keyOf(block), result);
  }

  async highlight(...block: Block): Promise<Highlighted> {
    const key = keyOf(block);
    const known = this.#known;
    const used = this.#used;
    if (!known.has(key)) known.set(key, await this.#highlightNow(block));
    const result = known.get(key) ?? undefined;
    if (result) used.set(key, result);
    return result;
  }

  /** The page's results, as the text of their blob. */
  close(): string | undefined {
    return this.#blobs && this.#used.size ? JSON.stringify([...this.#used]) : undefined;
  }

  async #highlightNow(block: Block): Promise<Highlighted | null> {
    const helper = this.#helper();
    if (!helper) return this.#own(...block);
    const [[, result]] = await helper.highlight([block])();
    return result;
  }

  #recall(blob: string | undefined): Map<string, Highlighted> {
    return new Map(JSON.parse(this.#blobs?.recall(blob) ?? "[]"));
  }
}
