import { containLine } from "../text/contain.ts";
import type { WrittenItem } from "../text/document.ts";
import { insert, withLineEndsOf } from "../text/edits.ts";
import { addEntry, entryAt, findPart, removeLines } from "../text/parts.ts";
import { type Checkbox, holds } from "../text/scan.ts";
import type { Step } from "./steps.ts";
import { findByText, invalid, looseText } from "./values.ts";

const HEADING = "Acceptance Criteria";

/** Ticks some criteria and clears others. */
export function tickStep(check: string[], uncheck: string[]): Step {
  return (item) => {
    const [ticked, cleared] = [check, uncheck].map((texts, index) =>
      new Set(texts.map((text) => findCriterion(item, text, index === 0)))
    );
    const [torn] = ticked.intersection(cleared);
    if (torn) throw invalid(`"${torn.text}" cannot be both checked and unchecked.`);
    return [...ticked, ...cleared].filter((box) => box.checked !== ticked.has(box)).map(({ text, checked, at }) => {
      const [old, mark] = checked ? ["x", " "] : [" ", "x"];
      const edits = [{ start: at, end: at + 1, text: mark }];
      return { field: "criterion", old: `[${old}] ${text}`, new: `[${mark}] ${text}`, edits };
    });
  };
}

export function addCriterion(written: string): Step {
  return (item) => {
    const words = containLine(written.replace(/^\s*(?:[-*+] )?\[ \] /, ""));
    if (!words) throw invalid("A criterion is empty.");
    if (item.criteria.some(({ text }) => looseText(text) === looseText(words))) return [];
    const { text } = item.document;
    const entry = `[ ] ${words}`;
    // Without that section every checkbox is a criterion, and adding it would demote them all.
    const last = findPart(item, HEADING) ? undefined : item.criteria.at(-1);
    const line = last && entryAt(text, last.at);
    const edit = line
      ? insert(line.end, withLineEndsOf(text, `\n${text.slice(line.start, last.at - 1)}${entry}`))
      : addEntry(item, HEADING, entry);
    return [{ field: "criterion", old: null, new: entry, edits: [edit] }];
  };
}

export function removeCriterion(wanted: string): Step {
  return (item) => {
    const { text, checked, at } = findCriterion(item, wanted, true);
    const entry = entryAt(item.document.text, at);
    const inner = item.document.checkboxes.find((other) => other.at > at && holds(entry, other.at));
    if (inner) throw invalid(`"${text}" has criteria below it.`, `Remove "${inner.text}" first.`);
    const edits = [removeLines(item.document.text, entry)];
    return [{ field: "criterion", old: `[${checked ? "x" : " "}] ${text}`, new: null, edits }];
  };
}

/** An acceptance criterion wins over a checkbox elsewhere in the item. */
function findCriterion({ id, criteria, document, body }: WrittenItem, wanted: string, toCheck: boolean): Checkbox {
  const all = document.checkboxes.filter(({ at }) => holds(body, at));
  const found = findByText([criteria, all], wanted, { id, one: "criterion", many: "criteria" });
  // No text could tell identical criteria apart, so they are taken in turn.
  return found.find(({ checked }) => checked !== toCheck) ?? found[0];
}
