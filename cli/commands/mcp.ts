import { type Command, defineCommand } from "@refrakt/transform/command";
import { lazyImport } from "../lazy-import.ts";

export const mcp: Command = defineCommand<{ cwd?: string }, void>({
  name: "mcp",
  description: "Serve the project to a coding agent, over the Model Context Protocol on stdio.",
  effect: "serves",
  inputSchema: {
    type: "object",
    properties: { cwd: { type: "string", description: "The project's folder, for a client that starts elsewhere." } },
  },
  run: async ({ cwd = "." }, context) =>
    (await lazyImport("mcp/serve.ts")).serveProject(await context.resolvePath(cwd)),
  format: () => "",
});
