import { type Command, defineCommand } from "@refrakt/transform/command";
import type { List, ListInput, Row } from "../actions/list.ts";
import type { Hits, SearchInput } from "../actions/search.ts";
import type { Related, ShowInput, Shown } from "../actions/show.ts";
import { lazyImport } from "../lazy-import.ts";
import { flag, inputOf, several, text } from "./inputs.ts";
import { claimNote, columns, lines, section } from "./print.ts";

const FILTERS = {
  type: several("Only these types: spec, work, bug, decision, milestone."),
  status: several("Only these statuses."),
};
const LIMIT = { type: "integer", minimum: 0, description: "How many items, or 0 for all." } as const;

export const list: Command = defineCommand<ListInput, List>({
  name: "list",
  description: "List the items that pass every filter.",
  effect: "reads",
  inputSchema: inputOf({
    ...FILTERS,
    priority: several("Only these priorities."),
    milestone: several("Only items in these milestones."),
    assignee: several("Only items that these names have."),
    tag: several("Only items with one of these tags."),
    source: several("Only items that come from these ids."),
    open: flag("Only items that are not settled or given up."),
    blocked: flag("Only items that are blocked or wait for another."),
    archived: flag("Include the archive."),
    limit: LIMIT,
  }),
  run: async (input, context) => (await lazyImport("actions/list.ts")).listItems(input, context),
  format: (result) => lines(table(result.items), closing(result)),
});

export const search: Command = defineCommand<SearchInput, Hits>({
  name: "search",
  description: "Find the items that hold some words, the best first.",
  effect: "reads",
  positionals: ["text"],
  inputSchema: inputOf({
    text: several("The words. Double quotes make a phrase."),
    ...FILTERS,
    limit: { ...LIMIT, default: 20 },
  }, ["text"]),
  run: async (input, context) => (await lazyImport("actions/search.ts")).searchItems(input, context),
  format: (result) =>
    lines(
      table(result.items).flatMap((row, index) => [row, result.items[index].excerpt?.replace(/^/, "    ")]),
      closing(result),
    ),
});

export const show: Command = defineCommand<ShowInput, Shown>({
  name: "show",
  description: "Show an item: its text, what it waits for, and what waits for it.",
  effect: "reads",
  positionals: ["id"],
  inputSchema: inputOf({ id: text("The item's id, or its file in the plan folder.") }, ["id"]),
  run: async (input, context) => (await lazyImport("actions/show.ts")).showItem(input, context),
  format({ id, type, title, status, path, attributes, claim, isConflicted, body, blockedBy, ...ties }) {
    const { id: _id, name: _name, ...values } = attributes;
    const rows = (items: Related[]): string[] => columns(items.map((item) => [item.id, item.status, item.title]));
    return lines(
      `${id}  ${title}`,
      Object.entries({ type, status, ...values, file: path }).map(([name, value]) => `  ${name}: ${value}`),
      claim && `  claimed: ${claimNote(claim)}`,
      blockedBy.length && `  blocked by: ${blockedBy.join(", ")}`,
      isConflicted && "warning: Its file has a merge conflict.",
      section("Depends on", rows(ties.dependencies)),
      section("Needed by", rows(ties.dependents)),
      section("Work", rows(ties.work)),
      body ? ["", body] : [],
    );
  },
});

function table(items: Row[]): string[] {
  return columns(items.map(({ id, status, priority = "", title, assignee, claim, blockedBy, isConflicted }) => {
    const notes = [
      isConflicted && "merge conflict",
      claim ? claimNote(claim) : assignee,
      blockedBy && `waits for ${blockedBy.join(", ")}`,
    ].filter(Boolean).join("; ");
    return [id, status, priority, notes ? `${title}  (${notes})` : title];
  }));
}

function closing({ total, items }: List): string | false {
  if (!total) return "No items match.";
  return total > items.length && `and ${total - items.length} more, which --limit 0 lists`;
}
