import { type Command, defineCommand } from "@refrakt/transform/command";
import type { EditInput } from "../edit/mod.ts";
import { lazyImport } from "../lazy-import.ts";
import { SITE_INPUT } from "./build.ts";
import { MODEL_INPUT } from "./write.ts";

export const edit: Command = defineCommand<EditInput, void>({
  name: "edit",
  description: "Edit a site in the browser, with a live preview, forms for runes and an assistant.",
  effect: "serves",
  positionals: ["dir"],
  inputSchema: {
    type: "object",
    properties: {
      dir: SITE_INPUT.dir,
      site: SITE_INPUT.site,
      port: {
        type: "integer",
        minimum: 0,
        maximum: 65535,
        description: "The port to listen on. The default is 3100, or the next that is free.",
      },
      open: { type: "boolean", description: "Open the editor in a browser." },
      provider: {
        ...MODEL_INPUT.provider,
        description:
          "The service that runs the assistant's model. The default is the one whose environment variable is set.",
      },
      model: MODEL_INPUT.model,
    },
  },
  run: async (input, context) => (await lazyImport("edit/mod.ts")).edit(input, context),
  format: () => "",
});
