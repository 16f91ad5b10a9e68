import type { Highlighter } from "@refrakt/transform";
import type { Blobs } from "./blobs.ts";
import type { HighlightThread } from "./highlight-thread.ts";

type Highlighted = Awaited<ReturnType<Highlighter>>;

/** Highlights one page at a time, and keeps each page's results. Most edits leave its code as it was. */
export class PageCode {
  readonly #own: Highlighter;
  readonly #thread: () => HighlightThread | undefined;
  readonly #blobs?: Blobs;
  #known = new Map<string, Highlighted>();
  #used = new Map<string, Highlighted>();

  /** Without a thread, it uses `own`. Without blobs, it keeps nothing. */
  constructor(own: Highlighter, thread: () => HighlightThread | undefined, blobs?: Blobs) {
    this.#own = own;
    this.#thread = thread;
    this.#blobs = blobs;
  }

  /** Turns to a page, whose earlier results are in the blob of this name. */
  open(blob: string | undefined): void {
    this.#known = new Map(JSON.parse(this.#blobs?.recall(blob) ?? "[]"));
    this.#used = new Map();
  }

  /** Starts the thread on code that the page will ask for. */
  begin(blocks: [code: string, language: string][]): void {
    this.#thread()?.begin(blocks.filter(([code, language]) => !this.#known.has(`${language}\n${code}`)));
  }

  async highlight(code: string, language: string): Promise<Highlighted> {
    const key = `${language}\n${code}`;
    const used = this.#used;
    const result = this.#known.get(key) ??
      await (this.#thread()?.highlight(code, language) ?? this.#own(code, language));
    if (result) used.set(key, result);
    return result;
  }

  /** Saves the page's results, and gives the name of their blob. */
  close(): string | undefined {
    return this.#used.size ? this.#blobs?.keep(JSON.stringify([...this.#used])) : undefined;
  }
}
