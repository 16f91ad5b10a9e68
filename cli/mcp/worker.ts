// The thread that runs an MCP server's commands, and with them the project's own code.
import { createService, guardOutput, type Service } from "@refrakt/mcp";
import { CommandError } from "@refrakt/transform/command";
import { messageOf } from "@refrakt/transform/text";
import { mv } from "../commands/editing.ts";
import { COMMANDS } from "../commands/mod.ts";
import { createContext } from "../context.ts";
import { discoverPlugins, listPlugins } from "../plugins/discover.ts";
import { answerRequests } from "../threads.ts";
import { confinedTo } from "./confine.ts";
import { resourcesOf } from "./resources.ts";
import { coreTools } from "./tools.ts";

/** A call of one of a `Service`'s methods. */
export type Request =
  | { method: "listTools" | "listResources" }
  | { method: "callTool"; name: string; input: Record<string, unknown> }
  | { method: "readResource"; uri: string };

async function start(): Promise<Service> {
  const cwd = Deno.cwd();
  const context = { ...createContext(cwd, console.error), resolvePath: confinedTo(cwd) };
  const discovered = await discoverPlugins(cwd, [...COMMANDS, { name: "refrakt" }]);
  for (const failure of discovered.failures) console.error(`warning: ${failure}`);
  const commands = coreTools(listPlugins(discovered));
  const groups = [{ namespace: "refrakt", commands: [...commands, mv] }, ...discovered.plugins];
  return createService({ groups, resources: resourcesOf(commands), context });
}

guardOutput();
// What a plugin leaves running must not take the other calls down with it.
for (const type of ["error", "unhandledrejection"]) {
  self.addEventListener(type, (event) => {
    event.preventDefault();
    console.error(messageOf((event as ErrorEvent).error ?? (event as PromiseRejectionEvent).reason));
  });
}

let service: Promise<Service> | undefined;
answerRequests<Request>(async (request) => {
  const ready = await (service ??= start());
  if (request.method === "callTool") return ready.callTool(request.name, request.input);
  if (request.method !== "readResource") return ready[request.method]();
  return ready.readResource(request.uri).catch((error) => {
    throw error?.errorCode ? error : new CommandError("RESOURCE_FAILED", messageOf(error));
  });
});
