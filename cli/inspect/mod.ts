// The code behind `refrakt inspect`.
import { type CommandContext, CommandError } from "@refrakt/transform/command";
import { existsSync } from "@std/fs";
import { join } from "@std/path";
import { listRunes, type RuneList } from "../reference/mod.ts";
import type { Coverage } from "./audit.ts";
import { type FixtureTest, testFixtures } from "./fixture-test.ts";
import { inspectMarkup, type Markup } from "./markup.ts";
import { openWorkbench, type WorkbenchChoice } from "./workbench.ts";

export interface InspectInput extends WorkbenchChoice {
  attributes: Record<string, string>;
  list?: boolean;
  all?: boolean;
  audit?: boolean;
  test?: boolean;
  strict?: boolean;
  css?: string;
  /** Whether the HTML is indented for people. */
  readable?: boolean;
}

export interface Checks {
  ok: boolean;
  audit?: Coverage[];
  tests?: FixtureTest[];
}

export type Inspection = RuneList | Markup | { markup: Markup[] } | Checks;

function sheetsAt(path: string): string[] {
  if (!existsSync(path)) throw new CommandError("INVALID_ARGUMENTS", `--css names ${path}, which does not exist.`);
  if (existsSync(path, { isFile: true })) return [Deno.readTextFileSync(path)];
  return [...Deno.readDirSync(path)]
    .filter(({ name, isDirectory }) => isDirectory ? name !== "node_modules" : name.endsWith(".css"))
    .flatMap(({ name }) => sheetsAt(join(path, name)));
}

function checkUsage({ rune, list, all, audit, css, strict, attributes }: InspectInput): void {
  const [attribute] = Object.keys(attributes);
  const fault = [rune !== undefined, list, all].filter(Boolean).length !== 1
    ? "Name a rune, or give one of --list and --all."
    : attribute && rune === undefined
    ? `There is no flag --${attribute}. As an attribute, it needs one rune.`
    : (css || strict) && !audit && `--${css ? "css" : "strict"} is for --audit.`;
  if (fault) throw new CommandError("INVALID_ARGUMENTS", fault, { hint: "Add --help to see what inspect takes." });
}

/** Lists, renders, audits or tests runes. */
export async function inspect(input: InspectInput, context: CommandContext): Promise<Inspection> {
  checkUsage(input);
  const { engine, pack, runes } = await openWorkbench(input, context);
  if (input.list) return listRunes(engine.catalog, { package: pack?.name });
  if (!input.audit && !input.test) {
    const markup: Markup[] = [];
    for (const rune of runes) markup.push(await inspectMarkup(engine, rune, input.attributes, Boolean(input.readable)));
    return input.all ? { markup } : markup[0];
  }

  const extraCss = input.css ? sheetsAt(await context.resolvePath(input.css)) : [];
  const auditor = input.audit ? (await import("./audit.ts")).createAuditor(engine, extraCss) : undefined;
  const audit: Coverage[] = [];
  const tests: FixtureTest[] = [];
  for (const rune of runes) {
    if (auditor) audit.push(await auditor(rune, input.attributes));
    if (input.test) tests.push(await testFixtures(engine, rune));
  }
  const ok = !audit.some(({ status }) => status === "not-started" || (input.strict && status === "partial")) &&
    !tests.some(({ failures }) => failures.length);
  return { ok, audit: auditor && audit, tests: input.test ? tests : undefined };
}
