import { joinPath, type PageSummary, type SiteIndex } from "@refrakt/transform";
import type { Pipeline } from "@refrakt/transform/stages";
import type { Snapshot } from "../dev/live-site.ts";

/** A page that an author wrote, which may be a draft. Its summary has the path and the URL within its language. */
export interface WrittenPage {
  id: string;
  /** From the content folder. */
  file: string;
  /** From the site's root. */
  url: string;
  summary: PageSummary;
  index: SiteIndex;
  edition: ReturnType<Pipeline["editionOf"]>;
}

/** The published pages, the root language's first, and then the drafts. */
export function writtenPages({ site, records }: Snapshot): WrittenPage[] {
  const { pipeline } = site;
  const published = site.pages.filter(({ generated }) => !generated);
  const ids = new Set(published.map(({ id }) => id));
  const others = [...records.values()].filter(({ id }) => !ids.has(id) && pipeline.fileOf(id));
  const indexes = new Map(site.pages.map(({ summary, index }) => [summary.edition, index]));
  return [...published, ...others].map(({ id, summary }) => ({
    id,
    file: summary.source ?? summary.file,
    url: `/${joinPath(summary.edition ?? "", summary.url)}`,
    summary,
    index: indexes.get(summary.edition) ?? site.index,
    edition: pipeline.editionOf(summary),
  }));
}

/** The path that a file has within a page's language and version. */
export function pathWithin(page: WrittenPage | undefined, file: string): string {
  if (!page?.edition.name) return file;
  return page.edition.files.entries().find(([, real]) => real === file)?.[0] ?? file;
}
