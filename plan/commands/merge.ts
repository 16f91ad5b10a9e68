import { type Command, defineCommand } from "@refrakt/transform/command";
import type { MergeInput } from "../actions/merge.ts";
import { lazyImport } from "../lazy-import.ts";
import { text } from "./inputs.ts";
import { lines } from "./print.ts";

export const merge: Command = defineCommand<MergeInput, { conflicts: string[] }>({
  name: "merge",
  description: "Git runs this during a merge. It makes three versions of a file agree on their attributes and ticks.",
  effect: "overwrites",
  positionals: ["base", "ours", "theirs"],
  inputSchema: {
    type: "object",
    properties: {
      base: text("The file as both branches started with it."),
      ours: text("The file on this branch."),
      theirs: text("The file on the other branch."),
    },
    required: ["base", "ours", "theirs"],
  },
  run: async (input, context) => (await lazyImport("actions/merge.ts")).settleVersions(input, context),
  format: ({ conflicts }) => lines(conflicts.map((conflict) => `Both branches changed ${conflict}.`)),
});
