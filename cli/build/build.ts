import type { BuildReport } from "@refrakt/transform/command";
import { locateDiagnostics } from "@refrakt/transform/project";
import { attempt, type Diagnostic, uniqueDiagnostics } from "@refrakt/transform/text";
import { join } from "@std/path";
import { disk } from "../disk/file-system.ts";
import { realPath, shownPath } from "../disk/paths.ts";
import { Cache } from "./cache.ts";
import { ImageThreads } from "./image-threads.ts";
import type { BuildInput } from "./input.ts";
import { removeOutdated, renewMirror, takeMirror } from "./mirror.ts";
import { checkOutput, stage } from "./staging.ts";
import { WorkerPool } from "./worker-pool.ts";

/** How to build. */
export interface BuildOptions {
  cwd: string;
  /** Without it, the site is only checked. */
  out?: string;
  strict?: boolean;
  cache?: boolean;
  workers?: number;
  /** Called with 0 to 1. */
  progress?(fraction: number): void;
}

/** Builds or checks a site. The output is replaced only if the build succeeds. */
export async function build(input: BuildInput, options: BuildOptions): Promise<BuildReport> {
  const started = performance.now();
  const { site } = input;
  const { cwd, strict, progress } = options;
  const out = options.out && realPath(options.out);
  if (out) {
    checkOutput(
      out,
      site ? [site.root, ...["", ...site.beside].map((folder) => join(site.contentDir, folder))] : [],
    );
  }

  const cache = site && out && options.cache ? Cache.open(cwd, site.contentDir) : undefined;
  const cached = cache?.read();
  const pool = new WorkerPool(input, { blobs: cache?.blobs, threads: options.workers });
  const images = new ImageThreads({ cacheIn: options.cache ? cwd : undefined, threads: options.workers });
  const previous = cache && (cached?.stamps ?? {});
  let isFilled = false;
  const staging = out
    ? stage(out, cwd, (path) => {
      isFilled = cache !== undefined && takeMirror(cache.mirror, path, previous!);
      return isFilled;
    })
    : undefined;
  let disposing: Promise<void> | undefined;
  try {
    // With nothing cached, workers start now, and load their code while this thread loads its own.
    if (!cached) pool.start(input.source.paths);
    const { buildPages } = await import("./pages.ts");
    const destination = staging &&
      { staging: staging.path, isFilled, others: cache && !isFilled ? [out!, cache.mirror] : [out!], previous };
    const built = await buildPages({ input, pool, cached, destination, imageProcessor: images.process, progress });

    const diagnostics = [...site?.warnings ?? [], ...located([...input.diagnostics, ...built.diagnostics], input, cwd)];
    const ok = !diagnostics.some(({ level }) => level === "error" || (strict && level === "warning"));
    const stamps = ok && staging ? await built.finish() : previous ?? {};
    if (ok && staging) {
      removeOutdated(staging.path, previous ?? {}, stamps);
      staging.commit();
      if (cache) renewMirror(cache.mirror, staging.old, out!, previous!, stamps);
    } else if (isFilled) attempt(() => Deno.renameSync(staging!.path, cache!.mirror));
    // The system removes the last output while this thread writes the cache.
    disposing = staging?.dispose();
    cache?.write({ ...built.records(), stamps });
    const milliseconds = Math.round(performance.now() - started);
    return {
      ok,
      pages: built.pages,
      out: ok && out ? shownPath(options.out!, cwd) : undefined,
      diagnostics,
      milliseconds,
    };
  } finally {
    progress?.(1);
    pool.stop();
    images.stop();
    await (disposing ?? staging?.dispose());
  }
}

/** Diagnostics without repeats, and with paths that the user can open if the site is on disk. */
export function located(diagnostics: Diagnostic[], { site }: Pick<BuildInput, "site">, cwd: string): Diagnostic[] {
  return site ? locateDiagnostics(disk, diagnostics, site, cwd) : uniqueDiagnostics(diagnostics);
}
