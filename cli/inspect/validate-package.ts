import type { RunePackage } from "@refrakt/transform";
import { type CommandContext, CommandError } from "@refrakt/transform/command";
import { behaviorsOfPackage, checkBehaviors } from "@refrakt/transform/project";
import { messageOf } from "@refrakt/transform/text";
import { existsSync } from "@std/fs";
import { dirname } from "@std/path";
import { readManifest } from "../modules/manifests.ts";
import { findPlugin, pluginFaults } from "../plugins/load-plugin.ts";
import { createAuditor } from "./audit.ts";
import { testFixtures } from "./fixture-test.ts";
import { openWorkbench, type Workbench } from "./workbench.ts";

/** Whether a package is ready to publish. */
export interface PackageReport {
  ok: boolean;
  name?: string;
  runes: number;
  commands: number;
  errors: string[];
  warnings: string[];
}

async function checkRunes({ engine, runes }: Workbench, pack: RunePackage, report: PackageReport): Promise<void> {
  const audit = createAuditor(engine);
  report.warnings.push(...engine.catalog.warnings);
  for (const { level, message, hint } of await checkBehaviors(behaviorsOfPackage(pack))) {
    if (level === "note") report.warnings.push(message);
    else report.errors.push(`${message} ${hint}`);
  }
  for (const rune of runes.filter((each) => each.package === pack.name)) {
    const { name, description, attributes = {} } = rune;
    report.runes++;
    report.errors.push(...(await testFixtures(engine, rune)).failures.map((failure) => `${name}: ${failure}`));
    if ((await audit(rune)).status === "not-started") report.errors.push(`${name}: No CSS rule styles it.`);
    if (!description) report.warnings.push(`${name}: It has no description.`);
    const bare = Object.keys(attributes).filter((key) => !attributes[key].description);
    if (bare.length) report.warnings.push(`${name}: These attributes have no description: ${bare.join(", ")}.`);
    for (const [key, { matches, default: fallback }] of Object.entries(attributes)) {
      if (fallback === undefined || !Array.isArray(matches) || matches.includes(fallback)) continue;
      report.errors.push(`${name}: The default of "${key}" is not one of its values.`);
    }
  }
  for (const name of Object.keys(pack.fixtures ?? {}).filter((each) => !runes.some((rune) => rune.name === each))) {
    report.warnings.push(`The fixture "${name}" is named after no rune.`);
  }
}

async function checkPlugin(path: string, report: PackageReport): Promise<void> {
  const plugin = await findPlugin(path, path);
  const faults = plugin ? pluginFaults(plugin) : [];
  report.errors.push(...faults.map((fault) => `cli-plugin: ${fault}`));
  for (const command of plugin && !faults.length ? plugin.commands : []) {
    report.commands++;
    if ("run" in command || (command.inputSchema && command.mcpHandler)) continue;
    const lack = command.inputSchema ? "mcpHandler, so over MCP its result is what it prints" : "inputSchema for MCP";
    report.warnings.push(`cli-plugin: The command "${command.name}" has no ${lack}.`);
  }
}

/** Checks a package's exports, schemas, fixtures, styles, behaviors, files and commands. */
export async function validatePackage(dir: string, context: CommandContext): Promise<PackageReport> {
  const path = await context.resolvePath(dir);
  if (!existsSync(path)) throw new CommandError("FOLDER_NOT_FOUND", `${dir} does not exist.`);
  const folder = existsSync(path, { isFile: true }) ? dirname(path) : path;
  const report: PackageReport = { ok: false, runes: 0, commands: 0, errors: [], warnings: [] };
  const explain = (error: unknown): string =>
    [messageOf(error), (error as CommandError).hint].filter(Boolean).join(" ");

  // It is judged beside the built-in packages alone, whatever project it lies in.
  const outside = { ...context, project: () => Promise.resolve({ root: folder, config: { sites: {} } }) };
  const [opened] = await Promise.allSettled([openWorkbench({ package: path }, outside)]);
  await checkPlugin(path, report).catch((error) => opened.status === "fulfilled" && report.errors.push(explain(error)));
  const pack = opened.status === "fulfilled" ? opened.value.pack : undefined;
  if (opened.status === "fulfilled") await checkRunes(opened.value, pack!, report);
  else if (!report.commands || opened.reason.errorCode === "PACKAGE_INVALID") {
    report.errors.push(explain(opened.reason));
  }

  if (![...Deno.readDirSync(folder)].some(({ name }) => /^readme(\.|$)/i.test(name))) {
    report.errors.push("It has no README.");
  }
  const { version } = readManifest(folder);
  if (!version) report.warnings.push("It has no deno.json or package.json with a version, which a registry needs.");
  else if (pack?.version && pack.version !== version) {
    report.warnings.push(`The package says it is ${pack.version}, and its manifest says ${version}.`);
  }
  return { ...report, name: pack?.name, ok: !report.errors.length };
}
