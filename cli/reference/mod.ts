// The code behind `refrakt reference`. The whole of it as Markdown is `referenceMarkdown(buildReference(catalog))`.
import type { Catalog } from "@refrakt/transform";
import { type CommandContext, CommandError } from "@refrakt/transform/command";
import { didYouMean } from "@refrakt/transform/text";
import { join } from "@std/path";
import { type GeneratedFile, generateFile } from "../disk/generated-file.ts";
import { chooseSettings, type SettingsChoice } from "../project/settings.ts";
import { catalogOf, labelOf, loadCatalog, packageNamed } from "./catalog.ts";
import { buildReference, referenceFor, type RuneInfo } from "./info.ts";
import { referenceMarkdown } from "./markdown.ts";
import { DEFAULT_SECTION, withSection } from "./section.ts";

export { buildReference, catalogOf, loadCatalog, referenceFor, referenceMarkdown };

export interface ListInput extends SettingsChoice {
  package?: string;
  category?: string;
}

export interface DumpInput extends SettingsChoice {
  output?: string;
  format?: string;
  section?: string;
  check?: boolean;
}

export interface RuneList {
  runes: Pick<RuneInfo, "name" | "aliases" | "package" | "description">[];
}

function unknown(kind: string, name: string, known: string[]): CommandError {
  const hint = didYouMean(name, known) ?? `It has: ${[...new Set(known)].join(", ")}.`;
  return new CommandError("INVALID_ARGUMENTS", `This site has no ${kind} "${name}".`, { hint });
}

/** Every tag of a site, or those of one package or category. */
export function listRunes(catalog: Catalog, { package: named, category }: ListInput = {}): RuneList {
  const all = buildReference(catalog).runes;
  const pack = named === undefined ? undefined : packageNamed(catalog.packages, named);
  if (named !== undefined && !pack) throw unknown("package", named, catalog.packages.map(({ name }) => name));
  const isInCategory = (rune: RuneInfo): boolean =>
    !category || rune.category?.toLowerCase() === category.toLowerCase();
  if (!all.some(isInCategory)) throw unknown("category", category!, all.flatMap((rune) => rune.category ?? []));
  return {
    runes: all.filter((rune) => isInCategory(rune) && (!pack || rune.package === labelOf(pack)))
      .map(({ name, aliases, package: owner, description }) => ({ name, aliases, package: owner, description })),
  };
}

/** Writes the whole reference into a file, or checks that the file has it. */
export async function dumpReference(input: DumpInput, context: CommandContext): Promise<GeneratedFile> {
  const { output, section = DEFAULT_SECTION, check } = input;
  const isJson = input.format === "json";
  if (isJson && (!output || /\.md$/i.test(output))) {
    throw new CommandError("INVALID_ARGUMENTS", "JSON replaces its whole file, so it needs one of its own.", {
      hint: "Name one, as in --output runes.json.",
    });
  }
  const reference = buildReference(await loadCatalog(input, context));
  const path = await context.resolvePath(output ?? join((await chooseSettings(input, context)).root, "AGENTS.md"));
  const generate = (old: string | undefined): string =>
    isJson
      ? `${JSON.stringify(reference, null, 2)}\n`
      : withSection(old, section, (level) => referenceMarkdown(reference, level));
  return generateFile(path, generate, { check, cwd: context.cwd });
}
