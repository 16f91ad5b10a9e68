import type { Highlighter } from "@refrakt/transform";
import type { Blobs } from "./blobs.ts";
import type { Block, Partner } from "./partner.ts";

type Highlighted = Awaited<ReturnType<Highlighter>>;

/** Highlights one page at a time, and keeps each page's results. Most edits leave its code as it was. */
export class PageCode {
  readonly #own: Highlighter;
  readonly #partner: () => Partner | undefined;
  readonly #blobs?: Blobs;
  #known = new Map<string, Highlighted>();
  #used = new Map<string, Highlighted>();

  /** Without a partner, it uses `own`. Without blobs, it keeps nothing. */
  constructor(own: Highlighter, partner: () => Partner | undefined, blobs?: Blobs) {
    this.#own = own;
    this.#partner = partner;
    this.#blobs = blobs;
  }

  /** Turns to a page, whose earlier results are in the blob of this name. */
  open(blob: string | undefined): void {
    this.#known = new Map(JSON.parse(this.#blobs?.recall(blob) ?? "[]"));
    this.#used = new Map();
  }

  /** Those of the page's blocks that have no earlier result. */
  unknown(blocks: Block[]): Block[] {
    return blocks.filter(([code, language]) => !this.#known.has(`${language}\n${code}`));
  }

  async highlight(code: string, language: string): Promise<Highlighted> {
    const key = `${language}\n${code}`;
    const used = this.#used;
    const result = this.#known.get(key) ??
      await (this.#partner()?.highlight(code, language) ?? this.#own(code, language));
    if (result) used.set(key, result);
    return result;
  }

  /** Saves the page's results, and gives the name of their blob. */
  close(): string | undefined {
    return this.#used.size ? this.#blobs?.keep(JSON.stringify([...this.#used])) : undefined;
  }
}
