import type { OutputFile, SearchIndexer } from "@refrakt/transform";
import type { Blobs } from "./blobs.ts";
import type { FileWriter } from "./files.ts";
import type { RenderRecord } from "./records.ts";

/** What rendering a page gave. It is plain data, so a worker can be sent it. */
export interface PageOutput {
  files: OutputFile[];
  /** The folder of its language and version. */
  edition?: string;
  /** What the theme's search read of it. */
  search?: unknown;
  /** Its highlighted code, as JSON. */
  code?: string;
}

/** Where the parts of a page went. */
export type StoredPage = Pick<RenderRecord, "outputs" | "search" | "code">;

/** Indexes a page for search, writes its files, and gives the cache what that keeps of it. */
export function storePage(
  { files, edition, search, code }: PageOutput,
  { writer, blobs, split }: { writer: FileWriter; blobs?: Blobs; split: SearchIndexer["split"] },
): StoredPage {
  const { entry = search, files: texts = [] } = search !== undefined && split?.(search) || {};
  // Not `joinPath`, which would load the engine into the helper.
  const all = [...files, ...texts.map(({ path, body }) => ({ path: edition ? `${edition}/${path}` : path, body }))];
  const json: string | undefined = JSON.stringify(entry);
  return {
    outputs: Object.fromEntries(all.map(({ path, body }) => [path, writer.write(path, body)])),
    search: json && (blobs?.keep(json) ?? json),
    code: code && blobs?.keep(code),
  };
}
