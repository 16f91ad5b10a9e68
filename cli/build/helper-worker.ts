// The entry point of the thread in `helper-thread.ts`.
import { splitPage } from "@refrakt/themes/search/split";
import type { Highlighter } from "@refrakt/transform";
import { createShikiHighlighter } from "@refrakt/transform/highlight";
import { answerRequests } from "../threads.ts";
import { Blobs } from "./blobs.ts";
import { FileWriter } from "./files.ts";
import type { HelperRequest } from "./helper-thread.ts";
import { createPacker } from "./packer.ts";
import { storePage } from "./store-page.ts";

/** How much highlighted code waits uncompressed. */
const MOST_PLAIN_BYTES = 12_000_000;

const pack = createPacker(MOST_PLAIN_BYTES);
let loading: Promise<Highlighter> | undefined;
let store: Parameters<typeof storePage>[1];

answerRequests<HelperRequest>(async (request) => {
  if (request.job === "store") return storePage(request.page, store);
  if (request.job === "open") {
    const { destination, blobs } = request;
    store = { writer: new FileWriter(destination), blobs: blobs ? new Blobs(blobs) : undefined, split: splitPage };
    return;
  }
  const highlighter = await (loading ??= createShikiHighlighter(request.setting));
  const results = await Promise.all(request.blocks.map(async (block) => [block, await highlighter(...block)]));
  return pack(results);
});
