import { type CommandContext, CommandError } from "@refrakt/transform/command";
import { join } from "@std/path";
import { blockersOf } from "../model/dependencies.ts";
import { isReady, isSettled, isStarted, isTask, type Item } from "../model/item.ts";
import { changeClaims, type Claim, type Claims } from "../store/claims.ts";
import { findPlan } from "../store/folder.ts";
import { withLock } from "../store/lock.ts";
import { claimOn } from "../store/other-claims.ts";
import { findChangeable, type Plan, readPlan } from "../store/read.ts";
import type { WrittenItem } from "../text/document.ts";
import { actionable, describe, type Next, type NextInput, type NextItem, nextResult } from "./next.ts";
import { attributeStep, type Changed, prepareSteps } from "./steps.ts";
import { invalid } from "./values.ts";

export interface ClaimInput {
  dir?: string;
  id: string;
  as?: string;
  force?: boolean;
}

/** Chooses the next items and takes them in one step, so that two claims never get the same one. */
export function claimNext(folder: string, input: NextInput, context: CommandContext): Promise<Next> {
  const assignee = nameOf(input.claim);
  const owners = [undefined, assignee, input.assignee];
  return withLock(folder, async () => {
    const plan = await readPlan(folder, context, isReady);
    const { items, others } = await take(
      plan,
      assignee,
      context,
      (others) =>
        actionable(plan, input, others).filter(({ tag, attributes }) =>
          !tag.broken && owners.includes(attributes.assignee)
        )
          .slice(0, input.count ?? 1),
    );
    return nextResult(plan, input, others, items);
  });
}

/** Takes one item by its id. Taking it again under the same name, in the same worktree, changes nothing. */
export async function claimItem(input: ClaimInput, context: CommandContext): Promise<NextItem> {
  const assignee = nameOf(input.as);
  const folder = await findPlan(input.dir, context);
  return withLock(folder, async () => {
    const plan = await readPlan(folder, context);
    const item = findTask(plan, input.id);
    const { items } = await take(plan, assignee, context, (others) => {
      if (input.force) return [item];
      refuseIfTaken(item, claimOn(item, others), assignee);
      const blockers = blockersOf(item, plan.find);
      const hint = "Add --force to take it anyway.";
      if (isSettled(item)) throw invalid(`${item.id} is ${item.status}.`, hint);
      if (blockers.length && !isStarted(item)) throw invalid(`${item.id} waits for ${blockers.join(", ")}.`, hint);
      return [item];
    });
    return items[0];
  });
}

/** The repository records a claim before the file does, so that of two worktrees in a race only one writes. */
async function take(
  { folder }: Plan,
  assignee: string,
  context: CommandContext,
  choose: (others: Claims) => WrittenItem[],
): Promise<{ items: NextItem[]; others: Claims }> {
  const taken = { status: "in-progress", assignee };
  let chosen!: Awaited<ReturnType<typeof prepareSteps>> & { others: Claims };
  await changeClaims(folder, context, async (others) => {
    chosen = { ...await prepareSteps(folder, choose(others), () => [attributeStep(taken)]), others };
    return chosen.results.map(({ item }) => ({ id: item.id, ...taken }));
  });
  await chosen.write();
  const items = chosen.results.map(({ item }) => ({ ...describe(item), path: join(folder, item.document.file) }));
  return { items, others: chosen.others };
}

export interface Released {
  id: string;
  title: string;
  status: string;
  path: string;
  /** Who had it. */
  assignee: string | null;
}

/** Gives an item back: it is ready again, and has no assignee. Finished work stays finished. */
export async function releaseItem(input: ClaimInput, context: CommandContext): Promise<Released> {
  const folder = await findPlan(input.dir, context);
  return withLock(folder, async () => {
    const item = findTask(await readPlan(folder, context), input.id);
    const { id, title, type, document, attributes } = item;
    if (isSettled(item)) throw invalid(`${id} is ${item.status}.`, "To reopen it, set its status.");
    const status = !isStarted(item) ? item.status : type === "bug" ? "confirmed" : "ready";
    const values = { ...status !== item.status && { status }, assignee: "" };
    const { write } = await prepareSteps(folder, [item], () => [attributeStep(values)]);
    let assignee: string | undefined;
    await changeClaims(folder, context, (others) => {
      const claim = claimOn(item, others);
      if (!input.force) refuseIfTaken(item, claim, input.as ?? attributes.assignee);
      assignee = claim?.assignee ?? attributes.assignee;
      return [{ id }];
    });
    await write();
    return { id, title, status, path: join(folder, document.file), assignee: assignee ?? null };
  });
}

/**
 * Keeps the claims in step with an update: starting or finishing an item takes it, and putting it back frees it. It
 * gives a warning, by id, for each item that another worktree has.
 */
export async function followStatuses(
  folder: string,
  before: Item[],
  results: Changed[],
  context: CommandContext,
): Promise<Map<string, string>> {
  const isTaken = (item: Item): boolean =>
    isStarted(item) || (isTask(item) && (isSettled(item) || (item.status === "blocked" && !!item.attributes.assignee)));
  const moved = results.flatMap(({ item, changes }, index) => {
    const wasTaken = isTaken(before[index]);
    const matters = changes.some(({ field }) => field === "status" || field === "assignee");
    return matters && (wasTaken || isTaken(item)) ? [item] : [];
  });
  const warnings = new Map<string, string>();
  if (!moved.length) return warnings;
  await changeClaims(folder, context, (others) =>
    moved.flatMap((item) => {
      const { id, status, attributes: { assignee } } = item;
      const claim = claimOn(item, others);
      if (!isTaken(item)) return [{ id }];
      if (!claim) return [{ id, status, assignee }];
      // Once its branch is merged, the item here has the same assignee, and there is nothing to warn of.
      const old = before[results.findIndex((result) => result.item === item)];
      if (!isTaken(old) || old.attributes.assignee !== claim.assignee) warnings.set(id, takenElsewhere(claim));
      return [];
    }));
  return warnings;
}

function nameOf(name: string | undefined): string {
  if (name?.trim()) return name.trim();
  throw new CommandError("INVALID_ARGUMENTS", "A claim needs a name.", { hint: "Say who takes the item." });
}

function findTask(plan: Plan, id: string): WrittenItem {
  const item = findChangeable(plan, id);
  if (!isTask(item)) throw invalid(`${item.id} is a ${item.type}.`, "Only work and bugs can be claimed.");
  return item;
}

function takenElsewhere({ id, assignee = "someone", status, worktree }: Claim): string {
  return `${id} is claimed by ${assignee} in ${worktree}, where it is ${status}`;
}

function refuseIfTaken({ id, attributes: { assignee } }: Item, claim: Claim | undefined, name?: string): void {
  if (!claim && (!assignee || assignee === name)) return;
  throw new CommandError("ALREADY_CLAIMED", `${claim ? takenElsewhere(claim) : `${id} is claimed by ${assignee}`}.`, {
    hint: "If they have stopped, add --force.",
    exitCode: 1,
  });
}
