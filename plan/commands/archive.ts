import { type Command, defineCommand } from "@refrakt/transform/command";
import { counted } from "@refrakt/transform/text";
import type { Archived, ArchiveInput } from "../actions/archive.ts";
import { lazyImport } from "../lazy-import.ts";
import { flag, inputOf, several, text } from "./inputs.ts";
import { lines, section } from "./print.ts";

export const archive: Command = defineCommand<ArchiveInput, Archived>({
  name: "archive",
  description: "Move settled items to the plan's archive folder. Their ids and links keep working.",
  effect: "overwrites",
  positionals: ["id"],
  inputSchema: inputOf({
    id: several("The items. The default is all that are finished or given up."),
    milestone: text("Only this milestone and its items."),
    restore: flag("Move them back."),
    dryRun: flag("Show what would move, and change nothing."),
  }),
  run: async (input, context) => (await lazyImport("actions/archive.ts")).archiveItems(input, context),
  format: ({ dryRun, moved, skipped }) =>
    lines(
      `${dryRun ? "Would move" : "Moved"} ${counted(moved.length, "item")}.`,
      moved.map(({ id, to }) => `  ${id} → ${to}`),
      section("Skipped", skipped.map(({ id, reason }) => `${id}: ${reason}`)),
    ),
});
