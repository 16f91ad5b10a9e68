// A site under `dev` lives in a worker, since only a new thread loads a changed module and all that it imports afresh.
import { loadEngineOptions } from "../project/engine-options.ts";
import type { SiteSpec } from "../project/site.ts";
import { sourceOf } from "../project/source.ts";
import { answerRequests } from "../threads.ts";
import { LiveSite } from "./live-site.ts";
import { type NamedFiles, stamp } from "./named-files.ts";

/** An update, or the path to answer for. */
export type Request = { site: SiteSpec; paths: string[]; changed: string[] } | string;

/** A result, with the files of the project that pages have asked for since the last update. */
export interface Reply<Result> {
  result: Result;
  named: NamedFiles;
}

let live: LiveSite;
const named: NamedFiles = new Map();
const remember = (path: string): void => void (named.has(path) || named.set(path, stamp(path)));

answerRequests<Request>(async (request) => {
  if (typeof request === "string") return { result: await live.answer(request), named };
  const { site, paths, changed } = request;
  live ??= new LiveSite(await loadEngineOptions(site));
  named.clear();
  return { result: await live.update(sourceOf(site, paths, remember), changed), named };
});
