import type { Route } from "../link/route-table.ts";
import { fileUrl } from "../load/source.ts";
import type { RenderedPage } from "../render/page.ts";
import { fingerprint } from "../text/hash.ts";
import { decodePath } from "../tree/url.ts";
import type { LinkedSite } from "./linked-site.ts";
import { headersFor, plainResponse, respond, respondWithStream } from "./responses.ts";

/** Answers with one entry of the route table, or gives nothing if it turns out not to exist. */
export type Responder = (request: Request, route: Route) => Promise<Response | undefined>;

/** What a front end brings to serving a site. */
export interface ServeOptions {
  responder?: Responder;
  /** The path that requests arrive under. The default is the site's base path. */
  mount?: string;
  /** Told if the not-found page fails, in which case the answer is plain text. */
  onError?(error: Error): void;
}

/** The path in the built site that a URL's path means, if it is under the path that the site is served from. */
export function pathUnder(pathname: string, mount: string): string | undefined {
  const asked = decodePath(pathname).normalize("NFC");
  const prefix = `/${mount}/`.replace(/\/+/g, "/").normalize("NFC");
  return `${asked}/`.startsWith(prefix) ? asked.slice(prefix.length) : undefined;
}

/** Refuses any request but one to read. */
export function refuseWrites(request: Request): Response | undefined {
  if (request.method === "GET" || request.method === "HEAD") return undefined;
  return plainResponse(request, 405, "Only GET and HEAD are served.", { allow: "GET, HEAD" });
}

/** Answers a request with what a build would have written at its path, or else with the not-found page. */
export async function serveSite(
  request: Request,
  site: LinkedSite,
  { responder = responderFor(site), mount = site.engine.urls.basePath, onError = () => {} }: ServeOptions = {},
): Promise<Response> {
  async function answer(asked: Request, route: Route | undefined): Promise<Response | undefined> {
    const response = route && await responder(asked, route);
    // An author's HTML or SVG file could otherwise run script as the site.
    const isUntrusted = route?.kind === "copy" && site.engine.config.security === "strict";
    if (isUntrusted) response?.headers.set("content-security-policy", "sandbox");
    return response;
  }

  const path = pathUnder(new URL(request.url).pathname, mount);
  const missing = site.notFound(path ?? "");
  const route = path === undefined ? undefined : site.find(path);
  const response = route === missing ? undefined : await answer(request, route);
  if (response) return response;

  const page = await answer(new Request(request.url, { method: request.method }), missing).catch(onError);
  if (!page) return plainResponse(request, 404, site.engine.words.notFound);
  page.headers.delete("etag");
  page.headers.delete("accept-ranges");
  return page.status === 200 ? new Response(page.body, { status: 404, headers: page.headers }) : page;
}

/** Answers with a rendered page or its Markdown copy. */
export function pageResponse(
  request: Request,
  { kind, path }: Route,
  page: Pick<RenderedPage, "html" | "markdown" | "redirect"> & { hash?: string },
): Response | undefined {
  const body = kind === "markdown" ? page.markdown : page.html;
  if (body === undefined) return undefined;
  const headers = headersFor(path);
  if (!page.redirect) return respond(request, { body, hash: page.hash ?? fingerprint(body), headers });
  const [, address, query, fragment = ""] = /^([^?#]*)(\?[^#]*)?(#.*)?$/s.exec(page.redirect)!;
  const location = address + (query ?? new URL(request.url).search) + fragment;
  // A header cannot hold all that an author may write in a URL.
  headers.set("location", location.toWellFormed().replace(/[^\x21-\x7e]+/g, encodeURIComponent));
  headers.set("cache-control", "no-store");
  return respond(request, { body, hash: "", headers, status: 301 });
}

/** Produces each entry when it is asked for, and keeps nothing. */
export function responderFor(site: LinkedSite): Responder {
  const { source } = site.pipeline;
  return async (request, route) => {
    if ("page" in route) {
      const page = await site.render(route.page);
      return page.html ? pageResponse(request, route, page) : plainResponse(request, 500, "This page cannot be shown.");
    }
    if (route.kind === "copy") {
      return respondWithStream(request, await source.fetch(fileUrl(source, route.file)), route.path);
    }
    const body = await site.produce(route);
    return body === undefined
      ? undefined
      : respond(request, { body, hash: fingerprint(body), headers: headersFor(route.path) });
  };
}
