import { type Catalog, type CatalogRune, mergePackages, type RunePackage } from "@refrakt/transform";
import { type CommandContext, CommandError } from "@refrakt/transform/command";
import { absentRunes, builtInName, builtInSpecifier, resolvePackages } from "@refrakt/transform/project";
import { didYouMean, lookup } from "@refrakt/transform/text";
import { isPath } from "../modules/import-module.ts";
import { packageHost } from "../modules/package-host.ts";
import { chooseSettings, type Settings, type SettingsChoice } from "../project/settings.ts";

/** The runes of a site, merged as a build merges them. It loads no theme and no highlighter. */
export async function catalogOf({ root, config }: Settings): Promise<Catalog> {
  return mergePackages(await resolvePackages(config, packageHost(root)), config.runes);
}

/** The runes of the site that a command's input means. */
export async function loadCatalog(choice: SettingsChoice, context: CommandContext): Promise<Catalog> {
  return catalogOf(await chooseSettings(choice, context));
}

/** What a package is called in the reference: its specifier, or its name if it is the project's own. */
export function labelOf({ name, specifier }: RunePackage): string {
  if (name === "local" || (specifier && isPath(specifier))) return name;
  return specifier ?? builtInSpecifier(name);
}

/** The package that a name or a specifier means, if the site has it. */
export function packageNamed(packages: readonly RunePackage[], named: string): RunePackage | undefined {
  const name = builtInName(named)?.replace(/^runes$/, "core") ?? named;
  return packages.find((pack) => pack.name === name || pack.specifier === named);
}

/** The rune that a tag name, an alias or a qualified name means. Throws if there is none. */
export function runeNamed(catalog: Catalog, name: string): CatalogRune {
  const rune = catalog.find(name);
  if (rune) return rune;
  const absent = lookup(absentRunes(packageHost(".").packages, catalog.packages), name);
  const qualified = [...catalog.runes.values()].map((each) => `${each.package}:${each.name}`);
  const hint = absent
    ? `Add "${absent}" to "packages" in refrakt.config.json.`
    : didYouMean(name, [...catalog.tags.keys(), ...qualified]) ?? 'Run "refrakt reference list" to see them all.';
  throw new CommandError("RUNE_NOT_FOUND", `There is no rune "${name}" in this site.`, { hint, exitCode: 1 });
}
