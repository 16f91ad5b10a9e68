import { type CommandContext, CommandError } from "@refrakt/transform/command";
import { didYouMean } from "@refrakt/transform/text";
import { blockersOf } from "../model/dependencies.ts";
import { compareNames, isOpen, isTask, type Item, listOf, priorityOf } from "../model/item.ts";
import { CHOICES, KINDS, TYPES } from "../model/kinds.ts";
import type { Claim, Claims } from "../store/claims.ts";
import { findPlan } from "../store/folder.ts";
import { claimOn, otherClaims } from "../store/other-claims.ts";
import { type Plan, readPlan } from "../store/read.ts";
import { isArchived, type WrittenItem } from "../text/document.ts";
import { sharesValue } from "./next.ts";

/** Each filter passes an item that has any of its values. */
export type Filters = Partial<
  Record<"type" | "status" | "priority" | "milestone" | "assignee" | "tag" | "source", string | string[]>
>;

export interface ListInput extends Filters {
  dir?: string;
  open?: boolean;
  blocked?: boolean;
  archived?: boolean;
  limit?: number;
}

/** An item in brief. What it does not have is left out. */
export interface Row extends Pick<Item, "id" | "type" | "title" | "status" | "isConflicted"> {
  file: string;
  priority?: string;
  assignee?: string;
  milestone?: string;
  tags?: string[];
  blockedBy?: string[];
  /** Set if another worktree has taken it. */
  claim?: Claim;
}

export interface List {
  /** How many items match, whatever the limit. */
  total: number;
  items: Row[];
}

const FIXED = {
  type: TYPES,
  status: [...new Set(TYPES.flatMap((type) => KINDS[type].statuses))],
  priority: CHOICES.priority,
};

/** The items that pass some filters, by type and id. */
export async function listItems(input: ListInput, context: CommandContext): Promise<List> {
  const plan = await readPlan(await findPlan(input.dir, context), context);
  const claims = await otherClaims(plan.folder, context);
  const rows = filtered(plan, input, claims)
    .filter((item) => (input.archived || !isArchived(item)) && (!input.open || isOpen(item)))
    .sort((a, b) => TYPES.indexOf(a.type) - TYPES.indexOf(b.type) || compareNames(a.id, b.id))
    .map((item) => rowOf(item, plan, claims))
    .filter(({ status, blockedBy }) => !input.blocked || blockedBy || status === "blocked");
  return { total: rows.length, items: rows.slice(0, input.limit || undefined) };
}

/** The items that pass the filters. A value that no item could have is a mistake, and not an empty list. */
export function filtered({ items }: Plan, filters: Filters, claims: Claims): WrittenItem[] {
  for (const [name, choices] of Object.entries<readonly string[]>(FIXED)) {
    const wrong = listOf(filters[name as keyof Filters]).find((value) => !choices.includes(value.toLowerCase()));
    if (!wrong) continue;
    const hint = didYouMean(wrong, choices) ?? `Use one of: ${choices.join(", ")}.`;
    throw new CommandError("INVALID_ARGUMENTS", `There is no ${name} "${wrong}".`, { hint });
  }
  return items.filter((item) => {
    const { type, status, attributes: { milestone, tags, source } } = item;
    const assignee = claimOn(item, claims)?.assignee ?? item.attributes.assignee;
    const priority = isTask(item) ? priorityOf(item) : undefined;
    return Object.entries({ type, status, priority, milestone, assignee, tag: tags, source })
      .every(([name, own]) => sharesValue(filters[name as keyof Filters], own));
  });
}

export function rowOf(item: WrittenItem, { find }: Plan, claims: Claims): Row {
  const { id, type, title, status, document: { file }, attributes: { assignee, milestone, tags } } = item;
  const blockedBy = isOpen(item) ? blockersOf(item, find) : [];
  return {
    id,
    type,
    title,
    status,
    file,
    priority: isTask(item) ? priorityOf(item) : undefined,
    assignee,
    milestone,
    tags: tags ? listOf(tags) : undefined,
    blockedBy: blockedBy.length ? blockedBy : undefined,
    claim: isOpen(item) ? claimOn(item, claims) : undefined,
    isConflicted: item.isConflicted || undefined,
  };
}
