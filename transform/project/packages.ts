import { builtInName, builtInSpecifier, findExport } from "../config/specifiers.ts";
import type { SiteConfig } from "../config/types.ts";
import type { RunePackage } from "../contract/package.ts";
import type { Rune } from "../contract/rune.ts";
import { CommandError } from "../text/command-error.ts";
import { kebabCase } from "../text/names.ts";
import { closest } from "../text/suggest.ts";
import { isRecord } from "../text/records.ts";
import { isRuneLike, packageFaults } from "./check-package.ts";
import type { PackageHost } from "./host.ts";
import { withPackageFiles } from "./package-files.ts";

const MARKDOC_PARTS = ["tags", "nodes", "functions", "variables"] as const;

/** Loads the packages that a site's config names, then its local runes and its Markdoc module as two more. */
export async function resolvePackages(config: SiteConfig, host: PackageHost): Promise<RunePackage[]> {
  const local = Object.entries(config.runes?.local ?? {});
  const loaded = await Promise.all([
    ...host.packages.filter(({ name }) => name === "core" || !config.packages),
    ...[...new Set(config.packages)].map((specifier) => loadPackage(specifier, host)),
    ...local.length ? [loadLocalRunes(local, host)] : [],
    ...config.markdoc ? [loadMarkdoc(config.markdoc, host)] : [],
  ]);
  return [...Map.groupBy(loaded, ({ name }) => name).values()].map(([first, ...others]) => {
    const rival = others.find(({ runes }) => runes !== first.runes);
    if (!rival) return first;
    const both = [first, rival].map(({ name, specifier }) => `"${specifier ?? name}"`).join(" and ");
    throw new CommandError("MODULE_FAILED", `The packages ${both} are both named "${first.name}".`, {
      hint: "Keep one of them, or give one another name.",
    });
  });
}

/** For each tag name in a built-in package that a site leaves out, the specifier that would add it. */
export function absentRunes(builtIn: readonly RunePackage[], used: readonly RunePackage[]): Record<string, string> {
  return Object.fromEntries(
    builtIn.filter(({ name }) => !used.some((pack) => pack.name === name)).flatMap((pack) =>
      (pack.runes as Rune[]).flatMap(({ name, aliases = [] }) => [name, ...aliases])
        .map((tag) => [tag, builtInSpecifier(pack.name)])
    ),
  );
}

/** Loads one package, built in or not. */
export async function loadPackage(specifier: string, host: PackageHost): Promise<RunePackage> {
  const builtIn = host.packages.find(({ name }) => name === builtInName(specifier));
  if (builtIn) return { ...builtIn, specifier };
  const module = await host.importModule(specifier, "package").catch((error: CommandError) => {
    const names = host.packages.map(({ name }) => name);
    const meant = builtInName(specifier) ?? /^\w+$/.exec(specifier)?.[0] ?? "";
    const near = closest(meant, names);
    if (!near) throw error;
    throw new CommandError("MODULE_FAILED", error.message, { hint: `Did you mean "${builtInSpecifier(near)}"?` });
  });
  const found = findExport<RunePackage>(module, (value) => value.name && value.runes && !("layouts" in value)) ??
    findExport<RunePackage>(module, (value) => value.runes ?? value.extends ?? value.pipeline ?? value.tags);
  if (!found) {
    throw new CommandError("MODULE_FAILED", `"${specifier}" exports no rune package.`, {
      hint: 'Export an object with a name and runes. A single rune goes under "runes.local" in the config.',
    });
  }
  const pack = checked({ runes: [], ...found as object, specifier }, `The package "${specifier}"`);
  return withPackageFiles(pack, host.packageFiles?.(specifier) ?? {});
}

async function loadLocalRunes(local: [string, string][], host: PackageHost): Promise<RunePackage> {
  const tables = await Promise.all(local.map(async ([name, specifier]) => {
    const module = await host.importModule(specifier, "local rune");
    const exported = Object.entries(module).filter(([, value]) => isRuneLike(value)) as [string, Rune][];
    const [, rune] = exported.find(([key, value]) => value.name === name || kebabCase(key) === name) ??
      exported.find(([key]) => key === "default") ?? exported.find(([, value]) => !value.parent) ?? [];
    if (!rune) {
      throw new CommandError("MODULE_FAILED", `"${specifier}" exports no rune for runes.local.${name}.`, {
        hint: "Export a defineRune result, a package entry or a Markdoc schema.",
      });
    }
    const children = exported.map(([, child]) => child).filter(({ parent }) => parent && parent === rune.name);
    const runes = Object.fromEntries([
      [name, rune],
      ...children.map((child) => [child.name, { ...child, parent: name }]),
    ]);
    return checked({ name: "local", runes }, `The local rune "${specifier}"`).runes;
  }));
  return { name: "local", displayName: "Local", runes: Object.assign({}, ...tables) };
}

async function loadMarkdoc(specifier: string, host: PackageHost): Promise<RunePackage> {
  const module = await host.importModule(specifier, "Markdoc module");
  const config = [module, module.default, ...Object.values(module)].filter(isRecord)
    .find((value) => MARKDOC_PARTS.some((part) => value[part]));
  if (!config) {
    throw new CommandError("MODULE_FAILED", `"${specifier}" exports no Markdoc config.`, {
      hint: `Export any of ${MARKDOC_PARTS.join(", ")}, by name or as the default export's fields.`,
    });
  }
  const parts = Object.fromEntries(MARKDOC_PARTS.map((part) => [part, config[part] && { ...config[part] }]));
  const pack = { name: "markdoc", displayName: "Markdoc tags", runes: [], specifier, ...parts };
  return checked(pack, `The Markdoc module "${specifier}"`);
}

function checked(pack: Partial<RunePackage>, subject: string): RunePackage {
  const faults = packageFaults(pack);
  if (!faults.length) return pack as RunePackage;
  throw new CommandError("PACKAGE_INVALID", [`${subject} is malformed:`, ...faults].join("\n  "));
}
