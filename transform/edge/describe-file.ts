import { fileUrl, type Source } from "../load/source.ts";
import { hashOf } from "../text/hash.ts";
import { LIMITS } from "../text/limits.ts";
import type { ManifestFile } from "./manifest.ts";

/** A handler reads no larger file whole, so it never compares one with its hash. */
const LARGEST_WHOLE = LIMITS.fileSize;

/**
 * The hash and the size of a file in a source, and its content unless it is large. Web Crypto cannot hash a stream, so
 * the hash of a large file is that of its blocks' hashes.
 */
export async function describeFile(
  source: Source,
  path: string,
): Promise<{ file: ManifestFile; bytes?: Uint8Array<ArrayBuffer> }> {
  const response = await source.fetch(fileUrl(source, path));
  if (!response.ok) {
    await response.body?.cancel();
    throw new Error(`the server answered ${response.status}`);
  }
  if (!(Number(response.headers.get("content-length")) > LARGEST_WHOLE)) {
    const bytes = new Uint8Array(await response.arrayBuffer());
    return { file: { hash: await hashOf(bytes), size: bytes.length }, bytes };
  }
  const block = new Uint8Array(2 ** 20);
  let hashes = "";
  let size = 0;
  for await (let chunk of response.body!) {
    while (chunk.length) {
      const part = chunk.subarray(0, block.length - size % block.length);
      block.set(part, size % block.length);
      size += part.length;
      chunk = chunk.subarray(part.length);
      if (size % block.length === 0) hashes += await hashOf(block);
    }
  }
  hashes += await hashOf(block.subarray(0, size % block.length));
  return { file: { hash: await hashOf(new TextEncoder().encode(hashes)), size } };
}
