import type { CommandContext } from "@refrakt/transform/command";
import { lazyImport } from "../lazy-import.ts";
import { blockersOf } from "../model/dependencies.ts";
import { byUrgency, isReady, type Item, listOf, priorityOf } from "../model/item.ts";
import type { ItemType } from "../model/kinds.ts";
import type { Claim, Claims } from "../store/claims.ts";
import { findPlan } from "../store/folder.ts";
import { claimOn, otherClaims } from "../store/other-claims.ts";
import { type Plan, readPlan } from "../store/read.ts";
import type { WrittenItem } from "../text/document.ts";

export interface NextInput {
  dir?: string;
  milestone?: string;
  tag?: string | string[];
  assignee?: string;
  type?: "work" | "bug" | "all";
  count?: number;
  claim?: string;
}

/** An item in a list of things to do. */
export interface Listed {
  id: string;
  title: string;
  type: ItemType;
  priority: string;
  complexity: string;
}

export interface NextItem extends Listed, Pick<Item, "criteria" | "attributes"> {
  file: string;
  refs: string[];
  /** The file that a claim wrote. */
  path?: string;
}

/** An item that is held up, and by what. */
export interface Held {
  id: string;
  title: string;
  blockedBy: string[];
}

export interface Next {
  items: NextItem[];
  /** When there is nothing to do: the ready items that wait for their dependencies. */
  waiting?: Held[];
  /** When there is nothing to do: the items that look ready here, and that another worktree has taken. */
  claimed?: Claim[];
}

/** The work to take up next. */
export async function findNext(input: NextInput, context: CommandContext): Promise<Next> {
  const folder = await findPlan(input.dir, context);
  if (input.claim !== undefined) return (await lazyImport("actions/claim.ts")).claimNext(folder, input, context);
  const plan = await readPlan(folder, context, isReady);
  const claims = await otherClaims(folder, context);
  return nextResult(plan, input, claims, actionable(plan, input, claims).slice(0, input.count ?? 1).map(describe));
}

/** The ready items that wait for nothing and that no other worktree has, in the order to take them. */
export function actionable(plan: Plan, filter: NextInput, claims: Claims): WrittenItem[] {
  return readyItems(plan, filter).filter((item) => !blockersOf(item, plan.find).length && !claimOn(item, claims));
}

/** The ready items whose dependencies are not settled. */
export function waiting(plan: Plan, filter: NextInput): Held[] {
  return readyItems(plan, filter).map((item) => held(item, plan)).filter(({ blockedBy }) => blockedBy.length);
}

export function nextResult(plan: Plan, filter: NextInput, claims: Claims, items: NextItem[]): Next {
  if (items.length) return { items };
  const claimed = readyItems(plan, filter).flatMap((item) => claimOn(item, claims) ?? []);
  return { items, waiting: waiting(plan, filter), claimed: claimed.length ? claimed : undefined };
}

function readyItems({ items }: Plan, { type = "all", milestone, assignee, tag }: NextInput): WrittenItem[] {
  return items.filter((item) =>
    isReady(item) && !item.isConflicted && (type === "all" || item.type === type) &&
    (!milestone || item.attributes.milestone === milestone) &&
    (!assignee || item.attributes.assignee === assignee) &&
    sharesValue(tag, item.attributes.tags)
  ).sort(byUrgency);
}

/** Whether an attribute has any of the values that a filter lists, in any letter case. An empty filter passes all. */
export function sharesValue(filter: string | string[] | undefined, attribute: string | undefined): boolean {
  const own = listOf(attribute?.toLowerCase());
  return !listOf(filter).length || listOf(filter).some((value) => own.includes(value.toLowerCase()));
}

export function held(item: Item, { find }: Plan): Held {
  return { id: item.id, title: item.title, blockedBy: blockersOf(item, find) };
}

export function listed(item: Item): Listed {
  const { id, title, type, attributes } = item;
  return { id, title, type, priority: priorityOf(item), complexity: attributes.complexity ?? "unknown" };
}

export function describe(item: WrittenItem): NextItem {
  const named = item.references.filter(({ id, via, blocks }) =>
    ["tag", "source", "supersedes"].includes(via) || ((blocks || via === "blocks") && /^[A-Z]+-\d+$/.test(id))
  );
  return {
    ...listed(item),
    file: item.document.file,
    criteria: item.criteria.map(({ text, checked }) => ({ text, checked })),
    refs: [...new Set(named.map(({ id }) => id))],
    attributes: item.attributes,
  };
}
