/**
 * Commands as data: what a plugin exports, and what its host hands it. Loads nothing of the engine.
 * @module
 */
export { checkSchema, type JsonSchema, type SchemaFault } from "../config/json-schema.ts";
export { CommandError } from "../text/command-error.ts";
export { type Command, type CommandDefinition, defineCommand, type HandlerCommand, type Plugin } from "./command.ts";
export type { BuildReport, CommandContext, GeneratedSite, Project } from "./context.ts";
