import { type CatalogRune, type EngineOptions, mergePackages, type RunePackage } from "@refrakt/transform";
import type { CommandContext } from "@refrakt/transform/command";
import { loadPackage } from "@refrakt/transform/project";
import { createEngine, type Engine } from "@refrakt/transform/stages";
import { existsSync } from "@std/fs";
import { resolve } from "@std/path";
import { isPath, moduleUrl } from "../modules/import-module.ts";
import { packageHost } from "../modules/package-host.ts";
import { loadEngineOptions } from "../project/engine-options.ts";
import { chooseSettings, type SettingsChoice } from "../project/settings.ts";
import { packageNamed, runeNamed } from "../reference/catalog.ts";

/** What to inspect with, beyond the site's own settings. */
export interface WorkbenchChoice extends SettingsChoice {
  package?: string;
  theme?: string;
  /** A name that must mean a rune, even one that lost its tag name to another. */
  rune?: string;
}

/** An engine to try runes in. */
export interface Workbench {
  engine: Engine;
  /** The package that was asked for. */
  pack?: RunePackage;
  /** The rune that was asked for, or else the package's runes and those it extends, or else all. */
  runes: CatalogRune[];
}

/** On a command line, a path starts from the current folder and needs no `./`. */
function specifierOf(typed: string, cwd: string): string {
  return isPath(typed) || existsSync(resolve(cwd, typed)) ? resolve(cwd, typed) : typed;
}

/** Opens a site's engine without a highlighter, whose spans would hide a rune's own markup. */
export async function openWorkbench(choice: WorkbenchChoice, context: CommandContext): Promise<Workbench> {
  const { root, config } = await chooseSettings(choice, context);
  const theme = choice.theme && specifierOf(choice.theme.replace(/^base$/, "lumina"), context.cwd);
  const options: EngineOptions = await loadEngineOptions({ root, config: { ...config, theme: theme ?? config.theme } });
  let { packages } = options;
  const prefer = { ...config.runes?.prefer };

  let pack = choice.package === undefined ? undefined : packageNamed(packages, choice.package);
  if (choice.package !== undefined && !pack) {
    const host = packageHost(root);
    const specifier = specifierOf(choice.package, context.cwd);
    const url = moduleUrl(specifier, root);
    pack = packages.find((each) => each.specifier && moduleUrl(each.specifier, root) === url) ??
      packageNamed(host.packages, choice.package) ?? await loadPackage(specifier, host);
    packages = [...packages.filter(({ name }) => name !== pack!.name), pack];
  }
  if (pack) { for (const name of mergePackages([pack]).runes.keys()) prefer[name] = pack.name; }

  const open = (): Engine =>
    createEngine({
      ...options,
      packages,
      highlighter: undefined,
      config: { ...config, runes: { ...config.runes, prefer } },
    });
  let engine = open();
  if (choice.rune === undefined) {
    const isInPack = (rune: CatalogRune): boolean =>
      rune.package === pack!.name || Object.keys(pack!.extends ?? {}).some((tag) => engine.catalog.find(tag) === rune);
    return { engine, pack, runes: [...engine.catalog.runes.values()].filter((rune) => !pack || isInPack(rune)) };
  }
  const rune = runeNamed(engine.catalog, choice.rune);
  if (engine.catalog.runes.get(rune.name) !== rune) {
    prefer[rune.name] = rune.package;
    engine = open();
  }
  return { engine, pack, runes: [engine.catalog.runes.get(rune.name)!] };
}
