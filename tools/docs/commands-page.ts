import type { Command, JsonSchema } from "@refrakt/transform/command";
import { kebabCase } from "@refrakt/transform/text";
import { blocks, fenced } from "../../cli/reference/markdown.ts";
import { flagOf, usageOf } from "../../cli/shell/help.ts";
import { page, prose, table } from "./page.ts";

function meaningOf({ description = "", default: fallback, type, enum: values, items }: JsonSchema): string {
  const choices = (values ?? items?.enum)?.map((value) => `\`${value}\``).join(", ");
  const hasDefault = fallback !== undefined && type !== "boolean";
  return [prose(description), choices && `One of ${choices}.`, hasDefault && `The default is \`${fallback}\`.`]
    .filter(Boolean).join(" ");
}

function section(command: Command): string {
  const { name, description, positionals = [], inputSchema: { properties = {} } } = command;
  const rows = Object.entries(properties).map(([key, rule]) => {
    const written = positionals.includes(key)
      ? key
      : flagOf(command, key, { ...rule, enum: undefined, items: undefined });
    return [`\`${written}\``, meaningOf(rule)];
  });
  return blocks(
    `## ${name}`,
    prose(description),
    fenced(usageOf("refrakt", command), "sh"),
    table(["Input", "Meaning"], rows),
  );
}

/** The manual's page of commands. */
export function commandsPage(commands: Command[]): string {
  return page(
    { title: "Commands", description: "Every command of the refrakt program, with its arguments and flags." },
    "Every command takes `--help`, and `--format json` to print its result or its failure as JSON. [Plugins](./plugins.md) add more commands.",
    table(["Exit code", "Meaning"], [
      ["0", "It worked."],
      ["1", "The content has an error, a check failed, or the disk cannot be written."],
      ["2", "The command line or the config is wrong."],
    ]),
    table(
      ["Command", "What it does"],
      commands.map((
        { name, description },
      ) => [`[\`${name}\`](#${kebabCase(name)})`, prose(description.split(/(?<=\.) /)[0])]),
    ),
    commands.map(section),
  );
}
