import { type Command, CommandError, type HandlerCommand } from "@refrakt/transform/command";
import { didYouMean } from "@refrakt/transform/text";
import { createContext } from "../context.ts";
import { explainFailure } from "../failures.ts";
import { lazyImport } from "../lazy-import.ts";
import { discoverPlugins } from "../plugins/discover.ts";
import { VERSION } from "../version.ts";
import { parseInput } from "./flags.ts";
import { commandHelp, listHelp } from "./help.ts";
import { print, printAside, readStdin } from "./terminal.ts";

const ABOUT = `Refrakt turns a folder of Markdown into a site. To see one, run "refrakt dev" in
such a folder. To start a new one, run "refrakt init docs my-site".`;

/** Runs a command line, and gives its exit code. This is the only place that prints a result. */
export async function run(args: string[]): Promise<number> {
  try {
    return await dispatch(args[0] === "help" ? [...args.slice(1), "--help"] : args);
  } catch (thrown) {
    const { errorCode, message, hint, exitCode } = explainFailure(thrown);
    if (/--json\b|--format[= ]json\b/.test(args.join(" "))) {
      print(JSON.stringify({ error: message, errorCode, hint }, null, 2));
    }
    printAside(
      `${/^\S.*:\d+: (error|warning):/.test(message) ? "" : "error: "}${message}${hint ? `\n  hint: ${hint}` : ""}`,
    );
    return exitCode;
  }
}

async function dispatch(args: string[]): Promise<number> {
  const [first] = args;
  if (first === "--version" || first === "-v") return show(VERSION);
  // Agents run `plan` all day, and it needs none of the other commands' modules.
  const commands = first === "plan" ? [] : (await lazyImport("commands/mod.ts")).COMMANDS;
  const own = commands.filter(({ name }) => name.split(" ")[0] === first);
  if (own.length) return runAmong("refrakt", undefined, own, args);

  const { plugins, failures } = await discoverPlugins(Deno.cwd(), commands, { inBrief: first !== "plan" });
  for (const failure of failures) printAside(`warning: ${failure}`);
  const named = plugins.filter(({ namespace }) => namespace === first);
  if (named.length) {
    return runAmong(
      `refrakt ${first}`,
      named[0].description,
      named.flatMap((plugin) => plugin.commands),
      args.slice(1),
    );
  }

  const all = [...commands, ...plugins.map(({ namespace, description = "" }) => ({ name: namespace, description }))];
  if (!first || isHelp(first)) return show(listHelp("refrakt", ABOUT, all));
  throw new CommandError("UNKNOWN_COMMAND", `There is no command "${first}".`, {
    hint: first === "plan" ? 'Add "@refrakt/plan" to "plugins" in refrakt.config.json.' : [
      didYouMean(first, all.map(({ name }) => name.split(" ")[0])),
      'If a plugin provides it, add that to "plugins" in refrakt.config.json. Run "refrakt --help" to see the commands.',
    ].filter(Boolean).join(" "),
  });
}

async function runAmong(
  prefix: string,
  about: string | undefined,
  commands: (Command | HandlerCommand)[],
  args: string[],
): Promise<number> {
  const command = commands.find(({ name }) => name === `${args[0]} ${args[1]}`) ??
    commands.find(({ name }) => name === args[0]);
  if (!command) {
    const typed = args.filter((arg) => arg[0] !== "-").slice(0, 2);
    if (!typed.length || args.some(isHelp)) return show(listHelp(prefix, about, commands));
    const names = commands.map(({ name }) => name);
    const hint = didYouMean(typed.join(" "), names) ?? didYouMean(typed[0], names) ?? `There are: ${names.join(", ")}.`;
    throw new CommandError("UNKNOWN_COMMAND", `There is no command "${prefix} ${typed.join(" ")}".`, { hint });
  }

  const rest = args.slice(command.name.split(" ").length);
  if (!("run" in command)) {
    await command.handler(rest);
    return Deno.exitCode;
  }
  if (rest.some(isHelp)) return show(commandHelp(prefix, command));
  const { input, json } = parseInput(command, rest, printAside);
  const output = await command.run(input, { ...createContext(Deno.cwd(), printAside), stdin: readStdin });
  print(json ? JSON.stringify(output, null, 2) ?? "" : command.format(output, input));
  return command.exitCode?.(output, input) ?? 0;
}

function isHelp(arg: string): boolean {
  return arg === "--help" || arg === "-h";
}

function show(text: string): number {
  print(text);
  return 0;
}
