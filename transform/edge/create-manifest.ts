import type { SiteConfig } from "../config/types.ts";
import type { Engine, EngineOptions } from "../contract/engine.ts";
import type { OutputFile } from "../contract/output.ts";
import type { PageSummary } from "../contract/summary.ts";
import type { Route } from "../link/route-table.ts";
import { copiedPath, isMarkdownPath } from "../load/paths.ts";
import { readBytes, type Source, withSourceSettings } from "../load/source.ts";
import { createEngine } from "../site/engine.ts";
import type { PageTrace } from "../site/linked-site.ts";
import { linkInMemory } from "../site/load-content.ts";
import { Pipeline } from "../site/pipeline.ts";
import { type Diagnostic, messageOf, uniqueDiagnostics } from "../text/diagnostic.ts";
import { runeOf, walk } from "../tree/element.ts";
import { joinPath } from "../tree/url.ts";
import { hashOf, type Manifest, MANIFEST_FILE, MANIFEST_VERSION, type ManifestFile, STORE_FOLDER } from "./manifest.ts";
import { type FileUses, UseRecorder } from "./used-files.ts";

/** A manifest, with what making it found. */
export interface ManifestResult {
  manifest: Manifest;
  /** The files that go beside it, by their paths from it. */
  stored: Map<string, Uint8Array<ArrayBuffer>>;
  diagnostics: Diagnostic[];
}

/** Checks a whole site, and describes it for a handler. */
export async function createManifest(source: Source, options: EngineOptions): Promise<ManifestResult> {
  const engine = createEngine({ ...withSourceSettings(options, source), drafts: false });
  const { summaries, runes, generated, uses, diagnostics } = await surveySite(engine, source);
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
    generated: {},
    pages,
  };

  const stored: ManifestResult["stored"] = new Map();
  async function describe(path: string, bytes: Uint8Array<ArrayBuffer>, stores: boolean): Promise<ManifestFile> {
    const file: ManifestFile = { hash: await hashOf(bytes), size: bytes.length };
    if (stores) stored.set(file.stored = `${STORE_FOLDER}/${file.hash}${/\.\w+$/.exec(path)?.[0] ?? ""}`, bytes);
    return file;
  }
  const examples = `${joinPath(engine.config.sandbox?.dir ?? engine.config.sandbox?.examplesDir ?? "../examples")}/`;
  const isUnusedExample = (path: string): boolean =>
    path[0] === "." && path.startsWith(examples) && !copiedPath(path) && !uses.read.has(path);
  const listed = new Set(source.paths.filter((path) => path !== MANIFEST_FILE && !isUnusedExample(path)));
  if (uses.located.size) manifest.project = { located: Object.fromEntries(uses.located), files: {} };
  const named = [...uses.located.values()].flatMap((found) =>
    "file" in found && uses.read.has(found.file) ? found.file : []
  );
  for (const path of new Set([...listed, ...named])) {
    try {
      // A host may serve the content folder as its root, with nothing beside it.
      const file = await describe(path, await readBytes(source, path), path[0] === "." || !listed.has(path));
      if (!listed.has(path)) manifest.project!.files[path] = file;
      else manifest.files[path] = { ...file, ...isMarkdownPath(path) ? await source.dates?.(path) : {} };
    } catch (error) {
      const message = `Cannot read this file: ${messageOf(error)}`;
      diagnostics.push({ id: "file-unreadable", level: "error", file: path, line: 1, message });
    }
  }
  for (const { path, body } of generated) {
    manifest.generated[path] = await describe(
      path,
      typeof body === "string" ? new TextEncoder().encode(body) : body,
      true,
    );
  }
  return { manifest, stored, diagnostics: uniqueDiagnostics(diagnostics) };
}

interface Survey {
  summaries: PageSummary[];
  runes: Manifest["runes"];
  generated: OutputFile[];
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
  for (const page of site.pages) {
    const { tree, regions, assets, search, ...rendered } = await site.render(page, {
      reader: recorder.readerFor(page.id),
    });
    diagnostics.push(...rendered.diagnostics);
    traces.push({ assets, search });
    walk([tree, ...Object.values(regions).flat()], (element) => {
      const rune = engine.catalog.runes.get(runeOf(element) ?? "");
      if (rune) runes[rune.name] = rune.package;
    });
  }
  const generated: OutputFile[] = [];
  for (const route of (await site.otherRoutes(traces)).filter(isStored)) {
    generated.push({ path: route.path, body: (await site.produce(route))! });
  }
  return { summaries, runes, generated, uses: recorder.usesOf(site.pages.map(({ id }) => id)), diagnostics };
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
  if (config.repoUrl) kept.repoDir = joinPath(config.repoDir ?? "", config.contentDir ?? "");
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
