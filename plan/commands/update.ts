import { type Command, defineCommand, type JsonSchema } from "@refrakt/transform/command";
import type { Change, Updated, UpdateInput } from "../actions/update.ts";
import { lazyImport } from "../lazy-import.ts";
import { ATTRIBUTES, inputOf, text } from "./inputs.ts";
import { checklist, lines } from "./print.ts";

const SEVERAL = { type: ["string", "array"], items: { type: "string" } } satisfies JsonSchema;

export const update: Command = defineCommand<UpdateInput, Updated>({
  name: "update",
  description: "Change an item's attributes, tick its criteria or record its resolution. " +
    "An empty value removes an attribute. With no change, it shows the item.",
  effect: "overwrites",
  positionals: ["id"],
  checksEnums: Object.keys(ATTRIBUTES),
  inputSchema: inputOf({
    id: text("The item's id, or its file in the plan folder."),
    ...ATTRIBUTES,
    title: text("A new title."),
    check: { ...SEVERAL, description: "Tick the criterion that holds this text. It may repeat." },
    uncheck: { ...SEVERAL, description: "Clear the criterion that holds this text. It may repeat." },
    resolve: text("Markdown to add under Resolution, with today's date."),
    resolveFile: text("A file that holds the resolution."),
  }, ["id"]),
  run: async (input, context) => (await lazyImport("actions/update.ts")).updateItem(input, context),
  format({ id, title, path, changes, attributes, criteria }) {
    if (changes.length) return lines(`Updated ${id} in ${path}`, changes.map((change) => `  ${formatChange(change)}`));
    const values = Object.entries(attributes).map(([name, value]) => `  ${name}: ${value}`);
    return lines(`${id}  ${title}`, values, checklist(criteria), "", "No changes made.");
  },
});

function formatChange(change: Change): string {
  if (change.field === "resolution") return "resolution added";
  return change.field === "criterion"
    ? change.new!
    : `${change.field}: ${change.old ?? "(none)"} → ${change.new ?? "(none)"}`;
}
