import { headersFor, LARGEST_HELD, respond } from "../site/responses.ts";
import type { ListedFile } from "./edge-site.ts";
import type { FileCache } from "./file-cache.ts";
import { askOrigin, OriginError, type OriginSettings } from "./origin.ts";
import { isPageInPlaceOf } from "./wrong-files.ts";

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
    if (file.size > LARGEST_HELD) return await stream(request, path, file, settings);
    const { bytes, hash, type } = await files(file.url, file.hash, settings);
    return respond(request, { body: bytes, hash, headers: headersFor(path, type) });
  } catch (error) {
    if (error instanceof OriginError && error.isGone) return undefined;
    throw error;
  }
}

function stream(
  request: Request,
  path: string,
  { url, size }: ListedFile,
  settings: OriginSettings,
): Promise<Response> {
  const init = { method: request.method, headers: copyHeaders(request.headers, FORWARDED, new Headers()) };
  return askOrigin(settings, url, init, async ({ body, status, headers }) => {
    // It is not hashed on its way through, so only its headers can show that it is something else.
    const length = headers.get("content-length");
    const isWrong = length === "0" || settings.isManifestFailing || isPageInPlaceOf(url, headers.get("content-type"));
    if (status === 200 && length !== String(size) && isWrong) {
      await body?.cancel();
      throw new OriginError(url, "it is not the file that the manifest lists");
    }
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
