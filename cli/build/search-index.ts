import { joinPath, type OutputFile } from "@refrakt/transform";
import type { LinkedSite, SitePage } from "@refrakt/transform/stages";
import type { Blobs } from "./blobs.ts";
import type { FileWriter } from "./files.ts";
import type { Written } from "./pictures.ts";
import type { RenderRecord } from "./records.ts";

/** What the cache keeps of one edition's search index. */
export interface IndexRecord {
  /** The fingerprint of each page's entry, by the page's id. */
  entries: Record<string, string>;
  /** Its files, by their paths in the edition. */
  files: Written[];
}

interface Job {
  site: LinkedSite;
  rendered: ReadonlyMap<string, RenderRecord>;
  writer: FileWriter;
  /** Without a cache, each record holds its entry itself. */
  blobs?: Blobs;
  before: Record<string, IndexRecord>;
}

/** Past this many changed pages, writing an index anew is quicker than updating it. */
const MOST_UPDATED = 10;

/** Stages each edition's search index: as it was, updated for a few pages, or written anew. */
export async function stageSearch(
  { site, rendered, writer, blobs, before }: Job,
): Promise<Record<string, IndexRecord>> {
  const parse = (text: string | undefined): unknown => text === undefined ? undefined : JSON.parse(text);
  async function entryOf(page: SitePage): Promise<unknown> {
    const { search } = rendered.get(page.id)!;
    const kept = parse(blobs ? blobs.recall(search) : search);
    if (kept !== undefined) return kept;
    const read = (await site.render(page)).search;
    return site.engine.theme.search!.split?.(read).entry ?? read;
  }

  const records: Record<string, IndexRecord> = {};
  const byEdition = Map.groupBy(
    site.pages.filter(({ id }) => rendered.get(id)!.search),
    ({ summary }) => summary.edition ?? "",
  );
  for (const { name, engine: { theme: { search }, config } } of site.pipeline.editions.values()) {
    if (!search || config.search === false) continue;
    const pages = byEdition.get(name) ?? [];
    const entries = Object.fromEntries(pages.map(({ id }) => [id, rendered.get(id)!.search!]));
    const old = Object.hasOwn(before, name) ? before[name] : undefined;
    const changed = pages.filter(({ id }) => old?.entries[id] !== entries[id]);
    const isAtHand = old && Object.keys(old.entries).join() === Object.keys(entries).join() &&
      changed.length <= MOST_UPDATED && old.files.every(([path, content]) =>
        writer.reuse(joinPath(name, path), content)
      );
    if (isAtHand && !changed.length) {
      records[name] = old;
      continue;
    }

    let files: OutputFile[] | undefined;
    if (isAtHand && search.split && search.update) {
      const changes = await Promise.all(changed.map(async (page) => (
        { before: parse(blobs?.recall(old.entries[page.id])), after: await entryOf(page) }
      )));
      const previous = old.files.map(([path]) => ({ path, body: writer.read(joinPath(name, path)) }));
      if (changes.every((change) => change.before !== undefined)) files = search.update(changes, previous);
    }
    files ??= await search.write(await Array.fromAsync(pages, entryOf), config);
    const own = files.filter(({ path }) => !site.routes.get(joinPath(name, path)));
    records[name] = { entries, files: own.map(({ path, body }) => [path, writer.write(joinPath(name, path), body)]) };
  }
  return records;
}
