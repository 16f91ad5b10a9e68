// The entry point of a building thread's partner, for `partner.ts`.
import type { Highlighter } from "@refrakt/transform";
import { loadEngineOptions } from "../project/engine-options.ts";
import { sourceOf } from "../project/source.ts";
import { answerRequests } from "../threads.ts";
import { PageBuilder } from "./page-builder.ts";
import type { PartnerRequest } from "./partner.ts";
import type { Start } from "./workers.ts";

let started: Promise<{ builder: PageBuilder; highlighter: Highlighter }>;

async function start({ site, paths, blobs }: Start): typeof started {
  const options = await loadEngineOptions(site);
  const results = new Map<string, ReturnType<Highlighter>>();
  const highlighter: Highlighter = (code, language) => {
    const key = `${language}\n${code}`;
    if (!results.has(key)) results.set(key, options.highlighter!(code, language));
    return results.get(key)!;
  };
  return {
    highlighter,
    builder: new PageBuilder({ ...options, highlighter }, sourceOf(site, paths), { blobs, isPartner: true }),
  };
}

answerRequests<PartnerRequest>(async (request) => {
  if (request.stage === "start") started = start(request);
  const { builder, highlighter } = await started;
  if (request.stage === "render") return builder.render(request.tasks, request.job);
  if (request.stage !== "highlight") return;
  if (request.page) builder.adopt(request.page.id, request.page.tree);
  return Promise.all(request.blocks.map(([code, language]) => highlighter(code, language)));
});
