import { type Command, defineCommand } from "@refrakt/transform/command";
import type { InitInput, InitResult } from "../init/mod.ts";
import { lazyImport } from "../lazy-import.ts";

export const init: Command = defineCommand<InitInput, InitResult>({
  name: "init",
  description: "Start a site from a template. It never changes a file that exists.",
  effect: "writes",
  positionals: ["template", "dir"],
  inputSchema: {
    type: "object",
    properties: {
      template: {
        type: "string",
        enum: ["docs", "landing", "blog"],
        default: "docs",
        description: "The kind of site.",
      },
      dir: {
        type: "string",
        default: ".",
        description: "The project's folder, which is created if it does not exist.",
      },
    },
  },
  run: async (input, context) => (await lazyImport("init/mod.ts")).initProject(input, context),
  format({ created, kept, notes, next }) {
    const files = [...created.map((path) => `  created  ${path}`), ...kept.map((path) => `  kept     ${path}`)];
    return [files.join("\n"), ...notes, `To see the site as you write it:\n\n  ${next.join("\n  ")}`].join("\n\n");
  },
});
