import { createSite } from "@refrakt/refrakt";
import { type Diagnostic, joinPath, type PageSummary, type RenderedPage, type Site } from "@refrakt/transform";
import {
  checkOutVersions,
  diskSource,
  listFiles,
  locateDiagnostics,
  openImageStore,
  type SiteSpec,
  withImageCache,
} from "@refrakt/transform/project";
import { htmlPath } from "@refrakt/transform/stages";
import fs from "node:fs";
import type { Page } from "../common/page.ts";
import { loadProjectOptions } from "./engine-options.ts";
import { disk } from "./file-system.ts";

/** A file's content. */
export type Body = string | Uint8Array;

/** A site, compiled and linked, whose pages a framework draws. */
export interface LoadedSite {
  /** The URL of every page, such as `/` and `/guide/start`. */
  urls: string[];
  /** What reading, compiling and linking found. Broken links are found by rendering. */
  diagnostics: Diagnostic[];
  page(url: string): Promise<Page | undefined>;
  /** One of the files that `build` gives, by its path. */
  file(path: string): Promise<Body | undefined>;
  /** Every diagnostic, and every file to publish with the pages: styles, scripts, pictures, search and the sitemap. */
  build(): Promise<{ files: Map<string, Body>; diagnostics: Diagnostic[] }>;
}

/** How a site is opened. */
export interface Opening {
  /** Diagnostics name files from here. */
  cwd: string;
  drafts?: boolean;
  /** Told of each module and style sheet that the config leads to, and of each file that a page names. */
  onRead?(path: string): void;
}

/** Loads a project's packages and content. */
export async function openSite(spec: SiteSpec, { cwd, drafts, onRead }: Opening): Promise<LoadedSite> {
  const project = await checkOutVersions(disk, spec, cwd);
  const { paths, diagnostics: skipped } = listFiles(disk, project);
  const source = diskSource(disk, project, paths, onRead);
  const options = await loadProjectOptions(project, onRead);
  const imageProcessor = withImageCache(options.imageProcessor!, openImageStore(fs, cwd));
  const site = await createSite(source, { ...options, imageProcessor, drafts });
  const pages = pagesToDraw(site);
  const urls = pages.map(({ url }) => url);
  // The framework writes the pages, and has its own home and not-found pages unless the content does.
  const drawn = new Set([...pages.map(htmlPath), "index.html", "404.html"]);
  const located = (found: Diagnostic[]): Diagnostic[] => [
    ...project.warnings,
    ...locateDiagnostics(disk, [...skipped, ...found], project, cwd),
  ];

  let built: ReturnType<LoadedSite["build"]> | undefined;
  return {
    urls,
    diagnostics: located(site.diagnostics),
    build: () =>
      built ??= site.build().then(({ files, diagnostics }) => {
        for (const path of drawn) files.delete(path);
        return { files, diagnostics: located(diagnostics) };
      }),
    page: async (url) => urls.includes(url) ? pageOf((await site.render(url))!) : undefined,
    async file(path) {
      const isPage = drawn.has(path) || drawn.has(joinPath(path, "index.html"));
      return isPage ? undefined : await site.asset(path);
    },
  };
}

/** Generated redirects, and the not-found pages of languages and versions, are published as files. */
function pagesToDraw({ pages, allPages }: Site): PageSummary[] {
  const own = new Set(pages.map(({ url }) => url));
  return allPages.filter(({ url, edition, frontmatter }) => {
    if (edition && url === `/${edition}/404`) return false;
    return own.has(url) || !(frontmatter.redirect || url === "/" || url === "/404");
  });
}

function pageOf(rendered: RenderedPage): Page {
  const { page: { url, title, description, frontmatter, headings }, tree, regions, redirect } = rendered;
  return {
    url,
    title,
    description,
    frontmatter,
    headings,
    ...rendered.language,
    redirect,
    renderable: tree,
    regions,
    layout: rendered.body,
    seo: rendered.head,
    assets: rendered.assetTags,
  };
}
