// A draft's pictures and downloads are as secret as its text.
import type { PageSummary } from "../contract/summary.ts";
import type { Route } from "../link/route-table.ts";
import type { Diagnostic } from "../text/diagnostic.ts";
import { folderOf, isExternalUrl } from "../tree/url.ts";
import { styleTargets } from "./check-styles.ts";
import type { LinkedSite } from "./linked-site.ts";

/** Takes the files that are in a draft's own folder, and that nothing published uses, out of the route table. */
export function withholdDraftFiles(site: LinkedSite, summaries: readonly PageSummary[]): Diagnostic[] {
  const authored = summaries.filter(({ loaded }) => !loaded);
  const published = authored.filter(({ frontmatter }) => !frontmatter.draft);
  // The summaries in a manifest of an earlier release do not tell what pages use.
  if (site.engine.drafts || published.length === authored.length || published.some(({ files }) => !files)) return [];

  const draftOf = createOwners(authored);
  const held = new Map<Route, string>();
  for (const route of site.routes.values()) {
    const draft = route.kind === "copy" && draftOf(route.file);
    if (draft) held.set(route, draft);
  }
  if (!held.size) return [];

  for (const route of usedRoutes(site)) held.delete(route!);
  return [...Map.groupBy(held.keys(), (route) => held.get(route)!)].map(([file, routes]) => {
    for (const { path } of routes) site.routes.remove(path);
    const names = routes.slice(0, 3).map(({ path }) => path).join(", ") + (routes.length > 3 ? ", …" : "");
    const message = `The files in this draft's folder that no published page uses are left out: ${names}`;
    return { id: "draft-files", level: "note", file, line: 1, message };
  });
}

/**
 * Finds the draft that a file belongs to, by the nearest folder that has a page. A folder is a draft's if that is its
 * index or is named after it, or if it holds only drafts. The content folder itself is nobody's.
 */
function createOwners(pages: PageSummary[]): (file: string) => string | undefined {
  const pathOf = (page: PageSummary): string => page.source ?? page.file;
  const heads = new Map<string, PageSummary>();
  const below = new Map<string, PageSummary[]>();
  for (const page of pages) {
    const stem = pathOf(page).replace(/\.\w+$/, "").replace(/\/(index|readme)$/i, "");
    if (!heads.has(stem) || !page.frontmatter.draft) heads.set(stem, page);
    for (let folder = folderOf(pathOf(page)); folder; folder = folderOf(folder)) {
      (below.get(folder) ?? below.set(folder, []).get(folder)!).push(page);
    }
  }
  return (file) => {
    for (let folder = folderOf(file); folder; folder = folderOf(folder)) {
      const owners = heads.has(folder) ? [heads.get(folder)!] : below.get(folder);
      if (owners) return owners.every(({ frontmatter }) => frontmatter.draft) ? pathOf(owners[0]) : undefined;
    }
  };
}

function* usedRoutes(site: LinkedSite): Iterable<Route | undefined> {
  for (const { path } of styleTargets(site.engine)) yield site.routes.get(path);
  for (const text of addressesIn(site.engine.config)) {
    yield site.routes.get(site.index.resolveLink(text, "", "/").path?.slice(1) ?? "");
  }
  for (const { summary, index } of site.pages) {
    const { urls } = site.pipeline.editionOf(summary).engine;
    for (const written of [...summary.files ?? [], ...addressesIn(summary.frontmatter)]) {
      const { path, isPage } = index.resolveLink(written, summary.file, summary.url);
      if (path && !isPage) yield site.routeAt(urls.href(path, false));
    }
  }
}

/** The values in settings or front matter that could name a file. */
function addressesIn(value: unknown): string[] {
  if (typeof value === "string") return /\.\w+$/.test(value) && !isExternalUrl(value) ? [value] : [];
  return typeof value === "object" && value ? Object.values(value).flatMap(addressesIn) : [];
}
