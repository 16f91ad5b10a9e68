import { headersFor, plainResponse, respond } from "../site/responses.ts";
import { pageResponse, refuseWrites, type Responder, responderFor, serveSite } from "../site/serve.ts";
import { fingerprint } from "../text/hash.ts";
import { followManifest } from "./current-site.ts";
import type { EdgeOptions, EdgeSite } from "./edge-site.ts";
import { createFileCache } from "./file-cache.ts";
import { serveListed } from "./listed-files.ts";
import { limitWaiting, OriginError, type OriginSettings } from "./origin.ts";
import { createPageCache } from "./pages.ts";

/** Answers a request. It never rejects. */
export type Handler = (request: Request) => Promise<Response>;

/** Where a handler finds its site, and what it renders that with. */
export interface HandlerOptions extends EdgeOptions {
  /** The URL of the file that `refrakt manifest` wrote. The content is beside it. */
  manifest: string | URL;
  /** Reaches the origin, such as with a token or through a binding. The default is the global `fetch`. */
  fetch?(url: URL, init: RequestInit): Promise<Response>;
  /** The path that requests arrive under, if a proxy makes it differ from the path of `baseUrl`. */
  mount?: string;
  /** Seconds until the origin is asked whether a file has changed. The default is 60. */
  maxAge?: number;
  /** Seconds to wait for the origin. The default is 10. */
  timeout?: number;
  /** Bytes of files and rendered pages to keep. The default is 32 MB. */
  cacheSize?: number;
  /** Told of each failure, even one that an old copy covered for. The default is `console.error`. */
  onError?(error: Error): void;
}

/** Makes a handler for the site of a manifest. It fetches nothing until its first request. */
export function createHandler(options: HandlerOptions): Handler {
  const { manifest, maxAge = 60, timeout = 10, cacheSize = 32 * 2 ** 20 } = options;
  if (!URL.canParse(manifest)) {
    throw new TypeError(
      `"manifest" must be a full URL, such as https://example.com/refrakt.manifest.json, not "${manifest}".`,
    );
  }
  const settings: OriginSettings = {
    fetch: options.fetch ?? ((url, init) => fetch(url, init)),
    maxAge: maxAge * 1000,
    timeout: timeout * 1000,
    onError: options.onError ?? ((error) => console.error(`refrakt: ${error.message}`)),
  };
  const currentSite = followManifest(new URL(manifest), options, settings);
  const originForRequest = limitWaiting(settings);
  const files = createFileCache(settings, cacheSize / 2);
  const pages = createPageCache(files, settings, cacheSize / 2);

  const responderOf = (site: EdgeSite, origin: OriginSettings): Responder => async (request, route) => {
    const { path } = route;
    if ("page" in route) {
      const page = await pages(site, route.page, origin);
      return page && pageResponse(request, route, page);
    }
    const file = route.kind === "copy" ? site.file(route.file) : site.stored(path);
    if (file) return serveListed(request, { path, file }, files, origin);
    if (route.kind === "made") return responderFor(site.linked)(request, route);
    // Any asset but a style sheet or a behavior is stored, so nothing else is looked for.
    const body = path.split("/").length === 2 && await site.linked.engine.assets.load(path);
    return body ? respond(request, { body, hash: fingerprint(path), headers: headersFor(path) }) : undefined;
  };

  async function serve(request: Request): Promise<Response> {
    const origin = originForRequest();
    const { site, isManifestFailing } = await currentSite(origin);
    const responder = responderOf(site, { ...origin, isManifestFailing });
    return serveSite(request, site.linked, { responder, mount: options.mount, onError: settings.onError });
  }

  return async (request) => {
    try {
      return refuseWrites(request) ?? await serve(request);
    } catch (error) {
      settings.onError(error as Error);
      return error instanceof OriginError
        ? plainResponse(request, 502, "The site's content cannot be reached just now.")
        : plainResponse(request, 500, "This page cannot be shown.");
    }
  };
}
