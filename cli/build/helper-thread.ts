import type { Highlighter, SiteConfig } from "@refrakt/transform";
import { talkTo } from "../threads.ts";
import type { Destination } from "./files.ts";
import { type Packed, unpack } from "./packer.ts";
import type { PageOutput, StoredPage } from "./store-page.ts";

export type Block = [code: string, language: string];
export type Highlighted = Awaited<ReturnType<Highlighter>>;

/** What a thread that builds pages asks of its helper. */
export type HelperRequest =
  | { job: "highlight"; setting: SiteConfig["highlight"]; blocks: Block[] }
  | { job: "open"; destination: Destination; blobs?: string }
  | { job: "store"; page: PageOutput };

/**
 * A thread that highlights while pages are compiled, and indexes and writes them while they are rendered. Two threads
 * that each did every job would each warm up the parser and every grammar, and each hold an index of the site.
 */
export class HelperThread {
  readonly #thread = talkTo<HelperRequest>(
    new Worker(new URL("./helper-worker.ts", import.meta.url), { type: "module" }),
  );
  readonly #setting: SiteConfig["highlight"];

  constructor(setting: SiteConfig["highlight"]) {
    this.#setting = setting;
  }

  /** Gives the function that reads each block with its result. Until then they stay packed. */
  highlight(blocks: Block[]): () => Promise<[Block, Highlighted | null][]> {
    const answer = this.#thread.ask<Packed>({ job: "highlight", setting: this.#setting, blocks });
    // A failure is reported by the page that asks, and some are never asked for.
    answer.catch(() => {});
    return () => answer.then(unpack<[Block, Highlighted | null][]>);
  }

  /** Gives the function that stores a page, whose text for search must be Lumina's. */
  storeIn(destination: Destination, blobs?: string): (page: PageOutput) => Promise<StoredPage> {
    // If this fails, so does each page, which reports it.
    this.#thread.ask({ job: "open", destination, blobs }).catch(() => {});
    return (page) => this.#thread.ask({ job: "store", page });
  }

  stop(): void {
    this.#thread.stop();
  }
}
