import { checkSchema, type Command, CommandError, type JsonSchema } from "@refrakt/transform/command";
import { didYouMean, kebabCase } from "@refrakt/transform/text";
import { parseArgs } from "@std/cli";

/** Reads a command's arguments into its input. `format` is the shell's own flag, unless the command has one too. */
export function parseInput(
  command: Command,
  args: string[],
  notify?: (message: string) => void,
): { input: Record<string, unknown>; json: boolean } {
  const { properties = {}, additionalProperties } = command.inputSchema;
  const rules: Record<string, JsonSchema> = {
    format: { type: "string", enum: ["text", "json"] },
    json: { type: "boolean" },
    ...properties,
  };
  const names = new Map(Object.keys(rules).map((name) => [kebabCase(name), name]));
  const flags = (test: (rule: JsonSchema) => boolean): string[] =>
    [...names].flatMap(([flag, name]) => test(rules[name]) ? flag : []);
  const switches = flags(({ type }) => type === "boolean");
  const alias = Object.fromEntries(
    Object.entries(command.shortFlags ?? {}).map(([short, name]) => [short, kebabCase(name)]),
  );
  const written = new Set(args.map((arg) => /^--?(?:no-)?([^=]+)/.exec(arg)?.[1]).map((flag) => alias[flag!] ?? flag));
  const { _: bare, ...parsed } = parseArgs(attachValues(args, flags(({ type }) => type !== "boolean")), {
    boolean: switches,
    negatable: switches,
    string: ["_", ...flags(({ type }) => type !== "boolean")],
    collect: flags(({ type }) => type !== "boolean"),
    alias,
  });

  const input: Record<string, unknown> = {};
  for (const [flag, value] of Object.entries(parsed)) {
    const name = names.get(flag) ?? (Object.hasOwn(properties, flag) ? flag : undefined);
    if (flag in alias || (name && !written.has(flag) && !written.has(`no-${flag}`) && !args.includes(`--${flag}`))) {
      continue;
    }
    if (!name && !additionalProperties) {
      throw usage(
        command,
        `There is no flag --${flag}.`,
        didYouMean(`--${flag}`, [...names.keys()].map((known) => `--${known}`)),
      );
    }
    // A task's own flags can be overridden, so the last of several counts.
    const values = [value].flat();
    const isSingle = name && !isList(rules[name]);
    if (isSingle && new Set(values).size > 1) notify?.(`note: --${flag} takes one value, so only the last is used.`);
    input[name ?? flag] = name ? typed(isSingle ? values.at(-1) : value, rules[name]) : String(value);
  }
  for (const name of command.positionals ?? []) {
    if (!bare.length || name in input) continue;
    input[name] = typed(isList(rules[name]) ? bare.splice(0).map(String) : String(bare.shift()), rules[name]);
  }
  if (bare.length) throw usage(command, `Did not expect the argument "${bare[0]}".`);

  for (const name of command.checksEnums ?? []) rules[name] = { ...rules[name], enum: undefined };
  const [fault] = checkSchema({ ...command.inputSchema, properties: rules }, input);
  if (fault) {
    const name = String(fault.path[0]);
    throw usage(
      command,
      `${command.positionals?.includes(name) ? `<${name}>` : `--${kebabCase(name)}`} ${fault.problem}.`,
      fault.hint,
    );
  }
  const json = input.format === "json" || input.json === true;
  for (const name of ["format", "json"]) if (!(name in properties)) delete input[name];
  return { input: withDefaults(command, input), json };
}

/** Whether a flag may repeat, or an argument takes all that remain. */
export function isList({ type }: JsonSchema): boolean {
  return [type].flat().includes("array");
}

/** A command's input with its schema's defaults filled in. */
export function withDefaults({ inputSchema }: Command, input: Record<string, unknown>): Record<string, unknown> {
  const defaults = Object.entries(inputSchema.properties ?? {}).flatMap(([name, rule]) =>
    "default" in rule ? [[name, rule.default]] : []
  );
  return { ...Object.fromEntries(defaults), ...input };
}

/** Writes `--title "- a"` as `--title=- a`, so that a value may start with a dash. */
function attachValues(args: string[], valued: string[]): string[] {
  const attached: string[] = [];
  for (let index = 0; index < args.length; index++) {
    const takesNext = valued.includes(args[index].slice(2)) && args[index].startsWith("--") &&
      /^-(?!-?[a-z][\w-]*(=|$))/i.test(args[index + 1] ?? "");
    attached.push(takesNext ? `${args[index]}=${args[++index]}` : args[index]);
  }
  return attached;
}

function typed(value: unknown, { type, items }: JsonSchema): unknown {
  if (Array.isArray(value)) {
    return value.flatMap((item) => items?.enum ? String(item).split(",") : [item]).map((item) =>
      typed(item, items ?? {})
    );
  }
  const isNumeric = (type === "number" || type === "integer") && String(value).trim() !== "";
  return isNumeric && Number.isFinite(Number(value)) ? Number(value) : value;
}

function usage(
  command: Command,
  message: string,
  hint = `Add --help to see what ${command.name} takes.`,
): CommandError {
  return new CommandError("INVALID_ARGUMENTS", message, { hint });
}
