import { type Command, defineCommand } from "@refrakt/transform/command";
import type { History, HistoryInput } from "../actions/history.ts";
import { lazyImport } from "../lazy-import.ts";
import type { PlanEvent } from "../model/events.ts";
import { flag, inputOf, several, STATUSES, text } from "./inputs.ts";
import { lines } from "./print.ts";

const MARKS = { checked: "☑", unchecked: "☐", added: "+", removed: "−" };

export const history: Command = defineCommand<HistoryInput, History>({
  name: "history",
  description: "Show what each commit did to one item, or to the whole plan.",
  effect: "reads",
  positionals: ["id"],
  inputSchema: inputOf({
    id: text("The item's id. Without it, every item."),
    limit: { type: "integer", minimum: 0, default: 20, description: "How many commits, or 0 for all." },
    since: text("Only since a day (2026-03-15) or a span (7d, 2w)."),
    type: several("Only these types, with commas between: spec, work, bug, decision, milestone."),
    author: text("Only commits whose author's name holds this text."),
    status: { ...text("Only changes to this status."), enum: STATUSES },
    all: flag("Include commits that changed only an item's prose."),
  }),
  run: async (input, context) => (await lazyImport("actions/history.ts")).listHistory(input, context),
  format({ events }, { id }) {
    if (!events.length) return "No commits match.";
    const commits = [...Map.groupBy(events, ({ hash }) => hash).values()].map((group) => {
      const [{ date, hash, message, author }] = group;
      const rows = group.flatMap((event) => id ? details(event) : `${event.id}  ${summary(event).join(", ")}`);
      return lines(`${date.slice(0, 10)}  ${hash.slice(0, 7)}  ${message} (${author})`, rows.map((row) => `  ${row}`));
    });
    return lines(id && `${events[0].id}: ${events[0].title}\n`, commits.join("\n\n"));
  },
});

function headlines({ kind, status, changes, resolution }: PlanEvent): string[] {
  if (kind === "created") return [`Created (${status})`];
  if (kind === "deleted" || kind === "content") return [kind === "deleted" ? "Deleted" : "Text edited"];
  const changed = changes.map(({ field, from, to }) => `${field}: ${from ?? "(none)"} → ${to ?? "(none)"}`);
  return resolution ? [...changed, "Resolution recorded"] : changed;
}

function details(event: PlanEvent): string[] {
  return [...headlines(event), ...event.criteria.map(({ text, action }) => `${MARKS[action]} ${text}`)];
}

function summary(event: PlanEvent): string[] {
  const actions = [...Map.groupBy(event.criteria, ({ action }) => action)];
  return [...headlines(event), ...actions.map(([action, { length }]) => `${length} ${action}`)];
}
