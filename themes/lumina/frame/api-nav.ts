// An author's nav cannot list pages that come from OpenAPI, so the sidebar adds them.
import { apiDescriptions, type LayoutPage, type NavEntry } from "@refrakt/transform";
import { linksIn } from "./links.ts";

const isBelow = (url: string, top: string): boolean => `${url}/`.startsWith(top.replace(/\/?$/, "/"));

function findEntry(entries: NavEntry[], url: string): NavEntry | undefined {
  for (const entry of entries) {
    const found = entry.url === url ? entry : findEntry(entry.children ?? [], url);
    if (found) return found;
  }
}

/** Whether a page is part of an API reference. */
export function isInApi({ config, page }: LayoutPage): boolean {
  return apiDescriptions(config).some(({ url }) => isBelow(page.url, url));
}

/** The API references that the nav region leaves out. Within one, a link to its first page is not enough. */
export function apiEntries({ config, page, regions, site, href }: LayoutPage): NavEntry[] {
  return apiDescriptions(config).flatMap(({ url }) => {
    const linked = new Set(linksIn(regions.nav ?? []).map(({ attributes }) => attributes.href));
    const top = site.page(url);
    const inside = isBelow(page.url, url) ? site.children(page.url).map((child) => child.url ?? child.first!) : [];
    const needed = isBelow(page.url, url) ? [page.url, ...inside] : [url];
    if (!top || needed.every((each) => linked.has(href(each)))) return [];
    return findEntry(site.sidebar(page.url), url) ?? { title: top.title, url };
  });
}
