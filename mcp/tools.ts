import type { Command, HandlerCommand, JsonSchema } from "@refrakt/transform/command";

/** A tool, as `tools/list` gives it. */
export interface ToolInfo {
  /** Letters, digits and underscores, since some clients refuse any other name. */
  name: string;
  /** The name with its dots and hyphens, which a call may also use. */
  title: string;
  /** What it does, for a model. */
  description: string;
  /** The shape of its arguments. */
  inputSchema: JsonSchema & { type: "object" };
  /** What it does to the project, so that a client knows when to ask first. */
  annotations: { title: string; readOnlyHint: boolean; destructiveHint: boolean; openWorldHint?: boolean };
}

export interface Tool {
  info: ToolInfo;
  command: Command | HandlerCommand;
  /** Whether it takes `page`. Only a command that changes nothing can be run again for the next one. */
  isPaged: boolean;
}

const LONGEST_NAME = 64;
const PAGE: JsonSchema = { type: "integer", minimum: 1, description: "Which page of a long result." };
/** Left out by name too, as a plugin with only handlers does not say what its commands do. `merge` is for git alone. */
const NEVER = ["plan.serve", "plan.build", "plan.merge"];

type Branching = JsonSchema & { anyOf?: JsonSchema[]; oneOf?: JsonSchema[]; allOf?: JsonSchema[] };

/** A command's input as one object schema. Clients refuse alternatives at the top, so their properties are merged. */
export function inputSchemaOf(command: Command | HandlerCommand): ToolInfo["inputSchema"] {
  const { anyOf = [], oneOf = [], allOf = [], ...schema }: Branching = command.inputSchema ?? {};
  const properties = Object.assign({}, ...[...anyOf, ...oneOf, ...allOf, schema].map((part) => part.properties));
  const required = [schema, ...allOf].flatMap((part) => part.required ?? []);
  const { additionalProperties = !("run" in command) } = schema;
  return {
    ...schema,
    type: "object",
    properties,
    required: required.length ? required : undefined,
    additionalProperties,
  };
}

/** The tools that some commands make. */
export function toolsOf(
  groups: readonly { namespace: string; commands: readonly (Command | HandlerCommand)[] }[],
): Tool[] {
  const tools: Tool[] = [];
  for (const { namespace, commands } of groups) {
    for (const command of commands) {
      const title = `${namespace}.${command.name.replaceAll(" ", ".")}`;
      const effect = "run" in command ? command.effect : undefined;
      if (effect === "builds" || effect === "serves" || NEVER.includes(title)) continue;

      const plain = title.replace(/\W/g, "_");
      let name = plain.slice(0, LONGEST_NAME);
      for (let count = 2; tools.some(({ info }) => info.name === name); count++) {
        name = `${plain.slice(0, LONGEST_NAME - 4)}_${count}`;
      }
      const inputSchema = inputSchemaOf(command);
      const names = Object.keys(inputSchema.properties!);
      const isPaged = effect === "reads" && !names.includes("page");
      if (isPaged && names.length) inputSchema.properties!.page = PAGE;
      const annotations = {
        title,
        readOnlyHint: effect === "reads",
        destructiveHint: effect !== "reads" && effect !== "writes",
        openWorldHint: effect ? false : undefined,
      };
      tools.push({
        command,
        isPaged,
        info: { name, title, description: command.description, inputSchema, annotations },
      });
    }
  }
  return tools;
}
