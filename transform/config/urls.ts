import { encodePath, isExternalUrl } from "../tree/url.ts";
import { basePathOf } from "./base-path.ts";

/** Turns paths in the site into the URLs that it is published at. */
export interface SiteUrls {
  /** Such as `/docs`, or empty at the root. Not encoded. */
  basePath: string;
  /** Such as `https://example.com`, or empty if the site does not know where it is published. */
  origin: string;
  /** The link to a page or file, under the base path. A page's ends in a slash, which every static host serves. */
  href(path: string, isPage?: boolean): string;
  /** The same with the origin. A URL that has its own is left as it is. */
  absolute(path: string): string;
}

/** The URLs of a site at `baseUrl`, which is a full URL or only a path. */
export function createSiteUrls(baseUrl = "/"): SiteUrls {
  const origin = isExternalUrl(baseUrl) ? new URL(baseUrl).origin : "";
  const basePath = basePathOf({ baseUrl });
  const href: SiteUrls["href"] = (path, isPage = !/\.[a-z]\w{1,4}$/i.test(path)) => {
    const rooted = path[0] === "/" ? path : `/${path}`;
    return encodePath(basePath + rooted + (isPage && !rooted.endsWith("/") ? "/" : ""));
  };
  return { basePath, origin, href, absolute: (path) => isExternalUrl(path) ? path : origin + href(path) };
}
