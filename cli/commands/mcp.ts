import { type Command, defineCommand } from "@refrakt/transform/command";
import { lazyImport } from "../lazy-import.ts";

export const mcp: Command = defineCommand<{ cwd?: string }, void>({
  name: "mcp",
  description: "Run the MCP server for a coding agent. Your agent starts it, and talks to it over stdio.",
  effect: "serves",
  inputSchema: {
    type: "object",
    properties: { cwd: { type: "string", description: "The project's folder, for a client that starts elsewhere." } },
  },
  run: async ({ cwd = "." }, context) =>
    (await lazyImport("mcp/serve.ts")).serveProject(await context.resolvePath(cwd)),
  format: () => "",
});
