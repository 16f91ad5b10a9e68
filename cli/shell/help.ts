import type { Command, JsonSchema } from "@refrakt/transform/command";
import { kebabCase } from "@refrakt/transform/text";
import { isList } from "./flags.ts";

const WIDTH = 80;
/** A longer name would leave little room for what is said of it. */
const LONGEST_NAME = 30;

/** Breaks a text between words, so that it fits beside a margin. */
function wrap(text: string, margin = 0): string {
  const line = new RegExp(`\\S.{0,${WIDTH - margin - 1}}(?=\\s|$)|\\S+`, "g");
  return text.match(line)?.join(`\n${" ".repeat(margin)}`) ?? "";
}

function table(rows: string[][]): string {
  const width = Math.max(0, ...rows.map(([name]) => name.length).filter((length) => length <= LONGEST_NAME));
  return rows.map(([name, text]) => {
    const label = name.length > width ? `${name}\n${" ".repeat(width + 2)}` : name.padEnd(width);
    return `  ${label}  ${wrap(text, width + 4)}`.trimEnd();
  }).join("\n");
}

/** The help for a list of commands. `prefix` is what is typed before their names. */
export function listHelp(
  prefix: string,
  about: string | undefined,
  commands: { name: string; description: string }[],
): string {
  const rows = commands.map(({ name, description }) => [name, description.split(/(?<=\.) /)[0]]);
  const closing = `Run "${prefix} <command> --help" to see a command's flags.`;
  return [about, `Usage: ${prefix} <command> [flags]`, `Commands:\n${table(rows)}`, closing].filter(Boolean).join(
    "\n\n",
  );
}

/** How a command is typed, such as `refrakt build [dir] [flags]`. */
export function usageOf(prefix: string, { name, inputSchema, positionals = [] }: Command): string {
  const { properties = {}, required = [] } = inputSchema;
  const bare = positionals.map((key) => {
    const label = isList(properties[key]) ? `${key}...` : key;
    return required.includes(key) ? `<${label}>` : `[${label}]`;
  });
  return [prefix, name, ...bare, "[flags]"].join(" ");
}

/** How one of a command's flags is typed, such as `-o, --output <output>`. */
export function flagOf({ shortFlags = {} }: Command, key: string, rule: JsonSchema): string {
  const short = Object.keys(shortFlags).find((letter) => shortFlags[letter] === key);
  const flag = `--${rule.default === true ? "no-" : ""}${kebabCase(key)}`;
  const value = rule.type === "boolean" ? "" : ` <${(rule.enum ?? rule.items?.enum)?.join("|") ?? kebabCase(key)}>`;
  return `${short ? `-${short}, ` : ""}${flag}${value}`;
}

/** The help for one command, from its schema. */
export function commandHelp(prefix: string, command: Command): string {
  const { description, inputSchema: { properties = {} }, positionals = [] } = command;
  const about = ({ description = "", default: fallback, type }: JsonSchema): string =>
    fallback === undefined || type === "boolean" ? description : `${description} (default: ${fallback})`;
  const rules: Record<string, JsonSchema> = {
    ...properties,
    format: properties.format ?? { enum: ["text", "json"], description: "How to print the result." },
  };
  const choices = ({ items, enum: values = items?.enum }: JsonSchema): string =>
    values ? ` One of: ${values.join(", ")}.` : "";
  const flags = Object.entries(rules).filter(([key]) => !positionals.includes(key)).map(([key, rule]) => {
    const flag = flagOf(command, key, rule);
    const text = about(rule) + (isList(rule) && !/repeat/.test(about(rule)) ? " It may repeat." : "");
    if (flag.length <= LONGEST_NAME) return [flag, text];
    return [flag.replace(/<.*>/, "<value>"), text + choices(rule)];
  });
  return [
    wrap(description),
    `Usage: ${usageOf(prefix, command)}`,
    positionals.length &&
    `Arguments:\n${table(positionals.map((key) => [key, about(properties[key]) + choices(properties[key])]))}`,
    `Flags:\n${table(flags)}`,
  ].filter(Boolean).join("\n\n");
}
