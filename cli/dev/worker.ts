// A site under `dev` lives in a worker, since only a new thread loads a changed module and all that it imports afresh.
import { loadEngineOptions } from "../project/engine-options.ts";
import type { SiteSpec } from "../project/site.ts";
import { sourceOf } from "../project/source.ts";
import { answerRequests } from "../threads.ts";
import { LiveSite } from "./live-site.ts";

/** An update, or the path to answer for. */
export type Request = { site: SiteSpec; paths: string[]; changed: string[] } | string;

let live: LiveSite;

answerRequests<Request>(async (request) => {
  if (typeof request === "string") return live.answer(request);
  const { site, paths, changed } = request;
  live ??= new LiveSite(await loadEngineOptions(site));
  return live.update(sourceOf(site, paths), changed);
});
