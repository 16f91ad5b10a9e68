import type { OutputFile } from "../contract/output.ts";
import { fingerprint } from "../text/hash.ts";
import { mediaTypeOf } from "./media-types.ts";

/** Something to send. */
export interface Reply {
  body: OutputFile["body"];
  /** Of the body. It becomes the ETag. */
  hash: string;
  headers: Headers;
  status?: number;
}

/** The name of a style sheet or script has a fingerprint of its content. */
const FINGERPRINTED = /^_refrakt\/[^/]+\.[a-z\d]{10}\.(css|js)$/;

/** The headers for a path of the site. `type` is what the origin called it. */
export function headersFor(path: string, type?: string | null): Headers {
  return new Headers({
    "content-type": mediaTypeOf(path) ?? type ?? "application/octet-stream",
    "cache-control": FINGERPRINTED.test(path) ? "public, max-age=31536000, immutable" : "no-cache",
    "x-content-type-options": "nosniff",
  });
}

/** Answers with a body, a range of it, only its headers, or word that it has not changed, as the request asks. */
export function respond(request: Request, { body, hash, headers, status = 200 }: Reply): Response {
  let bytes = typeof body === "string" ? new TextEncoder().encode(body) : body;
  if (status === 200) {
    const etag = `"${hash}"`;
    headers.set("etag", etag);
    headers.set("accept-ranges", "bytes");
    // A proxy that compresses a response makes its ETag weak.
    const known = request.headers.get("if-none-match")?.split(",").map((tag) => tag.trim().replace(/^W\//, ""));
    if (known?.includes(etag) || known?.includes("*")) return new Response(null, { status: 304, headers });

    const range = (request.headers.get("if-range") ?? etag) === etag ? rangeOf(request, bytes.length) : undefined;
    if (range) {
      const [first, last] = range;
      headers.set("content-range", contentRange(range, bytes.length));
      status = first > last ? 416 : 206;
      bytes = bytes.subarray(first, last + 1);
    }
  }
  headers.set("content-length", String(bytes.length));
  return new Response(request.method === "HEAD" ? null : bytes, { status, headers });
}

/** Larger files, such as video, are streamed through and never held. */
export const LARGEST_HELD: number = 2 ** 20;

/** Answers with a file that a source gave, as `path` of the site, or gives nothing if the source no longer has it. */
export async function respondWithStream(request: Request, file: Response, path: string): Promise<Response | undefined> {
  if (!file.ok) return void await file.body?.cancel();
  const headers = headersFor(path, file.headers.get("content-type"));
  // `fetch` decompresses, after which the length is wrong.
  const size = file.headers.has("content-encoding") ? 0 : Number(file.headers.get("content-length"));
  if (size <= LARGEST_HELD) {
    const body = new Uint8Array(await file.arrayBuffer());
    return respond(request, { body, hash: fingerprint(body), headers });
  }
  const range = request.headers.has("if-range") ? undefined : rangeOf(request, size);
  const [first, last] = range ?? [0, size - 1];
  const status = !range ? 200 : first > last ? 416 : 206;
  headers.set("accept-ranges", "bytes");
  headers.set("content-length", String(Math.max(last - first + 1, 0)));
  if (range) headers.set("content-range", contentRange(range, size));
  if (request.method !== "HEAD" && status !== 416) {
    return new Response(file.body!.pipeThrough(byteRange(first, last)), { status, headers });
  }
  await file.body?.cancel();
  return new Response(null, { status, headers });
}

function byteRange(first: number, last: number): TransformStream<Uint8Array, Uint8Array> {
  let position = 0;
  return new TransformStream({
    transform(chunk, controller) {
      const part = chunk.subarray(Math.max(first - position, 0), last + 1 - position);
      position += chunk.length;
      if (part.length) controller.enqueue(part);
      if (position > last) controller.terminate();
    },
  });
}

function contentRange([first, last]: [number, number], size: number): string {
  return `bytes ${first > last ? "*" : `${first}-${last}`}/${size}`;
}

/** The first and last byte that a request asks for. Media players ask for one range; a list gets the whole body. */
function rangeOf(request: Request, size: number): [number, number] | undefined {
  const [, from, to] = /^bytes=(\d*)-(\d*)$/.exec(request.headers.get("range") ?? "") ?? [];
  if (from) return [Number(from), Math.min(Number(to || size), size - 1)];
  return to ? [Math.max(size - Number(to), 0), size - 1] : undefined;
}

/** A short answer that nothing should cache. */
export function plainResponse(request: Request, status: number, text: string, added: HeadersInit = {}): Response {
  const headers = new Headers(added);
  headers.set("content-type", "text/plain; charset=utf-8");
  headers.set("cache-control", "no-store");
  return respond(request, { body: `${text}\n`, hash: "", headers, status });
}
