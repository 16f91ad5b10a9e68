import { type Command, defineCommand, type JsonSchema } from "@refrakt/transform/command";
import type { GeneratedFile } from "../disk/generated-file.ts";
import { lazyImport } from "../lazy-import.ts";
import type { RuneInfo } from "../reference/info.ts";
import type { DumpInput, ListInput, RuneList } from "../reference/mod.ts";
import type { ShowInput } from "../reference/show.ts";
import { SITE_INPUT } from "./build.ts";

/** The input of a command that needs a site's settings and not its content. */
export const SETTINGS_INPUT: Record<string, JsonSchema> = {
  config: { type: "string", description: "The folder of refrakt.config.json. The default is the project you are in." },
  site: SITE_INPUT.site,
};

/** The input of a command that keeps a file up to date. */
export const CHECK_FILE: JsonSchema = {
  type: "boolean",
  description: "Write nothing, and fail if the file is out of date.",
};

const FORMAT: JsonSchema = {
  type: "string",
  enum: ["markdown", "json"],
  default: "markdown",
  description: "How to print the reference.",
};

/** What became of a generated file, in a sentence. */
export function formatGenerated({ path, status }: GeneratedFile): string {
  if (status === "written") return `Wrote ${path}.`;
  if (status === "current") return `${path} is up to date.`;
  return `${path} is ${status === "stale" ? "out of date" : "missing"}. Run this again without --check to write it.`;
}

/** 1 if a check found the file wanting. */
export function generatedExitCode({ status }: GeneratedFile): number {
  return status === "stale" || status === "missing" ? 1 : 0;
}

/** The runes of a list under their packages. */
export function formatRuneList({ runes }: RuneList): string {
  return [...Map.groupBy(runes, (rune) => rune.package)].map(([owner, own]) => {
    const lines = own.map(({ name, aliases, description }) =>
      `- ${name}${aliases.length ? ` (${aliases.join(", ")})` : ""}${description && ` — ${description}`}`
    );
    return `## ${owner}\n\n${lines.join("\n")}`;
  }).join("\n\n");
}

export const reference: Command = defineCommand<ShowInput & { json?: boolean }, RuneInfo | string>({
  name: "reference",
  description: "Show how to write a rune: its attributes, its content and an example.",
  effect: "reads",
  positionals: ["name"],
  inputSchema: {
    type: "object",
    properties: {
      name: { type: "string", description: "A rune's name, an alias, or a qualified name such as core:hint." },
      format: FORMAT,
      json: { type: "boolean", description: "The same as --format json." },
      example: { type: "boolean", default: true, description: "Leave out the example." },
      ...SETTINGS_INPUT,
    },
    required: ["name"],
  },
  run: async (input, context) =>
    (await lazyImport("reference/show.ts")).showRune(input.json ? { ...input, format: "json" } : input, context),
  format: String,
});

export const referenceList: Command = defineCommand<ListInput, RuneList>({
  name: "reference list",
  description: "List the runes that a site can use.",
  effect: "reads",
  inputSchema: {
    type: "object",
    properties: {
      package: { type: "string", description: "Only this package, by its name or specifier." },
      category: { type: "string", description: "Only this category, such as Layout." },
      format: FORMAT,
      ...SETTINGS_INPUT,
    },
  },
  async run(input, context) {
    const { listRunes, loadCatalog } = await lazyImport("reference/mod.ts");
    return listRunes(await loadCatalog(input, context), input);
  },
  format: formatRuneList,
});

export const referenceDump: Command = defineCommand<DumpInput, GeneratedFile>({
  name: "reference dump",
  description: "Write the whole reference into a file for coding agents. The rest of a Markdown file is kept.",
  effect: "overwrites",
  shortFlags: { o: "output" },
  inputSchema: {
    type: "object",
    properties: {
      output: { type: "string", description: "The file to write. The default is AGENTS.md in the project." },
      format: FORMAT,
      section: { type: "string", default: "## Available Runes", description: "The heading to write under." },
      check: CHECK_FILE,
      ...SETTINGS_INPUT,
    },
  },
  run: async (input, context) => (await lazyImport("reference/mod.ts")).dumpReference(input, context),
  format: formatGenerated,
  exitCode: generatedExitCode,
});
