import type { ImageJob, ImageProcessor, ImageResult } from "../contract/pictures.ts";
import { hashOf } from "../text/hash.ts";

/** Where results are kept. Neither method throws. */
export interface ImageStore {
  get(key: string): Uint8Array<ArrayBuffer> | undefined;
  set(key: string, value: Uint8Array): void;
}

/** Raise it with any change to what a job gives, including a new version of a library. */
export const IMAGE_RECIPE = 1;

/** A processor that does each job once. A job is known by its content, so a picture may be renamed or checked out anew. */
export function withImageCache(processor: ImageProcessor, store: ImageStore): ImageProcessor {
  // A dev server asks again at each reload, and two pages may show the same picture under different names.
  const running = new Map<string, Promise<ImageResult>>();
  async function run(job: ImageJob, key: string): Promise<ImageResult> {
    const kept = await unpack(store.get(key));
    if (kept) return kept;
    const result = await processor(job);
    store.set(key, await pack(result));
    return result;
  }
  return async (job) => {
    const key = await keyOf(job);
    if (!running.has(key)) running.set(key, run(job, key).finally(() => running.delete(key)));
    return running.get(key)!;
  };
}

async function keyOf(job: ImageJob): Promise<string> {
  const [settings, inputs] = job.kind === "card" ? [job.card, [job.logo, ...job.fonts]] : [job.widths, [job.picture]];
  const hashes = await Promise.all(inputs.map((bytes) => bytes && hashOf(bytes)));
  return hashOf(new TextEncoder().encode(JSON.stringify([IMAGE_RECIPE, settings, hashes])));
}

/** One line of JSON, and then the files. */
async function pack({ files, fault }: ImageResult): Promise<Uint8Array> {
  const parts = await Promise.all(files.map(async (file) => [file.length, await hashOf(file)]));
  return new Uint8Array(await new Blob([`${JSON.stringify({ parts, fault })}\n`, ...files]).arrayBuffer());
}

/** Gives nothing for an entry that is missing or damaged. */
async function unpack(packed: Uint8Array<ArrayBuffer> | undefined): Promise<ImageResult | undefined> {
  if (!packed) return undefined;
  try {
    let start = packed.indexOf(10) + 1;
    const { parts, fault } = JSON.parse(new TextDecoder().decode(packed.subarray(0, start)));
    const files: ImageResult["files"] = [];
    for (const [length, hash] of parts) {
      files.push(packed.slice(start, start + length));
      start += length;
      if (await hashOf(files.at(-1)!) !== hash) return undefined;
    }
    return { files, fault };
  } catch {
    return undefined;
  }
}
