import { dirname, join } from "@std/path";
import { digest } from "./digest.ts";

/** For each file of an output folder: the fingerprint of its content, and its stamp when that was written. */
export type Stamps = Record<string, [content: string, stamp: string]>;

/** Where a build writes. It is JSON, so a worker can be sent it. */
export interface Destination {
  /** The folder that will become the output. */
  staging: string;
  /** The output that it will replace, and what the cache knows of that. */
  out: string;
  previous: Stamps;
  /** The cache's folder of contents by fingerprint, if the cache is on. */
  blobs?: string;
}

/** Changes whenever a file is written to or replaced. */
export function stampOf(path: string): string {
  const { size, mtime, ino } = Deno.statSync(path);
  return `${size}:${mtime?.getTime()}:${ino}`;
}

/** Like `stampOf`, but it also changes when a tool puts back a file's old date. Making a link changes it too. */
export function sourceStampOf(path: string): string {
  const { size, mtime, ctime, ino } = Deno.statSync(path);
  return `${size}:${mtime?.getTime()}:${ctime?.getTime()}:${ino}`;
}

/** Writes files into the staging folder. One that is the same as in the last output is linked, and keeps its date. */
export class FileWriter {
  readonly #to: Destination;
  readonly #folders = new Set<string>();

  constructor(destination: Destination) {
    this.#to = destination;
  }

  /** Writes a file, and gives its fingerprint. With `keep`, the cache gets a copy. */
  write(path: string, body: string | Uint8Array, keep = false): string {
    const content = this.#to.blobs ? digest(body) : "";
    if (!this.reuse(path, content)) {
      if (typeof body === "string") Deno.writeTextFileSync(this.#place(path), body, { createNew: true });
      else Deno.writeFileSync(this.#place(path), body, { createNew: true });
    }
    if (keep && typeof body === "string") this.keep(body, content);
    return content;
  }

  /** Copies a file, and gives a fingerprint of its source. The copy can be written to, even if the source cannot. */
  copy(path: string, from: string): string {
    const content = sourceStampOf(from);
    if (this.reuse(path, content)) return content;
    const { mode } = Deno.statSync(from);
    Deno.copyFileSync(from, this.#place(path));
    if (mode !== null && !(mode & 0o200)) Deno.chmodSync(this.#place(path), mode | 0o200);
    return content;
  }

  /** Puts back files that an earlier build made. If one is lost, it writes none and gives false. */
  restore(outputs: Record<string, string>): boolean {
    const done: string[] = [];
    for (const [path, content] of Object.entries(outputs)) {
      if (!this.reuse(path, content)) {
        const body = this.recall(content);
        if (body === undefined) {
          for (const restored of done) Deno.removeSync(this.#place(restored));
          return false;
        }
        Deno.writeTextFileSync(this.#place(path), body, { createNew: true });
      }
      done.push(path);
    }
    return true;
  }

  /** Saves text in the cache under its fingerprint, which it gives. A cache that cannot be written is only slower. */
  keep(text: string, content = digest(text)): string {
    try {
      if (this.#to.blobs) Deno.writeTextFileSync(join(this.#to.blobs, content), text);
    } catch {
      // The next build renders the page again.
    }
    return content;
  }

  /** The cached text with a fingerprint, unless it is missing or damaged. */
  recall(content: string): string | undefined {
    try {
      const text = Deno.readTextFileSync(join(this.#to.blobs!, content));
      return digest(text) === content ? text : undefined;
    } catch {
      return undefined;
    }
  }

  /** Links a file of the last output, if that is known to have this content. */
  reuse(path: string, content: string): boolean {
    const [known, stamp] = Object.hasOwn(this.#to.previous, path) ? this.#to.previous[path] : [];
    if (known !== content) return false;
    try {
      Deno.linkSync(join(this.#to.out, path), this.#place(path));
    } catch {
      return false;
    }
    // Checked after linking, since another build may replace the output at any moment.
    if (stampOf(this.#place(path)) === stamp) return true;
    Deno.removeSync(this.#place(path));
    return false;
  }

  #place(path: string): string {
    if (path.split(/[\\/]/).includes("..")) {
      throw new Error(`The output path "${path}" leads outside the output folder.`);
    }
    const place = join(this.#to.staging, path);
    const folder = dirname(place);
    if (!this.#folders.has(folder)) Deno.mkdirSync(folder, { recursive: true });
    this.#folders.add(folder);
    return place;
  }
}
