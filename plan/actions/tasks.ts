import { CommandError } from "@refrakt/transform/command";
import { isRecord } from "@refrakt/transform/text";
import { applyEdits, type JSONPath, modify, parse, type ParseError } from "jsonc-parser";
import { lineNumbers } from "../text/scan.ts";

const COMMANDS = ["next", "status", "create", "update", "validate", "history", "serve", "build"];

interface PlanTasks {
  /** The plan's path from the project. */
  dir: string;
  /** What commands need to find it. */
  flag: string;
  /** The command line that runs Refrakt. */
  launcher: string;
}

/** A `deno.json` with the plan's tasks, and with `deno fmt` kept out of the plan. All that was there stays. */
export function withTasks(name: string, text: string, { dir, flag, launcher }: PlanTasks): string {
  let json = text.trim() ? text : "{}\n";
  const errors: ParseError[] = [];
  const config = parse(json, errors, { allowTrailingComma: true });
  const { tasks = {}, fmt = {} } = config ?? {};
  if (errors.length || ![config, tasks, fmt].every(isRecord) || !Array.isArray(fmt.exclude ?? [])) {
    throw new CommandError(
      "CONFIG_INVALID",
      `${name}:${lineNumbers(json)(errors[0]?.offset ?? 0)}: error: This is not a valid Deno config.`,
      {
        hint: "Mend it, or add --minimal to leave it alone.",
      },
    );
  }

  const indent = /^[ \t]+(?=")/m.exec(json)?.[0] ?? "  ";
  const formattingOptions = { insertSpaces: indent[0] === " ", tabSize: indent.length, eol: /\r?\n/.exec(json)?.[0] };
  const add = (path: JSONPath, value: unknown): void => {
    // Going last would part the entry before it from a comment at the end of its line.
    json = applyEdits(
      json,
      modify(json, path, value, { formattingOptions, isArrayInsertion: true, getInsertionIndex: () => 0 }),
    );
  };
  if (!(fmt.exclude ?? []).some((path: unknown) => String(path).replace(/^\.\/|\/(\*\*)?$/g, "") === dir)) {
    add(fmt.exclude ? ["fmt", "exclude", 0] : ["fmt", "exclude"], fmt.exclude ? dir : [dir]);
  }
  for (const command of COMMANDS.toReversed()) {
    if (!(`plan:${command}` in tasks)) {
      add(["tasks", `plan:${command}`], `deno task --quiet refrakt plan ${command}${flag}`);
    }
  }
  if (!("refrakt" in tasks)) add(["tasks", "refrakt"], launcher);
  return json;
}
