import type { SitePage } from "../link/route-table.ts";
import { type Reader, textOfFile } from "../load/source.ts";
import { formatDiagnostic } from "../text/diagnostic.ts";
import { fingerprint } from "../text/hash.ts";
import { LIMITS } from "../text/limits.ts";
import { joinPath } from "../tree/url.ts";
import { BoundedCache } from "./cache.ts";
import type { EdgeSite } from "./edge-site.ts";
import type { FileCache } from "./file-cache.ts";
import { OriginError, type OriginFile, type OriginSettings } from "./origin.ts";
import { createSharing } from "./sharing.ts";

/** What is kept of a rendered page. */
export interface EdgePage {
  html: string;
  markdown?: string;
  redirect?: string;
  hash: string;
}

/** Gives one of a site's pages, or nothing if its file has since been removed or made a draft. */
export type PageCache = (site: EdgeSite, page: SitePage, origin: OriginSettings) => Promise<EdgePage | undefined>;

interface Entry {
  page: EdgePage;
  /** The version of the site that it was made for. */
  version: string;
  /** The hash of each file that it was made from. */
  reads: Map<string, string>;
}

/** Renders pages, and keeps each while its manifest and its files stay the same, or while it cannot be made anew. */
export function createPageCache(files: FileCache, settings: OriginSettings, size: number): PageCache {
  const cache = new BoundedCache<Entry>(size);
  const share = createSharing<EdgePage | undefined>(settings.timeout + 1000);
  const load = (site: EdgeSite, path: string, origin: OriginSettings): Promise<OriginFile> => {
    const { url, hash } = site.file(path)!;
    return files(url, hash, origin);
  };

  async function isCurrent(site: EdgeSite, { reads }: Entry, origin: OriginSettings): Promise<boolean> {
    const checks = Array.from(reads, async ([path, hash]) => (await load(site, path, origin)).hash === hash);
    return (await Promise.allSettled(checks)).every((check) => check.status === "fulfilled" && check.value);
  }

  async function render(
    site: EdgeSite,
    page: SitePage,
    reads: Entry["reads"],
    origin: OriginSettings,
  ): Promise<EdgePage | undefined> {
    const { url } = page.summary;
    const file = page.summary.source ?? page.summary.file;
    const loading = new Map<string, Promise<OriginFile | OriginError>>();
    const start = (path: string): Promise<OriginFile | OriginError> =>
      loading.get(path) ?? loading.set(path, load(site, path, origin).catch((error) => error)).get(path)!;
    // The compiler asks for these one after another, which would cost a round trip each.
    for (const path of [file, ...layoutsAbove(file)]) if (site.file(path)) start(path);

    async function read(path: string, limit?: number): Promise<string | undefined> {
      if (!site.file(path)) return undefined;
      const found = await start(path);
      if (found instanceof Error) throw found;
      reads.set(path, found.hash);
      return textOfFile(found.bytes, limit);
    }
    const reader: Reader = {
      ...site.linked.pipeline.reader,
      checkEncoding: () => Promise.resolve(undefined),
      text: (path) => read(path),
      projectText(path) {
        const found = reader.locate(path);
        return "file" in found ? read(found.file, LIMITS.projectFileSize) : Promise.resolve(undefined);
      },
    };
    const rendered = await site.linked.render(page, { reader });
    const own = await loading.get(file);
    if ((own instanceof OriginError && own.isGone) || rendered.page.frontmatter.draft) return undefined;

    for (const found of await Promise.all(loading.values())) if (found instanceof Error) throw found;
    const errors = rendered.diagnostics.filter(({ level }) => level === "error");
    if (errors.length) throw new Error(`Cannot render ${url}:\n${errors.map(formatDiagnostic).join("\n")}`);
    const { html, markdown, redirect } = rendered;
    return { html, markdown, redirect, hash: fingerprint(html) };
  }

  async function refresh(site: EdgeSite, asked: SitePage, origin: OriginSettings): Promise<EdgePage | undefined> {
    const { path } = asked.routes[0];
    const held = cache.get(path);
    if (held?.version === site.version && await isCurrent(site, held, origin)) return held.page;
    try {
      const reads: Entry["reads"] = new Map();
      const page = await render(site, asked, reads, origin);
      // A character may take two bytes.
      if (page) {
        cache.set(path, { page, version: site.version, reads }, 2 * (page.html.length + (page.markdown?.length ?? 0)));
      } else cache.delete(path);
      return page;
    } catch (error) {
      if (!held) throw error;
      settings.onError(error as Error);
      return held.page;
    }
  }

  return (site, page, origin) => share(`${site.version} ${page.id}`, () => refresh(site, page, origin));
}

function layoutsAbove(file: string): string[] {
  const segments = file.split("/");
  return segments.flatMap((_, depth) =>
    ["_layout.md", "_layout.mdoc"].map((name) => joinPath(...segments.slice(0, depth), name))
  );
}
