import { join } from "@std/path";
import { digest } from "./digest.ts";
import type { Stamps } from "./files.ts";
import type { CompileRecord, RenderRecord } from "./records.ts";

/** What one build leaves for the next. */
export interface CacheContents {
  /** The fingerprint of the settings and the code that made the pages. */
  key: string;
  compiled: CompileRecord[];
  rendered: RenderRecord[];
  /** The last output. */
  stamps: Stamps;
}

/** The cache of one site, in `.refrakt` in the current folder. */
export class Cache {
  readonly blobs: string;
  readonly #index: string;

  private constructor(folder: string) {
    this.blobs = join(folder, "blobs");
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
      const text = Deno.readTextFileSync(this.#index);
      const json = text.slice(text.indexOf("\n") + 1);
      return text.startsWith(`${digest(json)}\n`) ? JSON.parse(json) : undefined;
    } catch {
      return undefined;
    }
  }

  /** Replaces the cache in one step, and drops the contents that no page has any more. */
  write(contents: CacheContents): void {
    const json = JSON.stringify(contents);
    const draft = join(this.blobs, crypto.randomUUID());
    const used = new Set(contents.rendered.flatMap(({ search, outputs }) => [search, ...Object.values(outputs)]));
    try {
      Deno.writeTextFileSync(draft, `${digest(json)}\n${json}`);
      Deno.renameSync(draft, this.#index);
      for (const { name } of Deno.readDirSync(this.blobs)) if (!used.has(name)) Deno.removeSync(join(this.blobs, name));
    } catch {
      // The disk is full, or another build is at the same work. Either way, the next build only does more.
    }
  }
}
