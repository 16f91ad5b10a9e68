import { extname } from "node:path";

const TYPES: Record<string, string> = {
  ".html": "text/html; charset=UTF-8",
  ".css": "text/css; charset=UTF-8",
  ".js": "text/javascript; charset=UTF-8",
  ".mjs": "text/javascript; charset=UTF-8",
  ".json": "application/json; charset=UTF-8",
  ".md": "text/markdown; charset=UTF-8",
  ".txt": "text/plain; charset=UTF-8",
  ".csv": "text/csv; charset=UTF-8",
  ".vtt": "text/vtt; charset=UTF-8",
  ".xml": "application/xml",
  ".pdf": "application/pdf",
  ".wasm": "application/wasm",
  ".svg": "image/svg+xml",
  ".png": "image/png",
  ".jpg": "image/jpeg",
  ".jpeg": "image/jpeg",
  ".gif": "image/gif",
  ".webp": "image/webp",
  ".avif": "image/avif",
  ".woff": "font/woff",
  ".woff2": "font/woff2",
  ".mp3": "audio/mpeg",
  ".wav": "audio/wav",
  ".mp4": "video/mp4",
  ".webm": "video/webm",
};

/**
 * Answers a request with a stream of one file, or of a byte range of it; 404 if it is not there. It sends `ETag` and
 * `Last-Modified`, and no `Cache-Control`, so a browser may guess how long the file stays fresh.
 */
export async function serveFile(request: Request, path: string): Promise<Response> {
  if (request.method !== "GET" && request.method !== "HEAD") return new Response("Method Not Allowed", { status: 405 });
  const info = await Deno.stat(path).catch((error) => {
    if (!(error instanceof Deno.errors.NotFound)) throw error;
  });
  if (!info || info.isDirectory) return new Response("Not Found", { status: 404 });

  const { size } = info;
  const modified = info.mtime ?? new Date(0);
  const etag = `W/"${size.toString(16)}-${modified.getTime().toString(16)}"`;
  const headers = new Headers({ "accept-ranges": "bytes", "last-modified": modified.toUTCString(), etag });
  const type = TYPES[extname(path).toLowerCase()];
  if (type) headers.set("content-type", type);
  headers.set("content-length", String(size));
  if (request.method === "HEAD") return new Response(null, { headers });

  const tags = request.headers.get("if-none-match")?.split(/\s*,\s*/);
  const since = Date.parse(request.headers.get("if-modified-since") ?? "");
  if (tags ? tags.includes(etag) || tags.includes("*") : modified.getTime() < since + 1000) {
    headers.delete("content-length");
    return new Response(null, { status: 304, headers });
  }

  const [, from, to] = /^bytes=(\d*)-(\d*)$/.exec(request.headers.get("range") ?? "") ?? [];
  if (!size || !(from || to)) return new Response((await Deno.open(path)).readable, { headers });
  const start = from ? Number(from) : Math.max(size - Number(to), 0);
  const end = from && to ? Math.min(Number(to), size - 1) : size - 1;
  if (start > end) return new Response(null, { status: 416, headers: { "content-range": `bytes */${size}` } });
  headers.set("content-range", `bytes ${start}-${end}/${size}`);
  headers.set("content-length", String(end - start + 1));
  const file = await Deno.open(path);
  await file.seek(start, Deno.SeekMode.Start);
  return new Response(file.readable.pipeThrough(firstBytes(end - start + 1)), { status: 206, headers });
}

function firstBytes(count: number): TransformStream<Uint8Array, Uint8Array> {
  return new TransformStream({
    transform(chunk, controller) {
      controller.enqueue(chunk.subarray(0, count));
      count -= chunk.length;
      if (count <= 0) controller.terminate();
    },
  });
}
