import type { SiteUrls } from "../config/urls.ts";
import type { SiteIndex } from "../contract/site-index.ts";
import type { PageSummary } from "../contract/summary.ts";
import type { Diagnostic, Place } from "../text/diagnostic.ts";
import type { Element } from "../tree/element.ts";
import { decodePath, isExternalUrl, isSafeUrl } from "../tree/url.ts";

/** Gives the published form of a link written at a place, and reports it if it is broken. An unsafe one has none. */
export type Linker = (written: string, place: Place, checked?: boolean) => string | undefined;

/** Links from one page. With `alone`, only links within the page are checked, and none is changed. */
export function createLinker(
  site: SiteIndex,
  urls: SiteUrls,
  page: PageSummary,
  diagnostics: Diagnostic[],
  alone: boolean,
  hasId: (id: string) => boolean,
): Linker {
  return (written, place, checked = true) => {
    const href = written.trim();
    if (!isSafeUrl(href)) {
      const message = `The link "${href.slice(0, 60)}" could run a script, so it is left out.`;
      diagnostics.push({ id: "link-unsafe", level: "warning", ...place, message });
      return undefined;
    }
    if (!href || isExternalUrl(href) || (alone && href[0] !== "#")) return href;
    const { path, isPage, suffix, fault } = site.resolveLink(href, place.file, page.url);
    // A rune's `finish` may add ids that the page's summary does not know.
    if (fault && href[0] === "#" && hasId(decodePath(href.slice(1)))) return href;
    if (fault && checked) diagnostics.push({ ...fault, level: "warning", ...place });
    return (path === undefined ? "" : urls.href(path, isPage ?? false)) + suffix;
  };
}

const URL_ATTRIBUTES = ["href", "src", "poster", "cite", "action", "formaction", "data"];

/** Resolves and checks every URL in a tree, in place. */
export function resolveLinks(element: Element, link: Linker, outer: Place): void {
  const { attributes, children } = element;
  const place = element.place ?? outer;
  for (const name in attributes) {
    const value = attributes[name];
    if (typeof value !== "string") continue;
    if (name === "srcset") {
      attributes[name] = value.replace(/(^|,\s*)([^\s,]+)/g, (_, before, url) => before + (link(url, place) ?? ""));
    } else if (URL_ATTRIBUTES.includes(name)) {
      // A form's target is a server's business, not a page of the site.
      const isTarget = name.endsWith("action");
      attributes[name] = isTarget && isSafeUrl(value) ? value : link(value, place);
    }
  }
  for (const child of children) if (typeof child !== "string") resolveLinks(child, link, place);
}
