/**
 * A project's plan as Markdown: runes for its items, and for views across them. The commands are in `./cli-plugin`.
 *
 * ```ts
 * import { plan } from "@refrakt/plan";
 * import { render } from "@refrakt/refrakt";
 * import { assertStringIncludes } from "@std/assert";
 *
 * const { html } = await render('{% bug id="BUG-001" %}\n# The gate sticks\n{% /bug %}', { packages: [plan] });
 * assertStringIncludes(html, 'data-rune="bug"');
 * ```
 * @module
 */
import type { RunePackage } from "@refrakt/transform";
import { backlog } from "./runes/backlog.ts";
import { decisionLog } from "./runes/decision-log.ts";
import { loadFolder } from "./runes/folder.ts";
import { registerPlan } from "./runes/graph.ts";
import { bug, decision, milestone, spec, work } from "./runes/items.ts";
import { planActivity } from "./runes/plan-activity.ts";
import { planHistory } from "./runes/plan-history.ts";
import { planProgress } from "./runes/plan-progress.ts";
import { ORDERINGS } from "./runes/query.ts";
import { translations } from "./translations/mod.ts";

/** The plan runes. */
export const plan: RunePackage = {
  name: "plan",
  displayName: "Plan",
  description: "Specs, work items, bugs, decisions and milestones, and views of how they stand.",
  runes: [spec, work, bug, decision, milestone, backlog, decisionLog, planProgress, planActivity, planHistory],
  translations,
  theme: { orderings: ORDERINGS },
  pipeline: { load: loadFolder, entities: registerPlan },
};
