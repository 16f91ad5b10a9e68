import type { RouteRule } from "../config/types.ts";
import { folderOf, joinPath } from "../tree/url.ts";
import { isPagePath } from "./paths.ts";

/** The names of a folder's own page, the first preferred. */
const INDEX_NAMES = ["index", "_index", "readme"];
const DATE = /^\d{4}-\d\d(-|$)/;
const YEAR = /^(19|20)\d\d[-_]/;

/** The folders that number their entries with four digits. There `2000-const-generics` is an entry, not a year. */
function seriesAmong(paths: string[][]): Set<string> {
  const isEntry = (name: string): boolean => /^\d{4}[-_]/.test(name) && !YEAR.test(name) && !DATE.test(name);
  return new Set(
    paths.flatMap((segments) =>
      segments.flatMap((name, depth) => isEntry(name) ? segments.slice(0, depth).join("/") : [])
    ),
  );
}

/**
 * Gives each page a URL from its path. Number prefixes go, except from pages that would then share a URL. With
 * `dropYears`, years go too, which gives the addresses that older sites were published at.
 */
export function defaultUrls(paths: readonly string[], dropYears = false): Map<string, string> {
  const pages = paths.filter(isPagePath).map((path) => {
    const segments = path.normalize("NFC").replace(/\.\w+$/, "").split("/");
    return { path, segments, rank: INDEX_NAMES.indexOf(segments.at(-1)!.toLowerCase()) };
  });
  const bestRank = new Map<string, number>();
  for (const { path, rank } of pages) {
    if (rank >= 0) bestRank.set(folderOf(path), Math.min(rank, bestRank.get(folderOf(path)) ?? rank));
  }
  const series = seriesAmong(pages.map(({ segments }) => segments));
  const candidates = pages.map(({ path, segments, rank }) => {
    const own = rank >= 0 && rank === bestRank.get(folderOf(path)) ? segments.slice(0, -1) : segments;
    const short = own.map((name, depth) => {
      const keepsYear = YEAR.test(name) && !dropYears && !series.has(own.slice(0, depth).join("/"));
      return keepsYear || DATE.test(name) ? name : name.replace(/^\d+[-_](?=.)/, "");
    });
    // From the shortest to the fullest: no prefixes, the page's own, all of them.
    return {
      path,
      urls: [short, [...short.slice(0, -1), ...own.slice(-1)], own].map((parts) => `/${parts.join("/")}`),
    };
  });
  for (let round = 0; round < 2; round++) {
    for (const rivals of Map.groupBy(candidates, ({ urls }) => urls[0]).values()) {
      if (rivals.length > 1) { for (const rival of rivals) rival.urls.shift(); }
    }
  }
  return new Map(candidates.map(({ path, urls }) => [path, urls[0]]));
}

/** The URL that a `slug` names. It is always from the site's root, and cannot climb above it. */
export function slugUrl(slug: string): string {
  const path = joinPath(slug.normalize("NFC").replaceAll("\\", "/").replace(/[\p{Cc}?#]/gu, ""));
  return `/${path.replace(/^(\.\.(\/|$))+/, "")}`;
}

/** The layout of the first rule whose pattern matches a URL. `docs/**` matches `/docs` too. */
export function matchRouteRule(url: string, rules: readonly RouteRule[] = []): string | undefined {
  return rules.find(({ pattern, layout }) => {
    if (layout === undefined) return false;
    const expression = `/${joinPath(pattern)}`.replace(/\/\*\*|\*\*|\*|[^\w/]/g, (piece) => {
      return { "/**": "(/.*)?", "**": ".*", "*": "[^/]*" }[piece] ?? `[${piece.replace(/[\\\]^]/, "\\$&")}]`;
    });
    return new RegExp(`^${expression}$`).test(url);
  })?.layout;
}
