import { type Command, defineCommand } from "@refrakt/transform/command";
import { counted } from "@refrakt/transform/text";
import type { Imported, ImportInput } from "../actions/import.ts";
import { lazyImport } from "../lazy-import.ts";
import { TYPES } from "../model/kinds.ts";
import { flag, inputOf, text } from "./inputs.ts";
import { lines, section } from "./print.ts";

export const importCommand: Command = defineCommand<ImportInput, Imported>({
  name: "import",
  description: "Copy Markdown documents into the plan as items. The sources stay as they are.",
  effect: "writes",
  positionals: ["type", "paths"],
  inputSchema: inputOf({
    type: { ...text("The kind of item to make."), enum: TYPES },
    paths: { type: "array", items: { type: "string" }, description: "Files, or folders of them." },
    encoding: text("The code page of files that are not UTF-8, such as windows-1251."),
    dryRun: flag("Show what would be made, and write nothing."),
  }, ["type", "paths"]),
  run: async (input, context) => (await lazyImport("actions/import.ts")).importFiles(input, context),
  format: ({ dryRun, items, skipped }) =>
    lines(
      `${dryRun ? "Would import" : "Imported"} ${counted(items.length, "file")}.`,
      items.flatMap(({ id, source, file, notes }) => [
        `  ${id}  ${source} → ${file}`,
        ...notes.map((note) => `    ${note}`),
      ]),
      section("Skipped", skipped.map(({ source, reason }) => `${source}: ${reason}`)),
    ),
});
