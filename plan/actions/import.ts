import type { CommandContext } from "@refrakt/transform/command";
import { messageOf } from "@refrakt/transform/text";
import { existsSync } from "@std/fs";
import { dirname, join } from "@std/path";
import { type ItemType, KINDS } from "../model/kinds.ts";
import { isFolder, locatePlan, mayRead, pathFrom } from "../store/folder.ts";
import { type Ids, idsFrom, readWithIds, withIds } from "../store/ids.ts";
import { fileFor, slugOf } from "../store/names.ts";
import type { Plan } from "../store/read.ts";
import { writeWhole } from "../store/write.ts";
import type { WrittenItem } from "../text/document.ts";
import { applyEdits } from "../text/edits.ts";
import { moveLinks } from "../text/links.ts";
import { scan } from "../text/scan.ts";
import { writeTag } from "../text/tag.ts";
import { convert, type Draft } from "./convert.ts";
import { type Created, VALID_ID } from "./create.ts";
import { renamerOf, withDependencies, withoutDependencies } from "./import-dependencies.ts";
import { decoderOf, decodeSource, listSources } from "./import-sources.ts";

export interface ImportInput {
  dir?: string;
  type: ItemType;
  paths: string[];
  dryRun?: boolean;
  encoding?: string;
}

export interface Imported {
  dryRun: boolean;
  items: (Created & Pick<Draft, "attributes" | "notes"> & { source: string })[];
  skipped: { source: string; reason: string }[];
}

/** Copies Markdown documents into the plan as items. The sources are only read. */
export async function importFiles(input: ImportInput, context: CommandContext): Promise<Imported> {
  const folder = await locatePlan(input.dir, context);
  const result: Imported = { dryRun: !!input.dryRun, items: [], skipped: [] };
  const skip = (path: string, reason: string): void =>
    void result.skipped.push({ source: pathFrom(context.cwd, path), reason });
  const decoder = input.encoding ? decoderOf(input.encoding) : undefined;
  const drafts = new Map<string, Draft>();
  for (const path of await listSources(input.paths, context, skip)) {
    try {
      const { text, note } = decodeSource(await Deno.readFile(path), decoder);
      drafts.set(path, convert(path, text, input.type));
      if (note) drafts.get(path)!.notes.push(note);
    } catch (error) {
      skip(path, messageOf(error));
    }
  }

  async function place(existing: WrittenItem[], ids: Ids): Promise<Imported> {
    const present = new Map(
      existing.map((item) => [essence(item.document.text.slice(item.body.start, item.body.end)), item]),
    );
    const homes = new Map<string, string>();
    const named: Parameters<typeof renamerOf>[0] = [];
    for (const [source, draft] of drafts) {
      const twin = present.get(essence(draft.body));
      if (!twin) continue;
      skip(source, `it is in the plan already, as ${twin.id}`);
      homes.set(source, join(folder, twin.document.file));
      named.push({ source, draft, id: twin.id });
      drafts.delete(source);
    }
    for (const [source, id] of await assignIds(drafts, ids)) {
      const { type, title, attributes, notes } = drafts.get(source)!;
      const file = fileFor(folder, type, id, title);
      const path = await context.resolvePath(join(folder, file));
      homes.set(source, path);
      named.push({ source, draft: drafts.get(source)!, id });
      result.items.push({ source: pathFrom(context.cwd, source), type, id, title, file, path, attributes, notes });
    }
    const rename = renamerOf(named, existing);
    for (const [index, [source, draft]] of [...drafts].entries()) {
      const { type, id, attributes, path } = result.items[index];
      const opener = writeTag(type, { [KINDS[type].idAttribute]: id, ...attributes });
      const text = `${opener}\n\n${relink(draft.body, source, path, homes)}\n\n{% /${type} %}\n`;
      const linked = withDependencies(text, draft, rename);
      if (!input.dryRun) await writeWhole(path, linked);
    }
    return result;
  }

  const run = (plan: Plan, ids: Ids): Promise<Imported> => place(plan.items, ids);
  if (input.dryRun) return isFolder(folder) ? run(...await readWithIds(folder, context)) : place([], idsFrom([]));
  await Deno.mkdir(folder, { recursive: true });
  return withIds(folder, context, run);
}

/** A document keeps an id of its own if that is free. Those go first, so that no new id takes one. */
async function assignIds(drafts: Map<string, Draft>, ids: Ids): Promise<Map<string, string>> {
  const kept = new Map<Draft, string>();
  for (const draft of drafts.values()) {
    if (!draft.id) continue;
    if (ids.has(draft.id) || !VALID_ID.test(draft.id)) draft.notes.push(`Its id, ${draft.id}, is not available.`);
    else kept.set(draft, draft.id);
    ids.add(draft.id);
  }
  const assigned = new Map<string, string>();
  for (const [source, draft] of drafts) {
    const { prefix } = KINDS[draft.type];
    assigned.set(source, kept.get(draft) ?? (prefix ? await ids.take(prefix) : milestoneName(draft.title, ids)));
  }
  return assigned;
}

function milestoneName(title: string, ids: Ids): string {
  const name = slugOf(title).slice(0, 36) || "milestone";
  let id = name;
  for (let copy = 2; ids.has(id); copy++) id = `${name}-${copy}`;
  ids.add(id);
  return id;
}

/** A body without what an import changes, to tell whether it has been imported before. */
function essence(body: string): string {
  return withoutDependencies(applyEdits(body, moveLinks(scan(body), () => ""))).replace(/\s+/g, " ").trim();
}

/** Keeps relative links working from the item's new place. One to another imported file goes to that item. */
function relink(body: string, source: string, path: string, homes: Map<string, string>): string {
  const edits = moveLinks(scan(body), (written) => {
    const target = join(dirname(source), written);
    return mayRead(target) && existsSync(target) ? pathFrom(dirname(path), homes.get(target) ?? target) : undefined;
  });
  return applyEdits(body, edits);
}
