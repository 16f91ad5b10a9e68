import { withTranslations } from "../catalog/translations.ts";
import { readDates } from "../compile/dates.ts";
import type { SiteConfig } from "../config/types.ts";
import type { Engine, EngineOptions } from "../contract/engine.ts";
import type { OutputFile } from "../contract/output.ts";
import type { PageSummary } from "../contract/summary.ts";
import type { Route } from "../link/route-table.ts";
import { withoutExcluded } from "../load/exclude.ts";
import { copiedPath, isMarkdownPath } from "../load/paths.ts";
import { type PictureFacts, type Source, withSourceSettings } from "../load/source.ts";
import { isPicturePath } from "../pictures/measure.ts";
import { createEngine } from "../site/engine.ts";
import type { PageTrace } from "../site/linked-site.ts";
import { linkInMemory } from "../site/load-content.ts";
import { Pipeline } from "../site/pipeline.ts";
import { isMadePicture, producePictures } from "../site/produce-pictures.ts";
import { type Diagnostic, messageOf, uniqueDiagnostics } from "../text/diagnostic.ts";
import { hashOf } from "../text/hash.ts";
import { runeOf, walk } from "../tree/element.ts";
import { joinPath } from "../tree/url.ts";
import { describeFile } from "./describe-file.ts";
import { type Manifest, MANIFEST_FILE, MANIFEST_VERSION, type ManifestFile, STORE_FOLDER } from "./manifest.ts";
import { type FileUses, UseRecorder } from "./used-files.ts";

/** A manifest, with what making it found. */
export interface ManifestResult {
  manifest: Manifest;
  /** How many pages the handler will serve, counted as a build counts them. */
  pageCount: number;
  /** The files that go beside it, by their paths from it. */
  stored: Map<string, Uint8Array<ArrayBuffer>>;
  /** Those that are too large to hold, each with the path of the file in the source that it is a copy of. */
  copied: Map<string, string>;
  diagnostics: Diagnostic[];
}

/** Checks a whole site, and describes it for a handler. */
export async function createManifest(whole: Source, options: EngineOptions): Promise<ManifestResult> {
  const engine = createEngine({ ...await withTranslations(withSourceSettings(options, whole)), drafts: false });
  const source = withoutExcluded(whole, engine.config);
  const { summaries, pageCount, runes, generated, pictures, uses, diagnostics } = await surveySite(engine, source);
  const preferred = Object.values(engine.config.runes?.prefer ?? {});
  const pages = summaries.filter(({ loaded }) => !loaded || loaded.data !== undefined)
    .map((page) => page.frontmatter.draft ? draftSummary(page) : page);
  const manifest: Manifest = {
    version: uses.located.size || pages.some(({ loaded, edition }) => loaded || edition) ? MANIFEST_VERSION : 1,
    config: portableConfig(engine.config),
    theme: engine.theme.name,
    packages: options.packages.map(({ name, specifier }) => (
      { name, specifier: preferred.find((winner) => winner === specifier) }
    )),
    runes,
    translations: engine.translations,
    styles: options.styles ?? [],
    fonts: options.fonts && { ...options.fonts, files: undefined },
    files: {},
    pictures,
    generated: {},
    pages,
  };

  const stored: ManifestResult["stored"] = new Map();
  const copied: ManifestResult["copied"] = new Map();
  function store(path: string, file: ManifestFile, bytes?: Uint8Array<ArrayBuffer>): ManifestFile {
    const name = `${STORE_FOLDER}/${file.hash}${/\.\w+$/.exec(path)?.[0] ?? ""}`;
    if (bytes) stored.set(name, bytes);
    else copied.set(name, path);
    return { ...file, stored: name };
  }
  const examples = `${joinPath(engine.config.sandbox?.dir ?? engine.config.sandbox?.examplesDir ?? "../examples")}/`;
  // Examples and a plan lie outside the content, and are published only as far as pages show them.
  const onDemand = [examples, `${engine.config.planDir}/`];
  const isUnused = (path: string): boolean =>
    path[0] === "." && onDemand.some((folder) => path.startsWith(folder)) && !copiedPath(path) && !uses.read.has(path);
  const listed = new Set(source.paths.filter((path) => path !== MANIFEST_FILE && !isUnused(path)));
  if (uses.located.size) manifest.project = { located: Object.fromEntries(uses.located), files: {} };
  const named = [...uses.located.values()].flatMap((found) =>
    "file" in found && uses.read.has(found.file) ? found.file : []
  );
  for (const path of new Set([...listed, ...named])) {
    try {
      const { file: own, bytes } = await describeFile(source, path);
      // A host may serve the content folder as its root, with nothing beside it.
      const file = path[0] === "." || !listed.has(path) ? store(path, own, bytes) : own;
      if (!listed.has(path)) manifest.project!.files[path] = file;
      else {manifest.files[path] = {
          ...file,
          ...isMarkdownPath(path) ? await readDates(source, path, diagnostics) : {},
        };}
    } catch (error) {
      const message = `Cannot read this file: ${messageOf(error)}`;
      diagnostics.push({ id: "file-unreadable", level: "error", file: path, line: 1, message });
    }
  }
  for (const { path, body } of generated) {
    const bytes = typeof body === "string" ? new TextEncoder().encode(body) : body;
    manifest.generated[path] = store(path, { hash: await hashOf(bytes), size: bytes.length }, bytes);
  }
  return { manifest, pageCount, stored, copied, diagnostics: uniqueDiagnostics(diagnostics) };
}

interface Survey {
  summaries: PageSummary[];
  pageCount: number;
  runes: Manifest["runes"];
  generated: OutputFile[];
  pictures: Record<string, PictureFacts>;
  uses: FileUses;
  diagnostics: Diagnostic[];
}

/** Renders every page, since only that shows its broken links, its text for search and the libraries it loads. */
async function surveySite(engine: Engine, source: Source): Promise<Survey> {
  const pipeline = new Pipeline(engine, source);
  const recorder = new UseRecorder(pipeline.reader);
  const { site, summaries, diagnostics } = await linkInMemory(pipeline, (id) => recorder.readerFor(id));
  const runes: Manifest["runes"] = {};
  const traces: PageTrace[] = [];
  const generated: OutputFile[] = [];
  for (const page of site.pages) {
    const rendered = await site.render(page, {
      reader: recorder.readerFor(page.id),
    });
    const { tree, regions, assets, search } = rendered;
    diagnostics.push(...rendered.diagnostics);
    traces.push({ assets, search });
    walk([tree, ...Object.values(regions).flat()], (element) => {
      const rune = engine.catalog.runes.get(runeOf(element) ?? "");
      if (rune) runes[rune.name] = rune.package;
    });
  }
  const routes = await site.otherRoutes(traces);
  await producePictures(site, routes.filter(isMadePicture), (file) => generated.push(file));
  // They come as they are done, and the same site must give the same manifest.
  generated.sort((a, b) => a.path < b.path ? -1 : 1);
  diagnostics.push(...site.pictures.faults.values());
  for (const route of routes.filter((route) => isStored(route) && !isMadePicture(route))) {
    generated.push({ path: route.path, body: (await site.produce(route))! });
  }
  const pictures: Survey["pictures"] = {};
  for (const route of routes) {
    if (route.kind === "copy" && isPicturePath(route.file)) {
      pictures[route.file] = await site.pictures.factsOf(route.file);
    }
  }
  const uses = recorder.usesOf(site.pages.map(({ id }) => id));
  return { summaries, pageCount: site.contentPages.length, runes, generated, pictures, uses, diagnostics };
}

/**
 * A handler makes style sheets and behaviors itself, and whatever the summaries are enough for. It cannot read a
 * library, which is in a folder named after its rune, and should not render many pages for one request.
 */
function isStored(route: Route): boolean {
  if (route.kind === "asset") return route.path.split("/").length > 2;
  return route.kind === "made" &&
    (route.by === "search" || (route.by !== "refrakt" && typeof route.body === "function"));
}

/** Leaves out the settings that name files and modules, which mean nothing away from the project. */
function portableConfig(config: SiteConfig): SiteConfig {
  const local = ["contentDir", "theme", "packages", "markdoc", "css", "fonts", "overrides"];
  const kept: SiteConfig = Object.fromEntries(Object.entries(config).filter(([key]) => !local.includes(key)));
  // Edit links still need the way to the content folder.
  if (config.repoUrl) kept.contentDir = config.contentDir;
  return { ...kept, runes: config.runes && { ...config.runes, local: undefined } };
}

/** Links to a draft resolve as they do in a build, and the manifest tells nothing of what it says. */
function draftSummary({ url, file, edition }: PageSummary): PageSummary {
  return {
    url,
    file,
    edition,
    title: "",
    frontmatter: { draft: true },
    headings: [],
    anchors: [],
    links: [],
    entities: [],
  };
}
