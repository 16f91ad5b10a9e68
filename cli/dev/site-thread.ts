import type { EngineOptions } from "@refrakt/transform";
import { ImageThreads } from "../build/image-threads.ts";
import { loadEngineOptions } from "../project/engine-options.ts";
import type { SiteSpec } from "../project/site.ts";
import { sourceOf } from "../project/source.ts";
import type { LiveSite } from "./live-site.ts";
import { type NamedFiles, stamp } from "./named-files.ts";

type Site = Pick<LiveSite, "update" | "answer">;

/** An update, or the path to answer for. */
export type Request = { site: SiteSpec; cwd: string; paths: string[]; changed: string[] } | string;

/** A result, with the files of the project that pages have asked for since the last update. */
export interface Reply<Result> {
  result: Result;
  named: NamedFiles;
  /** The files that the settings led to. They are read once in a thread's life. */
  loaded: NamedFiles;
}

/** What answers for a site in its thread. `create` makes the site, once its settings have loaded. */
export function answerAsSite(create: (options: EngineOptions) => Site): (request: Request) => Promise<Reply<unknown>> {
  let live: Site;
  const named: NamedFiles = new Map();
  const loaded: NamedFiles = new Map();
  const remember = (path: string): void => void (named.has(path) || named.set(path, stamp(path)));

  return async (request) => {
    if (typeof request === "string") return { result: await live.answer(request), named, loaded };
    const { site, cwd, paths, changed } = request;
    live ??= create({
      ...await loadEngineOptions(site, (path) => loaded.set(path, stamp(path))),
      // One core stays free for pages.
      imageProcessor:
        new ImageThreads({ cacheIn: cwd, threads: Math.min(navigator.hardwareConcurrency - 1, 4) || 1 }).process,
    });
    named.clear();
    return { result: await live.update(sourceOf(site, paths, remember), changed), named, loaded };
  };
}
