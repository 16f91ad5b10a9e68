// The entry point of a build's worker thread. It answers the requests that `workers.ts` sends, one at a time.
import { loadEngineOptions } from "../project/engine-options.ts";
import { sourceOf } from "../project/source.ts";
import { answerRequests } from "../threads.ts";
import { HelperThread } from "./helper-thread.ts";
import { PageBuilder } from "./page-builder.ts";
import type { Request } from "./workers.ts";

let builder: Promise<PageBuilder>;

async function answer(request: Request): Promise<unknown> {
  if (request.stage === "compile") return (await builder).compile(request.tasks);
  if (request.stage === "render") return (await builder).render(request.tasks, request.job);
  const { site, paths, blobs, paired } = request;
  const helper = paired ? new HelperThread(site.config.highlight) : undefined;
  builder = loadEngineOptions(site).then((options) =>
    new PageBuilder(options, sourceOf(site, paths), blobs, () => helper)
  );
  return void await builder;
}

answerRequests(answer);
