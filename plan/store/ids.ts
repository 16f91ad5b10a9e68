import type { CommandContext } from "@refrakt/transform/command";
import { resolve } from "@std/path";
import { NUMBERED_ID } from "../model/item.ts";
import { idInName, idsIn } from "../text/document.ts";
import { isFolder, mayRead } from "./folder.ts";
import { idsInHistory } from "./history-ids.ts";
import { withLock } from "./lock.ts";
import { type Plan, readPlan } from "./read.ts";
import { changeShared, findRepository, listWorktrees, readShared, type Repository } from "./repository.ts";

const LOST = "a new id may be one that another branch, another worktree or a deleted item has";

/** The ids in use, here and elsewhere in the repository. */
export interface Ids {
  has(id: string): boolean;
  add(id: string): void;
  highest(prefix: string): string | undefined;
  /** The first id above all that have a prefix. It is then in use. */
  take(prefix: string): Promise<string>;
}

/** A plan and the ids in use, for looking only. */
export async function readWithIds(folder: string, context: CommandContext): Promise<[Plan, Ids]> {
  const [plan, inUse] = await collect(folder, await findRepository(folder, context, LOST), context);
  return [plan, idsFrom(inUse)];
}

/** Runs a task that hands out ids. No other task gets the same ones, in this worktree or any other. */
export async function withIds<T>(
  folder: string,
  context: CommandContext,
  task: (plan: Plan, ids: Ids) => Promise<T>,
): Promise<T> {
  const repository = await findRepository(folder, context, LOST);
  const locked = (): Promise<T> =>
    withLock(folder, async () => {
      const [plan, inUse] = await collect(folder, repository, context);
      const ids = idsFrom(inUse);
      return task(plan, repository ? { ...ids, take: (prefix) => reserve(repository, ids, prefix) } : ids);
    });
  return repository && mayRead(repository.shared) ? withLock(repository.shared, locked) : locked();
}

/** The repository remembers the last id of each prefix, so that it stays used even if its file is never committed. */
async function reserve(repository: Repository, ids: Ids, prefix: string): Promise<string> {
  let id = "";
  await changeShared<string>(repository, "ids", async (given) => {
    given.forEach(ids.add);
    id = await ids.take(prefix);
    return [...given.filter((other) => NUMBERED_ID.exec(other)?.[1] !== prefix), id];
  });
  return id;
}

async function collect(
  folder: string,
  repository: Repository | undefined,
  context: CommandContext,
): Promise<[Plan, string[]]> {
  const elsewhere = repository && await Promise.all([
    idsInHistory(repository),
    idsInWorktrees(repository, context),
    readShared<string>(repository, "ids").then(({ entries }) => entries),
  ]);
  const plan = await readPlan(folder, context);
  return [plan, [...idsOf(plan), ...elsewhere?.flat() ?? []]];
}

/** Keeps track of ids, starting with some that are in use. */
export function idsFrom(inUse: string[]): Ids {
  const used = new Set(inUse.map((id) => id.toUpperCase()));
  const numberOf = (id = ""): bigint => BigInt(NUMBERED_ID.exec(id)?.[2] ?? 0);
  const highest = (prefix: string): string | undefined =>
    [...used].filter((id) => NUMBERED_ID.exec(id)?.[1] === prefix).sort((a, b) => Number(numberOf(b) - numberOf(a)))[0];
  return {
    highest,
    has: (id) => used.has(id.toUpperCase()),
    add: (id) => void used.add(id.toUpperCase()),
    take(prefix) {
      const last = highest(prefix);
      const width = Math.max(3, (last?.length ?? 0) - prefix.length - 1);
      const id = `${prefix}-${String(numberOf(last) + 1n).padStart(width, "0")}`;
      used.add(id);
      return Promise.resolve(id);
    },
  };
}

function idsOf({ documents, unreadable }: Plan): string[] {
  return [...documents.flatMap(idsIn), ...unreadable.flatMap(({ file }) => idInName(file) ?? [])];
}

/** Other worktrees may hold items that were written by hand, and are not committed yet. */
async function idsInWorktrees(repository: Repository, context: CommandContext): Promise<string[]> {
  const others = (await listWorktrees(repository)).filter(({ path, isGone }) => !isGone && path !== repository.top)
    .map(({ path }) => resolve(path, repository.prefix));
  const { readable = [], refused = [] } = Object.groupBy(others, (path) => mayRead(path) ? "readable" : "refused");
  for (const path of refused) {
    context.notify(
      `note: Ids written by hand in ${path}, and not yet committed, were not checked. That needs --allow-read=${path}.`,
    );
  }
  const plans = readable.filter((path) => isFolder(path));
  return (await Promise.all(plans.map((path) => readPlan(path, context).then(idsOf, () => [])))).flat();
}
