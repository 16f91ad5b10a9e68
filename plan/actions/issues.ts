import { didYouMean } from "@refrakt/transform/text";
import { findCycles } from "../model/dependencies.ts";
import { isSettled, isTask } from "../model/item.ts";
import { attributesOf, choicesOf, type ItemType, KINDS } from "../model/kinds.ts";
import type { Plan } from "../store/read.ts";
import { idInName, type PlanDocument, type WrittenItem } from "../text/document.ts";
import { lineNumbers } from "../text/scan.ts";
import { dependencyIssues, finishIssues } from "./dependency-issues.ts";
import { syntaxIssues } from "./syntax-issues.ts";

/** Something wrong with a plan. */
export interface Issue {
  severity: "error" | "warning" | "info";
  type: string;
  /** The id of the item, or else the file. */
  source: string;
  file: string;
  line: number;
  /** The other id or file that it is about. */
  target?: string;
  message: string;
  hint?: string;
}

/** An issue as a check finds it, at an offset in its file. */
export type Found = Pick<Issue, "severity" | "type" | "message" | "target" | "hint"> & { at?: number };

/** The sections that an item needs, once it has left the listed statuses. */
const NEEDED: Partial<Record<ItemType, { sections: string[]; exempt: string[] }>> = {
  work: { sections: ["Acceptance Criteria"], exempt: ["draft", "pending", "blocked", "cancelled", "superseded"] },
  bug: { sections: ["Steps to Reproduce", "Expected", "Actual"], exempt: ["reported", "wontfix", "duplicate"] },
  decision: { sections: ["Context", "Decision"], exempt: ["proposed", "rejected", "superseded", "deprecated"] },
};

/** All that is wrong with a plan, the gravest first. */
export function findIssues(plan: Plan): Issue[] {
  const issues = plan.unreadable.map(({ file, reason }): Issue => (
    { severity: "error", type: "unreadable-file", source: file, file, line: 1, message: `Cannot read it: ${reason}` }
  ));
  const add = ({ file, text }: PlanDocument, item: WrittenItem | undefined, found: Iterable<Found>): void => {
    const lineOf = lineNumbers(text);
    for (const { severity, type, at = item?.tag.start ?? 0, ...rest } of found) {
      issues.push({ severity, type, source: item?.id || file, file, line: lineOf(at), ...rest });
    }
  };
  for (const document of plan.documents) add(document, document.items[0], syntaxIssues(document));
  for (const item of plan.items) {
    for (const check of [attributeIssues, ownIssues, linkIssues, dependencyIssues, finishIssues, nameIssues]) {
      add(item.document, item, check(item, plan));
    }
  }
  for (const cycle of findCycles(plan.items, plan.find)) {
    if (cycle.every(isSettled)) continue;
    const message = `Circular dependency: ${cycle.map(({ id }) => id).join(" → ")}`;
    add(cycle[0].document, cycle[0], [{ severity: "error", type: "circular-dependency", message }]);
  }
  // Of the notes, those about finished work come last, since an old plan has hundreds.
  const rank = ({ severity, type }: Issue): number =>
    ["error", "warning", "info"].indexOf(severity) + Number(severity === "info" && type.startsWith("done-"));
  return issues.sort((a, b) => rank(a) - rank(b));
}

function* attributeIssues({ id, type, attributes, tag }: WrittenItem): Iterable<Found> {
  const known = ["id", KINDS[type].idAttribute, ...attributesOf(type)];
  for (const { name, start } of tag.broken ? [] : tag.attributes.filter(({ name }) => !known.includes(name))) {
    const hint = /^(dep|block|requires|after|needs)/i.test(name)
      ? `It blocks nothing. Run "refrakt plan update ${id} --depends-on ID".`
      : didYouMean(name, known);
    // A team may have attributes of its own, which do no harm.
    const severity = hint ? "warning" : "info";
    yield {
      severity,
      type: "unknown-attribute",
      at: start,
      message: `${id} has the unknown attribute "${name}"`,
      hint,
    };
  }
  for (const name of attributesOf(type)) {
    const value = attributes[name];
    const choices = choicesOf(type, name);
    if (!value || !choices || choices.includes(value)) continue;
    const message = `${id} has invalid ${name} "${value}" for type ${type}`;
    const hint = didYouMean(value, choices) ?? `Use one of: ${choices.join(", ")}.`;
    yield { severity: "error", type: `invalid-${name}`, message, hint };
  }
}

function* ownIssues(item: WrittenItem): Iterable<Found> {
  const { id, type, status, attributes, sections } = item;
  const has = (section: string): boolean => sections.some(({ name }) => name === section);
  for (const section of NEEDED[type]?.exempt.includes(status) ? [] : NEEDED[type]?.sections ?? []) {
    const message = `${id} (status: ${status}) has no ${section} section`;
    if (!has(section)) yield { severity: "warning", type: "missing-section", message };
  }
  if (isTask(item) && !isSettled(item) && !attributes.milestone) {
    yield { severity: "warning", type: "no-milestone", message: `${id} has no milestone assigned` };
  }
  if (isTask(item) && (status === "done" || status === "fixed") && !has("Resolution")) {
    yield {
      severity: "info",
      type: "done-without-resolution",
      message: `${id} is ${status} but has no Resolution section`,
    };
  }
}

function* linkIssues(item: WrittenItem, { find }: Plan): Iterable<Found> {
  const { id, attributes: { milestone } } = item;
  const [first] = find(id);
  if (first !== item) {
    const target = first.document.file;
    const message = `${id} duplicate ID — also defined in ${target}`;
    yield { severity: "error", type: "duplicate-id", target, message, hint: 'Run "refrakt plan migrate ids".' };
  }
  if (!milestone || !isTask(item) || isSettled(item)) return;
  const goal = find(milestone).find(({ type }) => type === "milestone");
  if (!goal) {
    const message = `${id} is in the milestone ${milestone}, which does not exist`;
    yield { severity: "warning", type: "unknown-milestone", target: milestone, message };
  } else if (isSettled(goal)) {
    const message = `${milestone} is complete but ${id} is still ${item.status}`;
    yield { severity: "warning", type: "complete-milestone-open-item", target: milestone, message };
  }
}

/** Whether an item that has a file to itself lacks its id at the start of that file's name. */
export function isMisnamed({ id, type, document: { file, items } }: WrittenItem): boolean {
  const name = file.slice(file.lastIndexOf("/") + 1);
  return type !== "milestone" && items.length === 1 && ![`${id}-`, `${id}.`].some((start) => name.startsWith(start));
}

function* nameIssues(item: WrittenItem): Iterable<Found> {
  if (!isMisnamed(item)) return;
  const type = idInName(item.document.file) ? "filename-id-mismatch" : "filename-missing-id";
  const message = `The name of this file does not start with its id, ${item.id}`;
  yield { severity: "warning", type, message, hint: 'Run "refrakt plan migrate filenames".' };
}
