import type { SiteConfig } from "../config/types.ts";
import type { Entity, Relation } from "../contract/entities.ts";
import type { PageSummary } from "../contract/summary.ts";
import { matchRouteRule } from "../load/page-urls.ts";
import { folderOf } from "../tree/url.ts";

/** A page as an entity. Its data is its front matter, and what the site knows of it. */
export function pageEntity(page: PageSummary, { routeRules = [] }: SiteConfig): Entity {
  const { url, file, title, frontmatter, readingTime } = page;
  const typing = routeRules.flatMap(({ pattern, entity }) => entity ? { pattern, layout: entity } : []);
  const { draft = false, type = matchRouteRule(url, typing) } = frontmatter;
  const data = { readingTime, ...frontmatter, type, url, title, parentUrl: folderOf(url) || "/", draft };
  return { type: "page", id: url, sourceUrl: url, data, place: { file, line: 1 } };
}

/** The ties that pages name under `related`, by address or by id. Each holds both ways. */
export function pageRelations(pages: PageSummary[]): Relation[] {
  const urls = new Map(pages.map(({ url, frontmatter }) => [frontmatter.id ?? url, url]));
  return pages.flatMap(({ url, frontmatter }) =>
    [frontmatter.related].flat().filter((named) => typeof named === "string").flatMap((named) => {
      const other = urls.get(named) ?? named.replace(/(.)\/$/, "$1");
      return [{ fromId: url, toId: other, kind: "related" }, { fromId: other, toId: url, kind: "related" }];
    })
  );
}
