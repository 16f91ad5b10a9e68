import type { CommandContext } from "@refrakt/transform/command";
import { lazyImport } from "../lazy-import.ts";
import { chooseSettings, type Settings, type SettingsChoice } from "../project/settings.ts";
import type { RuneInfo } from "./info.ts";
import { runeMarkdown } from "./markdown.ts";
import builtIn from "./built-in.json" with { type: "json" };

export interface ShowInput extends SettingsChoice {
  name: string;
  format?: string;
  example?: boolean;
}

/** One rune's reference: as data for the format `json`, and else as Markdown. */
export async function showRune(input: ShowInput, context: CommandContext): Promise<RuneInfo | string> {
  const settings = await chooseSettings(input, context);
  const { packages, runes, markdoc } = settings.config;
  // Loading every rune takes several times as long as the rest, so a site with just the built-in ones reads a table.
  const tabled = packages || runes || markdoc ? [] : builtIn.runes as unknown as RuneInfo[];
  const found = tabled.find(({ name }) => name === input.name) ?? await lookUp(input.name, settings);
  const info = input.example === false ? { ...found, example: undefined } : found;
  return input.format === "json" ? info : runeMarkdown(info, { universal: builtIn.universal });
}

async function lookUp(name: string, settings: Settings): Promise<RuneInfo> {
  const { catalogOf, referenceFor } = await lazyImport("reference/mod.ts");
  return referenceFor(await catalogOf(settings), name);
}
