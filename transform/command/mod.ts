/**
 * Commands as data: what a plugin exports, and what its host hands it. Loads nothing of the engine.
 *
 * ```ts
 * import { checkSchema, defineCommand } from "@refrakt/transform/command";
 * import { assertEquals } from "@std/assert";
 *
 * const greet = defineCommand<{ name: string }, { greeting: string }>({
 *   name: "greet",
 *   description: "Greet someone.",
 *   effect: "reads",
 *   inputSchema: { type: "object", properties: { name: { type: "string" } }, required: ["name"] },
 *   run: ({ name }) => ({ greeting: `Hello, ${name}.` }),
 *   format: ({ greeting }) => greeting,
 * });
 * assertEquals(checkSchema(greet.inputSchema, {})[0].kind, "missing");
 * ```
 * @module
 */
export { checkSchema, type JsonSchema, type SchemaFault } from "../config/json-schema.ts";
export { CommandError } from "../text/command-error.ts";
export { type Command, type CommandDefinition, defineCommand, type HandlerCommand, type Plugin } from "./command.ts";
export type { BuildReport, CommandContext, GeneratedSite, Project } from "./context.ts";
