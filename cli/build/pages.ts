import { joinPath } from "@refrakt/transform";
import type { ImageProcessor } from "@refrakt/transform/pictures";
import { LinkedSite, type SitePage } from "@refrakt/transform/stages";
import type { Diagnostic } from "@refrakt/transform/text";
import { cacheKey } from "./cache-key.ts";
import type { CacheContents } from "./cache.ts";
import { type Destination, FileWriter } from "./files.ts";
import type { BuildInput } from "./input.ts";
import { stageOtherFiles } from "./other-files.ts";
import { PageBuilder } from "./page-builder.ts";
import { mayMakePictures, stagePictures, type Written } from "./pictures.ts";
import type { CompileRecord, RenderRecord } from "./records.ts";
import { stageSearch } from "./search-index.ts";
import { skipUntouchedFiles } from "./source-stamps.ts";
import { stampOf, type Stamps } from "./stamps.ts";
import type { WorkerPool } from "./worker-pool.ts";
import { tasksOf } from "./workers.ts";

interface Job {
  input: BuildInput;
  pool: WorkerPool;
  cached?: CacheContents;
  destination?: Destination;
  imageProcessor: ImageProcessor;
  progress?(fraction: number): void;
}

/** Every page of a site, rendered and staged. */
export interface BuiltPages {
  pages: number;
  diagnostics: Diagnostic[];
  /** Stages the rest of the site. */
  finish(): Promise<Stamps>;
  /** What the cache keeps. */
  records(): Omit<CacheContents, "stamps">;
}

/** The share of the work on pages that compiling takes, for the progress bar. */
const COMPILING = 0.35;

/** Compiles, links and renders a site, taking from the cache every page whose inputs are as they were. */
export async function buildPages(
  { input, pool, cached, destination, imageProcessor, progress }: Job,
): Promise<BuiltPages> {
  const options = { ...await input.loadOptions(), imageProcessor };
  const builder = new PageBuilder(options, input.source, pool.blobs, () => pool.helper);
  const key = pool.blobs ? cacheKey(input.site!, options) : "";
  const before = cached?.key === key ? cached : { compiled: [], rendered: [], sources: {}, indexes: {} };
  const known = new Map(before.rendered.map((record) => [record.id, record]));
  const contentDir = input.site?.contentDir;
  const sourcesOf = pool.blobs &&
    skipUntouchedFiles(builder.reads, { contentDir: contentDir!, ...input.source }, before.sources);
  const pagesShare = destination && mayMakePictures(input.source.paths, options.config) ? 0.4 : 0.99;
  const meter = (from: number, to: number, total: number): ((done: number) => void) | undefined =>
    progress && ((done) => progress(pagesShare * (from + (to - from) * done / total)));

  const compiled = new Map<string, CompileRecord>();
  const authored = new Set(builder.pipeline.ids);
  for (const record of before.compiled) {
    if (authored.has(record.id) && await builder.reads.areCurrent(record.reads)) compiled.set(record.id, record);
  }
  const unchanged = new Set(compiled.keys());
  const changed = tasksOf([...authored.difference(unchanged)], known);
  const filesOf = (ids: string[]): string[] => ids.flatMap((id) => builder.pipeline.fileOf(id) ?? []);
  pool.start(filesOf(changed.ids));
  const compile = () => builder.compile(changed, meter(0, COMPILING, changed.ids.length));
  for (const record of await pool.share({ stage: "compile", tasks: changed }, compile)) compiled.set(record.id, record);

  const summaries = builder.pipeline.ids.map((id) => compiled.get(id)!.summary);
  const site = new LinkedSite(builder.pipeline, summaries);
  const writer = destination && new FileWriter(destination);
  const rendered = new Map<string, RenderRecord>();
  const stale: SitePage[] = [];
  for (const page of site.pages) {
    const record = page.generated || unchanged.has(page.id) ? known.get(page.id) : undefined;
    const isKept = record && await builder.isCurrent(page, record) &&
      Object.entries(record.outputs).every(([path, content]) => writer?.reuse(path, content));
    if (isKept) rendered.set(page.id, record);
    else stale.push(page);
  }
  pool.start(filesOf(stale.map(({ id }) => id)));
  // Trees are not cached. Compiling these before any is rendered lets their code be highlighted meanwhile.
  const again = tasksOf(stale.map(({ id }) => id).filter((id) => unchanged.has(id)), known);
  await pool.share({ stage: "compile", tasks: again }, () => builder.compile(again));
  const tasks = tasksOf(stale.map(({ id }) => id), known);
  const job = { summaries, destination };
  const render = () => builder.render(tasks, job, site, meter(COMPILING, 1, stale.length));
  for (const record of await pool.share({ stage: "render", tasks, job }, render)) rendered.set(record.id, record);
  pool.stop();

  const pages = site.pages.map(({ id }) => rendered.get(id)!);
  const assets = pages.flatMap((page) => page.assets);
  const diagnostics = [
    ...await site.check(),
    ...[...compiled.values(), ...pages].flatMap((record) => record.diagnostics),
  ];
  // Making them may find damage, which a strict build has to know of before it succeeds.
  const pictures = writer && !diagnostics.some(({ level }) => level === "error")
    ? await stagePictures(site, assets, {
      writer,
      contentDir,
      progress: (fraction) => progress?.(pagesShare + (0.99 - pagesShare) * fraction),
    })
    : [];

  let { indexes } = before;
  async function finish(): Promise<Stamps> {
    const others = await stageOtherFiles(site, assets, { writer: writer!, contentDir, key });
    indexes = await stageSearch({ site, rendered, writer: writer!, blobs: builder.blobs, before: indexes });
    const search = Object.entries(indexes).flatMap(([edition, { files }]) =>
      files.map(([path, content]): Written => [joinPath(edition, path), content])
    );
    const { previous, staging } = destination!;
    const written = previous
      ? [...pages.flatMap(({ outputs }) => Object.entries(outputs)), ...pictures, ...others, ...search]
      : [];
    return Object.fromEntries(written.map(([path, content]) => {
      const isUntouched = writer!.untouched.has(path) && previous![path][0] === content;
      return [path, isUntouched ? previous![path] : [content, stampOf(`${staging}/${path}`)]];
    }));
  }

  return {
    pages: site.contentPages.length,
    diagnostics: [...diagnostics, ...site.pictures.faults.values()],
    finish,
    records: () => ({
      key,
      compiled: [...compiled.values()],
      // A rune that threw may have met a passing fault, so pages with errors are always built again.
      rendered: pages.filter(({ diagnostics }) => !diagnostics.some(({ level }) => level === "error")),
      sources: sourcesOf ? sourcesOf([...compiled.values()]) : {},
      indexes,
    }),
  };
}
