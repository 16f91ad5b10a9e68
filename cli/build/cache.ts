import { join } from "@std/path";
import { digest } from "./digest.ts";
import type { CompileRecord, RenderRecord } from "./records.ts";
import type { IndexRecord } from "./search-index.ts";
import type { Stamps } from "./stamps.ts";

/** What one build leaves for the next. */
export interface CacheContents {
  /** The fingerprint of the settings and the code that made the pages. */
  key: string;
  compiled: CompileRecord[];
  rendered: RenderRecord[];
  /** For each source file, its stamp and the fingerprint of its text, so that an untouched one is not read. */
  sources: Record<string, [stamp: string, text: string]>;
  /** By edition. */
  indexes: Record<string, IndexRecord>;
  /** The last output. */
  stamps: Stamps;
}

/** The cache of one site, in `.refrakt` in the current folder. */
export class Cache {
  readonly blobs: string;
  readonly mirror: string;
  readonly #index: string;

  private constructor(folder: string) {
    this.blobs = join(folder, "blobs");
    this.mirror = join(folder, "mirror");
    this.#index = join(folder, "index");
  }

  /** Gives nothing where a cache cannot be written. */
  static open(cwd: string, site: string): Cache | undefined {
    const top = join(cwd, ".refrakt");
    if (Deno.permissions.querySync({ name: "write", path: top }).state !== "granted") return undefined;
    const cache = new Cache(join(top, digest(site)));
    try {
      Deno.mkdirSync(cache.blobs, { recursive: true });
      Deno.writeTextFileSync(join(top, ".gitignore"), "*\n");
      return cache;
    } catch {
      return undefined;
    }
  }

  /** Gives nothing if the cache is missing or damaged. */
  read(): CacheContents | undefined {
    try {
      const bytes = Deno.readFileSync(this.#index);
      const json = bytes.subarray(bytes.indexOf(10) + 1);
      const decoder = new TextDecoder();
      return decoder.decode(bytes.subarray(0, bytes.indexOf(10))) === checksumOf(json)
        ? JSON.parse(decoder.decode(json))
        : undefined;
    } catch {
      return undefined;
    }
  }

  /** Replaces the cache in one step, and drops the contents that no page has any more. */
  write(contents: CacheContents): void {
    const json = new TextEncoder().encode(JSON.stringify(contents));
    const draft = join(this.blobs, crypto.randomUUID());
    const used = new Set([
      ...contents.rendered.flatMap(({ search, code }) => [search, code]),
      ...Object.values(contents.indexes).flatMap(({ entries }) => Object.values(entries)),
    ]);
    try {
      Deno.writeTextFileSync(draft, `${checksumOf(json)}\n`);
      Deno.writeFileSync(draft, json, { append: true });
      Deno.renameSync(draft, this.#index);
      for (const { name } of Deno.readDirSync(this.blobs)) if (!used.has(name)) Deno.removeSync(join(this.blobs, name));
    } catch {
      // The disk is full, or another build is at the same work. Either way, the next build only does more.
    }
  }
}

/** It names the format, so that a cache in another one is not read at all. */
function checksumOf(json: Uint8Array): string {
  return `2 ${digest(json)}`;
}
