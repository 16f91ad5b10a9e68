import { type Command, defineCommand } from "@refrakt/transform/command";
import type { Initialised, InitInput } from "../actions/init.ts";
import { lazyImport } from "../lazy-import.ts";
import { flag, inputOf, text } from "./inputs.ts";
import { lines } from "./print.ts";

const AGENTS = ["claude", "cursor", "copilot", "windsurf", "cline", "aider", "generic", "none"];

export const init: Command = defineCommand<InitInput, Initialised>({
  name: "init",
  description:
    "Set up a plan: its folders, instructions for agents, Deno tasks and a merge driver. It is safe to repeat.",
  effect: "writes",
  inputSchema: inputOf({
    agent: {
      type: ["string", "array"],
      items: { type: "string", enum: AGENTS },
      description: "The tools to point at the plan. The default is those in use, or else generic (AGENTS.md).",
    },
    projectRoot: text("The folder that holds deno.json and the agents' files."),
    minimal: flag("Leave deno.json alone."),
  }),
  run: async (input, context) => (await lazyImport("actions/init.ts")).initPlan(input, context),
  format({ created, updated }) {
    if (!created.length && !updated.length) return "The plan is already set up. No changes made.";
    return lines(
      created.map((path) => `Created ${path}`),
      updated.map((path) => `Updated ${path}`),
      "",
      'Add the first item with: refrakt plan create work --title "…" --status ready',
    );
  },
});
