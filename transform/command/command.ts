import type { JsonSchema } from "../config/json-schema.ts";
import type { CommandContext } from "./context.ts";

/** Everything about a command. Its flags, `--help`, `--format json` and MCP tool are derived from this. */
export interface CommandDefinition<Input, Output> {
  /** One word, or two for a subcommand (`migrate ids`). */
  name: string;
  /** What it does, for `--help` and for agents. */
  description: string;
  /**
   * An object schema. Property `dryRun` is the flag `--dry-run`, a boolean that defaults to true is turned off by
   * `--no-<name>`, and an array is a flag that may repeat. With `additionalProperties`, unknown flags pass through.
   */
  inputSchema: JsonSchema;
  /** The properties that bare arguments fill, in order. An array property takes all that remain. */
  positionals?: string[];
  /** Properties whose allowed values depend on other input. The command checks them, and `enum` only lists them all. */
  checksEnums?: string[];
  /** One-letter flags, such as `{ o: "output" }`. */
  shortFlags?: Record<string, string>;
  /** What it does to the project. `serves` runs until stopped; `builds` and `serves` are not offered over MCP. */
  effect: "reads" | "writes" | "overwrites" | "builds" | "serves";
  /** Does the work and returns JSON. It never prints or exits: it throws a `CommandError` to fail. */
  run(input: Input, context: CommandContext): Output | Promise<Output>;
  /** The result as text for people. */
  format(output: Output, input: Input): string;
  /** The exit code for a result, if it can be other than 0. */
  exitCode?(output: Output, input: Input): number;
}

/** A command, as a host sees it. The host checks input against the schema and fills in defaults before `run`. */
export type Command = CommandDefinition<Record<string, unknown>, unknown>;

/** A command that parses its own arguments and prints its own output, as refrakt.md plugins do. */
export interface HandlerCommand {
  /** The word that runs it. */
  name: string;
  /** What it does, for `--help` and for agents. */
  description: string;
  /** Does the work, given the arguments after its name. */
  handler(args: string[]): void | Promise<void>;
  /** The input of its MCP tool. */
  inputSchema?: JsonSchema;
  /** The shape of what `mcpHandler` returns. */
  outputSchema?: JsonSchema;
  /** Does the work over MCP. Without it, the tool's result is what `handler` prints. */
  mcpHandler?(input: unknown): unknown;
}

/** Commands under one namespace: `refrakt <namespace> <command>`. */
export interface Plugin {
  /** The word before its commands' names. */
  namespace: string;
  /** What its commands are for. */
  description?: string;
  /** Its release. The default is the one in its manifest. */
  version?: string;
  /** Its commands. */
  commands: (Command | HandlerCommand)[];
}

/** Defines a command with typed input and output. */
export function defineCommand<Input, Output>(definition: CommandDefinition<Input, Output>): Command {
  return definition as Command;
}
