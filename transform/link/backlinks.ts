import type { LinkResolver, SiteIndex } from "../contract/site-index.ts";
import { isListed, type PageSummary } from "../contract/summary.ts";

/** Answers which pages link to a page. Every link has to be followed for that, so it waits until it is asked. */
export function createBacklinks(pages: PageSummary[], resolveLink: LinkResolver): SiteIndex["backlinks"] {
  let sources: Map<string | undefined, { url: string; title: string; target?: string }[]> | undefined;
  const follow = ({ url, file, title, links }: PageSummary) =>
    [...new Set(links.map((href) => resolveLink(href.split("#")[0], file, url).path))]
      .filter((target) => target !== url).map((target) => ({ url, title, target }));
  return (url) => {
    sources ??= Map.groupBy(pages.filter(isListed).flatMap(follow), ({ target }) => target);
    return sources.get(url)?.map(({ url, title }) => ({ url, title })) ?? [];
  };
}
