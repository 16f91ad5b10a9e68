import { type Command, defineCommand } from "@refrakt/transform/command";
import type { Change } from "../actions/steps.ts";
import type { Updated, UpdateInput } from "../actions/update.ts";
import { lazyImport } from "../lazy-import.ts";
import { ATTRIBUTES, CONTENT, inputOf, several, text } from "./inputs.ts";
import { checklist, lines } from "./print.ts";

export const update: Command = defineCommand<UpdateInput, Updated | { items: Updated[] }>({
  name: "update",
  description: "Change the attributes, text, criteria, dependencies or resolution of one or more items.",
  effect: "overwrites",
  positionals: ["id"],
  checksEnums: Object.keys(ATTRIBUTES),
  inputSchema: inputOf({
    id: several("The items' ids, or their files in the plan folder."),
    title: text("A new title."),
    ...CONTENT,
    section: text("Put the body under this heading, in place of what is there."),
    check: several("Tick the criterion that holds this text."),
    uncheck: several("Clear the criterion that holds this text."),
    resolve: several("Markdown to add under Resolution, with today's date as the day it was completed."),
    resolveFile: several("A file that holds the resolution."),
    ...ATTRIBUTES,
    addTag: several("Add a tag, and keep the others."),
    removeTag: several("Remove a tag."),
    removeCriterion: several("Remove the criterion that holds this text."),
    removeDependency: several("Stop waiting for this id."),
    removeNote: several("Remove the note that holds this text."),
    removeSection: several("Remove the section with this heading."),
    unset: several('Remove the attribute with this name, or "body".'),
  }, ["id"]),
  run: async (input, context) => (await lazyImport("actions/update.ts")).updateItems(input, context),
  format: (result) => ("items" in result ? result.items : [result]).map(formatUpdate).join("\n"),
});

function formatUpdate({ id, title, path, changes, attributes, criteria, warnings }: Updated): string {
  if (!changes.length) {
    const values = Object.entries(attributes).map(([name, value]) => `  ${name}: ${value}`);
    return lines(`${id}  ${title}`, values, checklist(criteria), "", "No changes made.");
  }
  return lines(
    `Updated ${id} in ${path}`,
    changes.map((change) => `  ${formatChange(change)}`),
    warnings.map((warning) => `warning: ${warning}.`),
  );
}

function formatChange({ field, old, new: value }: Change): string {
  const verb = old === null ? "added" : value === null ? "removed" : "replaced";
  if (/^(resolution|note|body|section .*)$/.test(field)) return `${field} ${verb}`;
  if (field === "criterion" || field === "dependency") {
    return verb === "replaced" ? value! : `${field} ${verb}: ${value ?? old}`;
  }
  return `${field}: ${old ?? "(none)"} → ${value ?? "(none)"}`;
}
