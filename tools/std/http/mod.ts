import { extname } from "node:path";

const TYPES: Record<string, string> = {
  ".html": "text/html; charset=UTF-8",
  ".css": "text/css; charset=UTF-8",
  ".js": "text/javascript; charset=UTF-8",
  ".json": "application/json; charset=UTF-8",
  ".md": "text/markdown; charset=UTF-8",
  ".txt": "text/plain; charset=UTF-8",
  ".vtt": "text/vtt; charset=UTF-8",
  ".xml": "application/xml",
  ".pdf": "application/pdf",
  ".svg": "image/svg+xml",
  ".png": "image/png",
  ".jpg": "image/jpeg",
  ".jpeg": "image/jpeg",
  ".gif": "image/gif",
  ".webp": "image/webp",
  ".avif": "image/avif",
  ".woff2": "font/woff2",
  ".mp3": "audio/mpeg",
  ".wav": "audio/wav",
  ".mp4": "video/mp4",
  ".webm": "video/webm",
};

/** Answers a request with one file, or a byte range of it; 404 if it is not there. */
export async function serveFile(request: Request, path: string): Promise<Response> {
  const bytes = await Deno.readFile(path).catch(() => undefined);
  if (!bytes) return new Response("Not Found", { status: 404 });
  const headers = new Headers({ "accept-ranges": "bytes" });
  const type = TYPES[extname(path).toLowerCase()];
  if (type) headers.set("content-type", type);
  const range = /^bytes=(\d+)-(\d*)$/.exec(request.headers.get("range") ?? "");
  if (!range) return new Response(request.method === "HEAD" ? null : bytes, { headers });
  const start = Number(range[1]);
  const end = Math.min(Number(range[2] || Infinity), bytes.length - 1);
  if (start > end) return new Response(null, { status: 416 });
  headers.set("content-range", `bytes ${start}-${end}/${bytes.length}`);
  return new Response(bytes.subarray(start, end + 1), { status: 206, headers });
}
