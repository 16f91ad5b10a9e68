import { KINDS, TYPE_OF_TAG } from "../model/kinds.ts";
import { isLoose } from "../text/contain.ts";
import { idInName, type PlanDocument } from "../text/document.ts";
import type { Found } from "./issues.ts";

/** What is wrong with how a file is written. */
export function* syntaxIssues({ file, text, tags, items, conflict, openFence }: PlanDocument): Iterable<Found> {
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
  if (conflict !== undefined) {
    // Its tags seem doubled and unclosed, which resolving it puts right.
    return yield error(
      "merge-conflict",
      conflict,
      "A merge conflict starts here",
      "No command changes this file until it is resolved.",
    );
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
