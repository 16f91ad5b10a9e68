import { parseArgs as tokenize } from "node:util";

interface ParseOptions {
  boolean?: string[];
  string?: string[];
  collect?: string[];
  negatable?: string[];
  alias?: Record<string, string>;
}

type Args = { _: (string | number)[] } & Record<string, unknown>;

const NUMBER = /^(0x[\da-f]+|[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?)$/i;

/**
 * Reads command-line flags. Booleans default to false and lists to empty, a flag's value never starts with a dash, and
 * dots in a flag's name nest its value.
 */
export function parseArgs(args: string[], options: ParseOptions = {}): Args {
  const { boolean = [], string = [], collect = [], negatable = [], alias = {} } = options;
  const parsed: Args = { _: [] };
  const typed = (name: string, text: string): string | number =>
    !string.includes(name) && NUMBER.test(text) ? Number(text) : text;
  for (const name of boolean) parsed[name] = false;
  for (const name of collect) if (boolean.includes(name) || string.includes(name)) parsed[name] = [];
  for (const [short, long] of Object.entries(alias)) if (boolean.includes(long)) parsed[short] = false;

  const { tokens } = tokenize({ args, strict: false, tokens: true });
  for (let index = 0; index < tokens.length; index++) {
    const token = tokens[index];
    if (token.kind === "option-terminator") {
      parsed._.push(...args.slice(token.index + 1));
      break;
    }
    if (token.kind === "positional") parsed._.push(typed("_", token.value));
    if (token.kind !== "option") continue;
    const next = tokens[index + 1];
    let name = alias[token.name] ?? token.name;
    let value: unknown = string.includes(name) ? "" : true;
    if (name.startsWith("no-") && negatable.includes(name.slice(3))) [name, value] = [name.slice(3), false];
    else if (token.value !== undefined) {
      value = boolean.includes(name) ? token.value !== "false" : typed(name, token.value);
    } else if (next?.kind === "positional" && (!boolean.includes(name) || /^(true|false)$/.test(next.value))) {
      value = boolean.includes(name) ? next.value === "true" : typed(name, next.value);
      index++;
    }
    const keys = name.split(".");
    const last = keys.pop()!;
    const holder = keys.reduce((outer, key) => (outer[key] ??= {}) as Args, parsed);
    holder[last] = collect.includes(name) ? [...(holder[last] as unknown[] ?? []), value] : value;
    for (const [short, long] of Object.entries(alias)) if (long === name) parsed[short] = parsed[name];
  }
  return parsed;
}
