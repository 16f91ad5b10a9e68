import { type CommandContext, CommandError } from "@refrakt/transform/command";
import { parseDay } from "@refrakt/transform/dates";
import { didYouMean } from "@refrakt/transform/text";
import { compareNames, countByStatus, isOpen, isRetired, isSettled, isStarted, isTask } from "../model/item.ts";
import type { ItemType } from "../model/kinds.ts";
import type { Claims } from "../store/claims.ts";
import { findPlan } from "../store/folder.ts";
import { claimOn, otherClaims } from "../store/other-claims.ts";
import { type Plan, readPlan } from "../store/read.ts";
import type { WrittenItem } from "../text/document.ts";
import { findIssues, type Issue } from "./issues.ts";
import { checkMergeDriver } from "./merge-driver.ts";
import { actionable, type Held, held, type Listed, listed, waiting } from "./next.ts";

export interface StatusInput {
  dir?: string;
  milestone?: string;
}

interface Count {
  total: number;
  byStatus: Record<string, number>;
}

/** How far a milestone has got. Cancelled and superseded work is not counted. */
export interface Progress {
  name: string;
  status: string;
  target?: string;
  done: number;
  total: number;
}

export interface Status {
  /** The first of `milestones`. */
  milestone: Progress | null;
  /** The milestone that was asked for, or every active one. */
  milestones: Progress[];
  /** Who has what in hand. `worktree` is set if that is another than this one. */
  working: { id: string; title: string; status: string; assignee?: string; worktree?: string }[];
  counts: Record<"specs" | "work" | "bugs" | "decisions", Count>;
  blocked: Held[];
  waiting: Held[];
  ready: Listed[];
  done: { id: string; title: string; date: string }[];
  warnings: Pick<Issue, "type" | "source" | "target" | "message">[];
  /** How many errors `validate` would report. */
  errors: number;
}

const WARNINGS = [
  "broken-ref",
  "no-milestone",
  "unknown-milestone",
  "complete-milestone-open-item",
  "retired-dependency",
  "unclear-dependency",
  "unknown-attribute",
];

/** How a plan stands. With a milestone, only its work and bugs are counted and listed. */
export async function summarise({ dir, milestone }: StatusInput, context: CommandContext): Promise<Status> {
  const plan = await readPlan(await findPlan(dir, context), context);
  const items = plan.items.filter((item) => !milestone || !isTask(item) || item.attributes.milestone === milestone);
  const count = (type: ItemType): Count => {
    const own = items.filter((item) => item.type === type);
    return { total: own.length, byStatus: countByStatus(own) };
  };
  const issues = findIssues(plan);
  const ids = new Set(items.map(({ id }) => id));
  const claims = await otherClaims(plan.folder, context);
  await checkMergeDriver(plan.folder, context);
  const active = plan.items.filter(({ type, status }) => type === "milestone" && status === "active");
  const milestones = (milestone ? [milestone] : active.map(({ id }) => id)).map((name) => progressOf(plan, name));
  return {
    milestone: milestones[0] ?? null,
    milestones,
    working: items.flatMap((item) => inHand(item, claims)),
    counts: { specs: count("spec"), work: count("work"), bugs: count("bug"), decisions: count("decision") },
    blocked: items.filter(({ status }) => status === "blocked").map((item) => held(item, plan)),
    waiting: waiting(plan, { milestone }),
    ready: actionable(plan, { milestone }, claims).slice(0, 5).map(listed),
    done: items.filter((item) => isTask(item) && isSettled(item) && !isRetired(item))
      .map(({ id, title, completed }) => ({ id, title, date: parseDay(completed ?? "") ?? "" })).filter(({ date }) =>
        date
      )
      .sort((a, b) => compareNames(b.date, a.date)).slice(0, 10),
    warnings: issues.filter(({ type, source, severity }) =>
      WARNINGS.includes(type) && severity !== "info" && ids.has(source)
    )
      .map(({ type, source, target, message }) => ({ type, source, target, message })),
    errors: issues.filter(({ severity }) => severity === "error").length,
  };
}

function inHand(item: WrittenItem, claims: Claims): Status["working"] {
  const { id, title, status, attributes: { assignee } } = item;
  const claim = isOpen(item) && claimOn(item, claims);
  return claim ? [{ ...claim, id, title }] : isStarted(item) ? [{ id, title, status, assignee }] : [];
}

function progressOf({ items }: Plan, name: string): Progress {
  const milestones = items.filter(({ type }) => type === "milestone");
  const goal = milestones.find(({ id }) => id === name);
  const tasks = items.filter((item) => isTask(item) && item.attributes.milestone === name);
  if (!goal && !tasks.length) {
    const names = milestones.map(({ id }) => id);
    const hint = didYouMean(name, names) ?? `It has: ${names.join(", ") || "none"}.`;
    throw new CommandError("NOT_FOUND", `The plan has no milestone "${name}".`, { hint });
  }
  const counted = tasks.filter((task) => !isRetired(task));
  const done = counted.filter(isSettled).length;
  return { name, status: goal?.status ?? "planning", target: goal?.attributes.target, done, total: counted.length };
}
