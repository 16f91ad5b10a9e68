import { headersFor, LARGEST_HELD, respond } from "../site/responses.ts";
import type { ListedFile } from "./edge-site.ts";
import { askOrigin, type FileCache, OriginError, type OriginSettings } from "./origin.ts";

const FORWARDED = ["range", "if-range", "if-none-match", "if-modified-since"];
const RETURNED = ["etag", "last-modified", "accept-ranges", "content-range"];

/** Answers with a file from the origin, as `path` of the site, or gives nothing if the origin no longer has it. */
export async function serveListed(
  request: Request,
  { path, file }: { path: string; file: ListedFile },
  files: FileCache,
  settings: OriginSettings,
): Promise<Response | undefined> {
  try {
    if (file.size > LARGEST_HELD) return await stream(request, path, file.url, settings);
    const { bytes, hash, type } = await files(file.url, file.hash);
    return respond(request, { body: bytes, hash, headers: headersFor(path, type) });
  } catch (error) {
    if (error instanceof OriginError && error.isGone) return undefined;
    throw error;
  }
}

function stream(request: Request, path: string, url: URL, settings: OriginSettings): Promise<Response> {
  const init = { method: request.method, headers: copyHeaders(request.headers, FORWARDED, new Headers()) };
  return askOrigin(settings, url, init, ({ body, status, headers }) => {
    // `fetch` decompresses, after which the origin's length is wrong.
    const names = headers.has("content-encoding") ? RETURNED : [...RETURNED, "content-length"];
    const own = headersFor(path, headers.get("content-type"));
    return new Response(body, { status, headers: copyHeaders(headers, names, own) });
  });
}

function copyHeaders(from: Headers, names: string[], to: Headers): Headers {
  for (const name of names) if (from.has(name)) to.set(name, from.get(name)!);
  return to;
}
