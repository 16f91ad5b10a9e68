import type { CompiledPage } from "@refrakt/transform/stages";
import { deflateRawSync, inflateRawSync } from "node:zlib";

/** Past this, memory matters more than the time that compressing takes. */
const MOST_PLAIN_BYTES = 48_000_000;

/** Compiled pages that wait to be rendered, as the bytes of their JSON, which cost the garbage collector nothing. */
export class WaitingPages {
  readonly #pages = new Map<string, { bytes: Uint8Array; isPacked: boolean }>();
  readonly #mostPlain: number;
  #size = 0;

  constructor(mostPlain: number = MOST_PLAIN_BYTES) {
    this.#mostPlain = mostPlain;
  }

  add(id: string, page: CompiledPage): void {
    const bytes = new TextEncoder().encode(JSON.stringify(page));
    const isPacked = (this.#size += bytes.length) > this.#mostPlain;
    // The copy lets go of the larger buffer that zlib wrote into.
    this.#pages.set(id, { bytes: isPacked ? new Uint8Array(deflateRawSync(bytes, { level: 1 })) : bytes, isPacked });
  }

  has(id: string): boolean {
    return this.#pages.has(id);
  }

  get(id: string): CompiledPage | undefined {
    const kept = this.#pages.get(id);
    return kept && JSON.parse(new TextDecoder().decode(kept.isPacked ? inflateRawSync(kept.bytes) : kept.bytes));
  }

  delete(id: string): void {
    this.#pages.delete(id);
  }
}
