import { fileUrl, type PictureFacts, type Source } from "../load/source.ts";
import { widthsFor } from "./copies.ts";

/** Enough for the size to follow a camera's metadata. */
const HEAD = 128 * 1024;

/** Whether a file is a picture that browsers show, by its name. */
export function isPicturePath(path: string): boolean {
  return /\.(a?png|avif|bmp|gif|ico|jfif|jpe?g|svg|webp)$/i.test(path);
}

/** Reads a picture's size from the start of its file. It decodes no pixels. */
export async function measurePicture(source: Source, file: string): Promise<PictureFacts> {
  const response = await source.fetch(fileUrl(source, file));
  if (!response.ok) {
    await response.body?.cancel();
    return {};
  }
  // `fetch` decompresses, after which the length is wrong.
  const size = response.headers.has("content-encoding") ? 0 : Number(response.headers.get("content-length"));
  const chunks: Uint8Array<ArrayBuffer>[] = [];
  const factsSoFar = async (): Promise<PictureFacts | undefined> =>
    factsOf(new Uint8Array(await new Blob(chunks).arrayBuffer()), size);
  let read = 0;
  for await (const chunk of response.body ?? []) {
    chunks.push(chunk);
    const completesHead = read < HEAD && read + chunk.length >= HEAD;
    read += chunk.length;
    const facts = size && completesHead ? await factsSoFar() : undefined;
    if (facts) return facts;
  }
  return await factsSoFar() ?? (/\.svg$/i.test(file) ? {} : { isDamaged: true });
}

async function factsOf(bytes: Uint8Array, size: number): Promise<PictureFacts | undefined> {
  const { imageMeta } = await import("image-meta");
  try {
    const { type = "", orientation = 1, animated, ...stored } = imageMeta(bytes);
    // Orientations from 5 up lie on their side.
    const [width, height] = orientation > 4 ? [stored.height, stored.width] : [stored.width, stored.height];
    const canCopy = ["jpg", "png", "webp"].includes(type) && !animated && !(type === "jpg" && isForPrint(bytes));
    const widths = canCopy ? widthsFor(width, height, size || bytes.length) : [];
    return height ? { width, height, ...widths.length ? { widths } : {} } : undefined;
  } catch {
    return undefined;
  }
}

/** Whether a JPEG is in CMYK, whose colours a copy would change. Its frame header counts the channels. */
function isForPrint(jpeg: Uint8Array): boolean {
  let at = 2;
  while (jpeg[at] === 0xff && (jpeg[at + 1] < 0xc0 || jpeg[at + 1] > 0xc2)) at += 2 + jpeg[at + 2] * 256 + jpeg[at + 3];
  return jpeg[at] === 0xff && jpeg[at + 9] === 4;
}
