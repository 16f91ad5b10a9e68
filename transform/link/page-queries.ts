import type { SiteIndex } from "../contract/site-index.ts";
import { isListed, type PageSummary } from "../contract/summary.ts";
import { createNavigation } from "./navigation.ts";

/** The part of a site's index that its list of pages answers. */
export function createPageQueries(
  pages: PageSummary[],
  homeTitle: string,
  lang?: string,
): Pick<SiteIndex, "page" | "pages" | "findPages" | "sidebar" | "ancestors" | "children" | "neighbours"> {
  const infos = new Map(
    pages.map((
      { url, file, title, frontmatter, generated, untranslated },
    ) => [url, { url, file, title, frontmatter, generated, untranslated }]),
  );
  const listed = [...infos.values()].filter(isListed);
  const byName = Map.groupBy(listed, ({ url }) => url.slice(url.lastIndexOf("/") + 1));
  const navigation = createNavigation(listed, homeTitle, lang);
  const isFolderPage = (url = ""): boolean =>
    infos.get(url)?.generated === true && !infos.get(url)!.frontmatter.redirect;
  return {
    ...navigation,
    ancestors: (url) =>
      navigation.ancestors(url).map((entry) => isFolderPage(entry.folder) ? { ...entry, url: entry.folder } : entry),
    page: (url) => infos.get(url),
    pages: (under) => listed.filter(({ url }) => url !== under && url.startsWith(under.replace(/\/?$/, "/"))),
    findPages: (slug) =>
      byName.get(slug.slice(slug.lastIndexOf("/") + 1))?.filter(({ url }) => url.endsWith(`/${slug}`)) ?? [],
  };
}
