import type { SiteConfig } from "../config/types.ts";
import type { Engine, EngineOptions, Highlighter } from "../contract/engine.ts";
import { fileUrl, type Source } from "../load/source.ts";
import { createEngine } from "../site/engine.ts";
import { LinkedSite } from "../site/linked-site.ts";
import { Pipeline } from "../site/pipeline.ts";
import { lookup } from "../text/names.ts";
import type { Manifest, ManifestFile } from "./manifest.ts";

/** What a handler brings to a manifest. */
export interface EdgeOptions extends Pick<EngineOptions, "packages" | "theme"> {
  /** Laid over the manifest's config. */
  config?: SiteConfig;
  /** Makes the highlighter for the site's `highlight` setting. Without one, code is plain. */
  createHighlighter?(setting: SiteConfig["highlight"]): Highlighter | Promise<Highlighter>;
}

/** A file that the manifest lists, and where it is. */
export interface ListedFile extends ManifestFile {
  url: URL;
}

/** A site that is linked from its manifest, with none of its files read. */
export interface EdgeSite {
  /** The hash of its manifest. */
  version: string;
  linked: LinkedSite;
  /** A file of the source, or one that pages read from the project, by its path from the content folder. */
  file(path: string): ListedFile | undefined;
  /** A file that `refrakt manifest` made and stored, by its path in the published site. */
  stored(path: string): ListedFile | undefined;
  /** What the site uses and the handler lacks. */
  problems: string[];
}

/** Links the site that a manifest describes. */
export async function linkManifest(
  manifest: Manifest,
  { url: base, hash }: Pick<ListedFile, "url" | "hash">,
  options: EdgeOptions,
): Promise<EdgeSite> {
  const config = { ...manifest.config, ...options.config };
  const engine = createEngine({
    config,
    packages: manifest.packages.flatMap(({ name, specifier }) => {
      const found = options.packages.find((pack) => pack.name === name);
      return found ? { ...found, specifier } : [];
    }),
    // The manifest has the search index, so no page is read for it here.
    theme: { ...options.theme, search: undefined },
    styles: manifest.styles,
    fonts: manifest.fonts,
    translations: manifest.translations,
    highlighter: await options.createHighlighter?.(config.highlight),
  });
  const locate = (table: Manifest["files"], path: string): ListedFile | undefined => {
    const listed = lookup(table, path);
    return listed && { ...listed, url: fileUrl({ base }, listed.stored ?? path) };
  };
  const source: Source = {
    base,
    paths: Object.keys(manifest.files).sort(),
    // Each page is rendered with a reader of its own, which goes through the handler's cache.
    fetch: () => Promise.reject(new Error("a handler reads files only to render a page")),
    pictures: manifest.pictures ?? {},
    locate: (path) =>
      lookup(manifest.project?.located, path) ??
        { refusal: "is not in the manifest", hint: 'Run "refrakt manifest" again.' },
    dates(path) {
      const { created, modified } = lookup(manifest.files, path) ?? {};
      return Promise.resolve({ created, modified });
    },
  };
  const linked = new LinkedSite(new Pipeline(engine, source), manifest.pages);
  for (const path of Object.keys(manifest.generated)) linked.routes.add({ kind: "asset", path }, true);
  return {
    version: hash,
    linked,
    file: (path) => locate(manifest.files, path) ?? locate(manifest.project?.files ?? {}, path),
    stored: (path) => locate(manifest.generated, path),
    problems: problemsOf(manifest, engine),
  };
}

function problemsOf({ runes, theme }: Manifest, engine: Engine): string[] {
  const missing = Object.entries(runes).filter(([name, pack]) => engine.catalog.runes.get(name)?.package !== pack);
  const names = missing.map(([name, pack]) => `${pack}:${name}`).join(", ");
  return [
    names && `The site uses runes that the handler lacks: ${names}. Add their packages to its "packages".`,
    theme !== engine.theme.name && `The site's theme is "${theme}", but the handler's is "${engine.theme.name}".`,
  ].filter((problem): problem is string => Boolean(problem));
}
