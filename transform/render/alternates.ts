import type { Alternates } from "../contract/site-index.ts";
import type { PageInfo } from "../contract/summary.ts";

/** How search engines should treat a page that a site has in several languages or versions. */
export interface SearchStanding {
  /** The link to the original, for a page that only stands in for a translation. */
  original?: string;
  /** Whether it is in an old version, which should not compete with the current one. */
  isOutdated: boolean;
  /** Its translations and itself, each with its `hreflang`. A page in one language has none. */
  translations: { hreflang: string; href: string }[];
}

/** Works out a page's standing from its counterparts. */
export function standingOf(page: PageInfo, { languages, versions }: Alternates): SearchStanding {
  const isOutdated = versions.some(({ isCurrent, isDefault }) => isCurrent && !isDefault);
  const root = languages.find(({ isDefault }) => isDefault);
  if (page.untranslated) return { original: root?.href, isOutdated, translations: [] };
  const written = languages.filter(({ hasPage }) => hasPage).map(({ lang, href }) => ({ hreflang: lang, href }));
  const fallback = root?.hasPage ? [{ hreflang: "x-default", href: root.href }] : [];
  return { isOutdated, translations: written.length > 1 && !isOutdated ? [...written, ...fallback] : [] };
}
