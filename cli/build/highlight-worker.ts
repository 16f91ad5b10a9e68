// The entry point of a thread that only highlights code, for `highlight-thread.ts`.
import type { Highlighter } from "@refrakt/transform";
import { createShikiHighlighter } from "@refrakt/transform/highlight";
import { answerRequests } from "../threads.ts";
import type { HighlightRequest } from "./highlight-thread.ts";

let loading: Promise<Highlighter> | undefined;

answerRequests<HighlightRequest>(async ({ setting, blocks }) => {
  const highlighter = await (loading ??= createShikiHighlighter(setting));
  return Promise.all(blocks.map(([code, language]) => highlighter(code, language)));
});
