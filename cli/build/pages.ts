import type { ImageProcessor } from "@refrakt/transform/pictures";
import { isMadePicture, LinkedSite, type SitePage } from "@refrakt/transform/stages";
import type { Diagnostic } from "@refrakt/transform/text";
import { join } from "@std/path";
import { cacheKey } from "./cache-key.ts";
import type { CacheContents } from "./cache.ts";
import { type Destination, FileWriter, stampOf, type Stamps } from "./files.ts";
import type { BuildInput } from "./input.ts";
import { PageBuilder } from "./page-builder.ts";
import { mayMakePictures, stagePictures, type Written } from "./pictures.ts";
import type { CompileRecord, RenderRecord } from "./records.ts";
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
  const builder = new PageBuilder(options, input.source, pool.records, () => pool.highlighter);
  const key = pool.records ? cacheKey(input.site!, options) : "";
  const before = cached?.key === key ? cached : { compiled: [], rendered: [] };
  const pagesShare = destination && mayMakePictures(input.source.paths, options.config) ? 0.4 : 0.99;
  const meter = (from: number, to: number, total: number): ((done: number) => void) | undefined =>
    progress && ((done) => progress(pagesShare * (from + (to - from) * done / total)));

  const compiled = new Map<string, CompileRecord>();
  const authored = new Set(builder.pipeline.ids);
  for (const record of before.compiled) {
    if (authored.has(record.id) && await builder.reads.areCurrent(record.reads)) compiled.set(record.id, record);
  }
  const unchanged = new Set(compiled.keys());
  const changed = tasksOf([...authored.difference(unchanged)]);
  const filesOf = (ids: string[]): string[] => ids.flatMap((id) => builder.pipeline.fileOf(id) ?? []);
  pool.start(filesOf(changed.ids));
  const compile = () => builder.compile(changed, meter(0, COMPILING, changed.ids.length));
  for (const record of await pool.share({ stage: "compile", tasks: changed }, compile)) compiled.set(record.id, record);

  const summaries = builder.pipeline.ids.map((id) => compiled.get(id)!.summary);
  const site = new LinkedSite(builder.pipeline, summaries);
  const writer = destination && new FileWriter(destination);
  const known = new Map(before.rendered.map((record) => [record.id, record]));
  const rendered = new Map<string, RenderRecord>();
  const stale: SitePage[] = [];
  for (const page of site.pages) {
    const record = page.generated || unchanged.has(page.id) ? known.get(page.id) : undefined;
    const search = record?.search && writer?.recall(record.search);
    const isWhole = record && (search !== undefined || !record.search);
    if (isWhole && await builder.isCurrent(page, record) && writer?.restore(record.outputs)) {
      rendered.set(page.id, { ...record, search });
    } else stale.push(page);
  }
  const restored = new Set(rendered.keys());
  pool.start(filesOf(stale.map(({ id }) => id)));
  // Trees are not cached. Compiling these before any is rendered lets their code be highlighted meanwhile.
  const again = tasksOf(stale.map(({ id }) => id).filter((id) => unchanged.has(id)));
  await pool.share({ stage: "compile", tasks: again }, () => builder.compile(again));
  const tasks = tasksOf(stale.map(({ id }) => id));
  const job = { summaries, destination };
  const render = () => builder.render(tasks, job, site, meter(COMPILING, 1, stale.length));
  for (const record of await pool.share({ stage: "render", tasks, job }, render)) rendered.set(record.id, record);
  pool.stop();

  const pages = site.pages.map(({ id }) => rendered.get(id)!);
  const keepSearch = ({ id, search }: RenderRecord): string | undefined =>
    search && (restored.has(id) ? known.get(id)!.search : writer!.keep(search));
  const diagnostics = [
    ...await site.check(),
    ...[...compiled.values(), ...pages].flatMap((record) => record.diagnostics),
  ];
  // Making them may find damage, which a strict build has to know of before it succeeds.
  const pictures = writer && !diagnostics.some(({ level }) => level === "error")
    ? await stagePictures(site, pages.flatMap(({ assets }) => assets), {
      writer,
      contentDir: input.site?.contentDir,
      progress: (fraction) => progress?.(pagesShare + (0.99 - pagesShare) * fraction),
    })
    : [];
  return {
    pages: site.contentPages.length,
    diagnostics: [...diagnostics, ...site.pictures.faults.values()],
    finish: () => writeOtherFiles(site, pages, pictures, input, destination!),
    records: () => ({
      key,
      compiled: [...compiled.values()],
      // A rune that threw may have met a passing fault, so pages with errors are always built again.
      rendered: pages.filter(({ diagnostics }) => !diagnostics.some(({ level }) => level === "error"))
        .map((record) => ({ ...record, search: keepSearch(record) })),
    }),
  };
}

/** Stages all but the pages and the made pictures, and gives the stamps of the whole output. */
async function writeOtherFiles(
  site: LinkedSite,
  pages: RenderRecord[],
  pictures: Written[],
  input: BuildInput,
  destination: Destination,
): Promise<Stamps> {
  const writer = new FileWriter(destination);
  const written = [...pages.flatMap(({ outputs }) => Object.entries(outputs)), ...pictures];
  const traces = pages.map(({ assets, search }) => ({ assets, search: search && JSON.parse(search) }));
  for (const route of await site.otherRoutes(traces)) {
    if (isMadePicture(route)) continue;
    const content = route.kind === "copy" && input.site
      ? writer.copy(route.path, join(input.site.contentDir, route.file))
      : writer.write(route.path, (await site.produce(route))!);
    written.push([route.path, content]);
  }
  if (!destination.blobs) return {};
  return Object.fromEntries(
    written.map(([path, content]) => [path, [content, stampOf(join(destination.staging, path))]]),
  );
}
