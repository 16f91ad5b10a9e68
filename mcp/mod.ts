/**
 * Serves any list of commands over the Model Context Protocol.
 *
 * ```ts
 * import { createService } from "@refrakt/mcp";
 * import plugin from "@refrakt/plan/cli-plugin";
 * import type { CommandContext } from "@refrakt/transform/command";
 * import { assert } from "@std/assert";
 *
 * // Listing needs nothing of the host. `serveStdio` would serve this to a client.
 * const service = createService({ groups: [plugin], context: {} as CommandContext });
 * assert((await service.listTools()).some(({ name }) => name === "plan_next"));
 * ```
 * @module
 */
export { guardOutput } from "./output.ts";
export type { ToolResult } from "./results.ts";
export { createService, type Resource, type Service, type ServiceOptions } from "./service.ts";
export { type ServerInfo, serveStdio } from "./stdio.ts";
export type { ToolInfo } from "./tools.ts";
