// Writes the files that come from definitions: `deno task docs:generate [--check]`.
import { plan } from "@refrakt/plan";
import planPlugin from "@refrakt/plan/cli-plugin";
import { builtInPackages } from "@refrakt/runes";
import { type Catalog, mergePackages, UNIVERSAL_ATTRIBUTES } from "@refrakt/transform";
import type { Command } from "@refrakt/transform/command";
import { CONFIG_SCHEMA } from "@refrakt/transform/config";
import { existsSync } from "@std/fs";
import { dirname, fromFileUrl, join } from "@std/path";
import { COMMANDS } from "../cli/commands/mod.ts";
import { referenceFor } from "../cli/reference/info.ts";
import { commandsPage } from "./docs/commands-page.ts";
import { frontmatterPage, settingsPage } from "./docs/reference-pages.ts";
import { runePages } from "./docs/rune-pages.ts";

const CATALOG = "docs/runes";
/** All that is in these folders is generated, so anything else there is stale. */
const FOLDERS = [CATALOG, "docs/reference"];

/** The generated files, as text by path from the top of the repository. */
export function generatedFiles(): Record<string, string> {
  const catalog = mergePackages([...builtInPackages, plan]);
  const pages = Object.entries(runePages(catalog));
  const planCommands = (planPlugin.commands as Command[]).map((command) => ({
    ...command,
    name: `plan ${command.name}`,
  }));
  const schema = { $schema: "http://json-schema.org/draft-07/schema#", title: "refrakt.config.json", ...CONFIG_SCHEMA };
  return {
    ...Object.fromEntries(pages.map(([path, text]) => [`${CATALOG}/${path}`, text])),
    "docs/reference/settings.md": settingsPage(),
    "docs/reference/front-matter.md": frontmatterPage(),
    "docs/cli.md": commandsPage([...COMMANDS, ...planCommands]),
    "cli/reference/built-in.json": referenceTable(catalog),
    // Editors read these two to allow what the config's reader allows.
    "refrakt.config.schema.json": `${
      JSON.stringify({ ...schema, allowComments: true, allowTrailingCommas: true }, null, 2)
    }\n`,
  };
}

/** What `refrakt reference <name>` reads in place of loading the built-in runes. One rune a line, for small diffs. */
function referenceTable(catalog: Catalog): string {
  const runes = [...catalog.runes.keys()].map((name) => JSON.stringify(referenceFor(catalog, name)));
  return `{"universal":${JSON.stringify(Object.keys(UNIVERSAL_ATTRIBUTES))},"runes":[\n${runes.join(",\n")}\n]}\n`;
}

function filesIn(root: string, folder: string): string[] {
  if (!existsSync(join(root, folder))) return [];
  return [...Deno.readDirSync(join(root, folder))]
    .flatMap(({ name, isDirectory }) => isDirectory ? filesIn(root, `${folder}/${name}`) : `${folder}/${name}`);
}

/** Brings the generated files below a folder up to date, or with `check` leaves them. Gives those that differed. */
export function generate(root: string, check: boolean): string[] {
  const files = generatedFiles();
  const textAt = (path: string): string | undefined =>
    existsSync(join(root, path)) ? Deno.readTextFileSync(join(root, path)).replaceAll("\r\n", "\n") : undefined;
  const found = FOLDERS.flatMap((folder) => filesIn(root, folder));
  const stale = [...new Set([...Object.keys(files), ...found])].filter((path) => textAt(path) !== files[path]);
  for (const path of check ? [] : stale) {
    Deno.mkdirSync(dirname(join(root, path)), { recursive: true });
    if (path in files) Deno.writeTextFileSync(join(root, path), files[path]);
    else Deno.removeSync(join(root, path));
  }
  return stale;
}

if (import.meta.main) {
  const check = Deno.args[0] === "--check";
  if (Deno.args.length > Number(check)) {
    console.error("Usage: deno task docs:generate [--check]");
    Deno.exit(2);
  }
  const stale = generate(fromFileUrl(new URL("..", import.meta.url)), check);
  if (check && stale.length) {
    console.error(`These are out of date. Run "deno task docs:generate".\n  ${stale.join("\n  ")}`);
    Deno.exit(1);
  }
  console.log(stale.length ? `Updated ${stale.length} files.` : "The generated files are up to date.");
}
