import { type Command, defineCommand } from "@refrakt/transform/command";
import type { MigrateInput, Migration } from "../actions/migrate.ts";
import { lazyImport } from "../lazy-import.ts";
import { flag, inputOf, text } from "./inputs.ts";
import { lines, section } from "./print.ts";

export const migrate: Command = defineCommand<MigrateInput, Migration>({
  name: "migrate",
  description: "Name files after their ids, or renumber duplicate ids. Without apply, it only shows what it would do.",
  effect: "overwrites",
  positionals: ["subcommand"],
  inputSchema: inputOf({
    subcommand: { ...text("What to put right."), enum: ["filenames", "ids"] },
    apply: flag("Make the changes."),
    dryRun: flag("Change nothing, even with apply."),
    git: flag("Rename with git mv."),
  }, ["subcommand"]),
  run: async (input, context) => (await lazyImport("actions/migrate.ts")).migrate(input, context),
  format({ applied, renumbered, renamed, references, undecided, skipped }) {
    const hasWork = renumbered.length + renamed.length > 0;
    return lines(
      !hasWork ? "Nothing to change." : applied ? "Made these changes." : "Add --apply to make these changes.",
      section("New ids", renumbered.map(({ file, from, to }) => `${from} → ${to}  ${file}`)),
      section("New names", renamed.map(({ from, to }) => `${from} → ${to}`)),
      section("References", references.map(({ file, line, from, to }) => `${file}:${line}  ${from} → ${to}`)),
      section(
        "Left for you to decide",
        undecided.map(({ file, line, candidates, text }) => `${file}:${line}  ${candidates.join(" or ")}?  ${text}`),
      ),
      section("Skipped", skipped.map(({ file, reason }) => `${file}: ${reason}`)),
    );
  },
});
