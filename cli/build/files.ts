import { attempt } from "@refrakt/transform/text";
import { dirname, SEPARATOR } from "@std/path";
import { digest } from "./digest.ts";
import { sourceStampOf, stampOf, type Stamps } from "./stamps.ts";

/** Where a build writes. It is JSON, so a worker can be sent it. */
export interface Destination {
  /** The folder that will become the output. */
  staging: string;
  /** Whether that starts as the cache's mirror of the last output, and not empty. */
  isFilled: boolean;
  /** Other folders that may have the files of the last output. */
  others: string[];
  /** What the cache knows of the last output. Without a cache, no file is fingerprinted. */
  previous?: Stamps;
}

/** Writes files into the staging folder. One that is the same as in the last output is kept, with its date. */
export class FileWriter {
  /** The paths that it found in place, untouched since the last build. */
  readonly untouched: Set<string> = new Set();
  readonly #to: Destination;
  readonly #folders = new Set<string>();

  constructor(destination: Destination) {
    this.#to = destination;
  }

  /** Writes a file, and gives its fingerprint. */
  write(path: string, body: string | Uint8Array): string {
    const bytes = typeof body === "string" ? new TextEncoder().encode(body) : body;
    const content = this.#to.previous ? digest(bytes) : "";
    if (!this.reuse(path, content)) Deno.writeFileSync(this.#clear(path), bytes, { createNew: true });
    return content;
  }

  /** Copies a file, and gives a fingerprint of its source. The copy can be written to, even if the source cannot. */
  copy(path: string, from: string): string {
    const content = sourceStampOf(from);
    if (this.reuse(path, content)) return content;
    const { mode } = Deno.statSync(from);
    Deno.copyFileSync(from, this.#clear(path));
    if (mode !== null && !(mode & 0o200)) Deno.chmodSync(this.#place(path), mode | 0o200);
    return content;
  }

  /** The text of a file that is staged. */
  read(path: string): string {
    return Deno.readTextFileSync(this.#place(path));
  }

  /** Stages a file of the last output, if that is known to have this content and still has it. */
  reuse(path: string, content: string): boolean {
    const { previous = {}, isFilled, others } = this.#to;
    const [known, stamp] = Object.hasOwn(previous, path) ? previous[path] : [];
    if (known !== content) return false;
    const place = this.#place(path);
    if (isFilled && attempt(() => stampOf(place)) === stamp) {
      this.untouched.add(path);
      return true;
    }
    // A cache that was unpacked from an archive has the right bytes under other stamps.
    const isRight = (): boolean | undefined =>
      attempt(() => stampOf(place) === stamp || digest(Deno.readFileSync(place)) === content);
    if (isFilled && isRight()) return true;
    for (const folder of others) {
      // Checked after linking, since another build may replace the output at any moment.
      if (attempt(() => linkOrCopy(folder + SEPARATOR + path, this.#clear(path))) && isRight()) return true;
      attempt(() => Deno.removeSync(place));
    }
    return false;
  }

  /** Makes room for a new file. An old one there shares its bytes with the last output, so it is never written to. */
  #clear(path: string): string {
    const place = this.#place(path);
    const folder = dirname(place);
    const { staging, isFilled, previous } = this.#to;
    if (isFilled || (previous && Object.hasOwn(previous, path))) {
      attempt(() => Deno.removeSync(place, { recursive: true }));
    }
    if (this.#folders.has(folder)) return place;
    // The last output may have had a file where this one needs a folder.
    for (let above = folder; isFilled && above.length > staging.length; above = dirname(above)) {
      if (attempt(() => Deno.statSync(above).isFile)) attempt(() => Deno.removeSync(above));
    }
    Deno.mkdirSync(folder, { recursive: true });
    this.#folders.add(folder);
    return place;
  }

  #place(path: string): string {
    if (/(^|[\\/])\.\.([\\/]|$)/.test(path)) {
      throw new Error(`The output path "${path}" leads outside the output folder.`);
    }
    return this.#to.staging + SEPARATOR + path;
  }
}

/** Gives a file a second name, or across disks, a copy. */
export function linkOrCopy(from: string, to: string): true {
  try {
    Deno.linkSync(from, to);
  } catch (error) {
    if (error instanceof Deno.errors.NotFound) throw error;
    Deno.copyFileSync(from, to);
  }
  return true;
}
