import { attempt } from "@refrakt/transform/text";
import { SEPARATOR } from "@std/path";
import { digest } from "./digest.ts";

/** Texts in the cache that a build reads only when it needs them. One that cannot be kept only makes a build slower. */
export class Blobs {
  readonly folder: string;

  constructor(folder: string) {
    this.folder = folder;
  }

  /** Saves a text under its fingerprint, which it gives. */
  keep(text: string): string {
    const bytes = new TextEncoder().encode(text);
    const name = digest(bytes);
    attempt(() => Deno.writeFileSync(this.folder + SEPARATOR + name, bytes));
    return name;
  }

  /** The text with a fingerprint, unless it is missing or damaged. */
  recall(name: string | undefined): string | undefined {
    const bytes = name ? attempt(() => Deno.readFileSync(this.folder + SEPARATOR + name)) : undefined;
    return bytes && digest(bytes) === name ? new TextDecoder().decode(bytes) : undefined;
  }
}
