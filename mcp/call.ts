import {
  checkSchema,
  type Command,
  type CommandContext,
  CommandError,
  type HandlerCommand,
} from "@refrakt/transform/command";
import { kebabCase } from "@refrakt/transform/text";
import { capture } from "./output.ts";
import { inputSchemaOf } from "./tools.ts";

type Input = Record<string, unknown>;

/** Checks a call's arguments. Models often send `null`, `""` or `[]` for one that they mean to leave out. */
function checked(command: Command | HandlerCommand, given: Input): Input {
  const schema = inputSchemaOf(command);
  const properties = { ...schema.properties };
  const allowsNull = (name: string): boolean => [properties[name]?.type].flat().includes("null");
  const isBlank = (value: unknown): boolean => typeof value === "string" && !value.trim();
  const input = Object.fromEntries(
    Object.entries(given).flatMap(([name, value]): [string, unknown][] => {
      if (value === null) return allowsNull(name) ? [[name, value]] : [];
      if (schema.required?.includes(name)) return [[name, value]];
      const filled = Array.isArray(value) ? value.filter((item) => !isBlank(item)) : value;
      return isBlank(filled) || (Array.isArray(filled) && !filled.length) ? [] : [[name, filled]];
    }),
  );
  for (const name of (command as Command).checksEnums ?? []) {
    properties[name] = { ...properties[name], enum: undefined };
  }
  const faults = checkSchema({ ...schema, properties }, input);
  if (!faults.length) return input;
  const message = faults.slice(0, 10).map(({ path, problem }) => `"${path.join(".")}" ${problem}.`).join(" ");
  const hint = faults[0].hint ?? `It takes: ${Object.keys(properties).join(", ") || "nothing"}.`;
  throw new CommandError("INVALID_ARGUMENTS", message, { hint });
}

/** An input as a command line: `{ dryRun: true, tag: ["a", "b"] }` gives `--dry-run --tag a --tag b`. */
function argumentsOf({ _: bare = [], ...named }: Input): string[] {
  const flags = Object.entries(named).flatMap(([name, value]) =>
    [value].flat().flatMap((item) => {
      const flag = `--${kebabCase(name)}`;
      if (typeof item === "boolean") return item ? [flag] : [];
      return [flag, typeof item === "object" ? JSON.stringify(item) : String(item)];
    })
  );
  return [...[bare].flat().map(String), ...flags];
}

function parsed(printed: string): unknown {
  try {
    const value = JSON.parse(printed);
    return typeof value === "object" && value ? value : printed;
  } catch {
    return printed;
  }
}

/** Runs a command of either shape, and gives its result. For one with only a `handler`, that is what it printed. */
export async function callCommand(
  command: Command | HandlerCommand,
  given: Input,
  context: CommandContext,
): Promise<unknown> {
  const input = checked(command, given);
  if ("run" in command) {
    for (const [name, rule] of Object.entries(command.inputSchema.properties ?? {})) {
      if (rule.default !== undefined) input[name] ??= rule.default;
    }
    return command.run(input, context);
  }
  if (command.mcpHandler) return command.mcpHandler(input);

  const { stdout, stderr, exitCode } = await capture(() => command.handler(argumentsOf(input)));
  if (!exitCode) return parsed(stdout.trimEnd());
  const said = [stdout, stderr].map((text) => text.trim()).filter(Boolean).join("\n");
  throw new CommandError("CLI_INVOCATION_FAILED", said || `${command.name} failed.`, {
    hint: `The command exited with code ${exitCode}.`,
  });
}
