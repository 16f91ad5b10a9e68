import { didYouMean } from "@refrakt/transform/text";
import { blockingReferences, findCycles } from "../model/dependencies.ts";
import { isSettled, isTask, NUMBERED_ID } from "../model/item.ts";
import { attributesOf, choicesOf, type ItemType, KINDS, TYPE_OF_TAG } from "../model/kinds.ts";
import type { Plan } from "../store/read.ts";
import { isLoose } from "../text/contain.ts";
import { idInName, type PlanDocument, type WrittenItem } from "../text/document.ts";
import { lineNumbers, rangeAt } from "../text/scan.ts";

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

type Found = Pick<Issue, "severity" | "type" | "message" | "target" | "hint"> & { at?: number };

/** The sections that an item needs, once it has left the listed statuses. */
const NEEDED: Partial<Record<ItemType, { sections: string[]; exempt: string[] }>> = {
  work: { sections: ["Acceptance Criteria"], exempt: ["draft", "pending", "blocked"] },
  bug: { sections: ["Steps to Reproduce", "Expected", "Actual"], exempt: ["reported", "wontfix", "duplicate"] },
  decision: { sections: ["Context", "Decision"], exempt: ["proposed", "superseded", "deprecated"] },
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
    add(item.document, item, [...ownIssues(item), ...linkIssues(item, plan), ...nameIssues(item)]);
  }
  for (const cycle of findCycles(plan.items, plan.find)) {
    const message = `Circular dependency: ${cycle.map(({ id }) => id).join(" → ")}`;
    add(cycle[0].document, cycle[0], [{ severity: "error", type: "circular-dependency", message }]);
  }
  return ["error", "warning", "info"].flatMap((level) => issues.filter(({ severity }) => severity === level));
}

function* syntaxIssues({ file, text, tags, items, hidden, openFence }: PlanDocument): Iterable<Found> {
  const error = (type: string, at: number, message: string, hint?: string): Found => (
    { severity: "error", type, at, message, hint }
  );
  if (!items.length && (idInName(file) || /^\s*\{\s*%?\s*(spec|work|bug|decision|milestone)\b/.test(text))) {
    yield error(
      "missing-item",
      0,
      "This file holds no item that can be read",
      'Start it with a tag: {% work id="…" %}.',
    );
  }
  for (const { id, type, tag } of items) {
    if (!id) yield error("missing-id", tag.start, `This ${type} has no ${KINDS[type].idAttribute}`);
  }
  for (const { index } of text.matchAll(/^<{7} /gm)) {
    if (!rangeAt(hidden, index)) {
      yield error("merge-conflict", index, "A merge conflict starts here");
    }
  }
  if (openFence) {
    const found = error(
      "unclosed-fence",
      openFence.start,
      "This code block never ends",
      `End it with ${openFence.marker}.`,
    );
    yield items.length ? found : { ...found, severity: "warning" };
  }
  for (const { name, form, start, broken, partner } of tags.filter(isLoose)) {
    if (broken) {
      yield error("tag-syntax", start, `The syntax of this ${name} tag is broken`, 'Write {% name key="value" %}.');
    } else if (partner) continue;
    else if (form === "close") {
      const hint = "If it is part of an example, give the code block around it a longer fence.";
      yield error("stray-tag", start, `{% /${name} %} closes nothing`, hint);
    } else {
      const found = error("unclosed-tag", start, `{% ${name} %} is never closed`, `Add {% /${name} %}.`);
      // Some runes need no closing tag, and only a build knows which.
      yield TYPE_OF_TAG.has(name) ? found : { ...found, severity: "warning" };
    }
  }
}

function* ownIssues(item: WrittenItem): Iterable<Found> {
  const { id, type, status, attributes, sections } = item;
  for (const name of attributesOf(type)) {
    const value = attributes[name];
    const choices = choicesOf(type, name);
    if (!value || !choices || choices.includes(value)) continue;
    const message = `${id} has invalid ${name} "${value}" for type ${type}`;
    const hint = didYouMean(value, choices) ?? `Use one of: ${choices.join(", ")}.`;
    yield { severity: "error", type: `invalid-${name}`, message, hint };
  }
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
  const { id, references, attributes: { milestone } } = item;
  const [first] = find(id);
  if (first !== item) {
    const target = first.document.file;
    const message = `${id} duplicate ID — also defined in ${target}`;
    yield { severity: "error", type: "duplicate-id", target, message, hint: 'Run "refrakt plan migrate ids".' };
  }
  // A `ref` may also name a page or a heading, which is the site's to check.
  const blocking = blockingReferences(item, find);
  const meant = [...blocking, ...references.filter((other) => other.via !== "mention" && NUMBERED_ID.test(other.id))];
  for (const [target, [{ at, blocks }]] of Map.groupBy(meant, (reference) => reference.id)) {
    const retired = find(target).find(({ status }) => status === "superseded" || status === "deprecated");
    if (!find(target).length) {
      yield {
        severity: "error",
        type: "broken-ref",
        at,
        target,
        message: `${id} references ${target}, which does not exist`,
      };
    } else if (blocks && retired && isTask(item) && !isSettled(item)) {
      const message = `${id} waits for ${target}, which is ${retired.status}`;
      yield { severity: "warning", type: "retired-dependency", at, target, message, hint: "Name what replaced it." };
    }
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
