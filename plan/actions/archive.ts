import type { CommandContext } from "@refrakt/transform/command";
import { isOpen, listOf } from "../model/item.ts";
import { findPlan } from "../store/folder.ts";
import { withLock } from "../store/lock.ts";
import { moveFiles, obstacleTo } from "../store/move.ts";
import { findChangeable, readPlan } from "../store/read.ts";
import { ARCHIVE, isArchived, type WrittenItem } from "../text/document.ts";
import { invalid } from "./values.ts";

export interface ArchiveInput {
  dir?: string;
  id?: string | string[];
  milestone?: string;
  restore?: boolean;
  dryRun?: boolean;
}

export interface Archived {
  dryRun: boolean;
  moved: { id: string; from: string; to: string }[];
  skipped: { id: string; reason: string }[];
  /** The files that were moved or had links mended, by their absolute paths. */
  paths: string[];
}

/** Moves settled items into the plan's `archive` folder, or back. Every command still reads them there. */
export async function archiveItems(input: ArchiveInput, context: CommandContext): Promise<Archived> {
  const { milestone, restore = false, dryRun = false } = input;
  const folder = await findPlan(input.dir, context);
  return withLock(folder, async () => {
    const plan = await readPlan(folder, context);
    const named = listOf(input.id).map((id) => findChangeable(plan, id));
    const open = !restore && named.find(isOpen);
    if (open) throw invalid(`${open.id} is still ${open.status}.`, "Finish it or cancel it first.");
    // An accepted spec or decision is still in force, so it goes only when it is named.
    const isOver = (item: WrittenItem): boolean => !isOpen(item) && item.status !== "accepted";
    const chosen = (named.length ? named : plan.items.filter((item) => restore || isOver(item))).filter((item) =>
      isArchived(item) === restore && (!milestone || [item.id, item.attributes.milestone].includes(milestone))
    );

    const result: Archived = { dryRun, moved: [], skipped: [], paths: [] };
    const moves = new Map<string, string>();
    for (const { id, document: { file, items } } of new Set(chosen)) {
      const to = restore ? file.slice(ARCHIVE.length) : ARCHIVE + file;
      const staying = items.find((other) => !chosen.includes(other));
      const reason = staying
        ? `${staying.id} is in the same file`
        : !moves.has(file) && obstacleTo(plan, file, to, moves);
      if (reason) result.skipped.push({ id, reason });
      else {
        moves.set(file, to);
        result.moved.push({ id, from: file, to });
      }
    }
    return dryRun ? result : { ...result, paths: await moveFiles(plan, moves, context) };
  });
}
