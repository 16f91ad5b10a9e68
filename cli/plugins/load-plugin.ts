import { CommandError, type Plugin } from "@refrakt/transform/command";
import { dirname, fromFileUrl } from "@std/path";
import { lazyImport } from "../lazy-import.ts";
import { builtInName, findExport, folderNamed, importModule, moduleUrl } from "../modules/import-module.ts";
import { entryOf, readManifest } from "../modules/manifests.ts";

export { builtInName };

type Module = Record<string, unknown>;

function pluginIn(module: Module): Plugin | undefined {
  return findExport<Plugin>(module, ({ namespace, commands }) => namespace && commands) ??
    (module.commands ? { ...module } as unknown as Plugin : findExport<Plugin>(module, ({ commands }) => commands));
}

/** What is wrong with the shape of a plugin, a sentence for each fault. */
export function pluginFaults({ namespace, commands }: Plugin): string[] {
  const faults = /^[a-z][\w-]*$/i.test(namespace ?? "") ? [] : ["namespace must be one word."];
  if (!Array.isArray(commands)) return [...faults, "commands must be a list."];
  for (const [index, command] of (commands as unknown as (Module | undefined)[]).entries()) {
    const { name, description, run, format, handler, inputSchema } = command ?? {};
    const label = typeof name === "string" ? `The command "${name}"` : `commands[${index}]`;
    if (typeof name !== "string" || !name) faults.push(`${label} needs a name.`);
    if (typeof description !== "string") faults.push(`${label} needs a description.`);
    if (run ? typeof run !== "function" || typeof format !== "function" : typeof handler !== "function") {
      faults.push(`${label} needs the functions run and format, or a handler.`);
    }
    if ((run || inputSchema !== undefined) && (typeof inputSchema !== "object" || !inputSchema)) {
      faults.push(`${label} needs a JSON Schema object as its inputSchema.`);
    }
  }
  return faults;
}

function folderOf(specifier: string, root: string): string | undefined {
  const url = moduleUrl(specifier, root);
  return folderNamed(specifier, root) ?? (url.startsWith("file:") ? dirname(fromFileUrl(url)) : undefined);
}

/** The specifiers of a plugin's module and of its `/cli-plugin` export, unless it is on disk and has none. */
export function pluginModules(specifier: string, root: string): string[] {
  const folder = folderOf(specifier, root);
  const subpath = folder ? entryOf(folder, "./cli-plugin") : `${specifier}/cli-plugin`;
  return subpath && builtInName(specifier) !== "plan" ? [specifier, subpath] : [specifier];
}

/** The plugin that a specifier leads to, if any: its module's own commands, or else its `/cli-plugin` export. */
export async function findPlugin(specifier: string, root: string): Promise<Plugin | undefined> {
  const folder = folderOf(specifier, root);
  const [, subpath] = pluginModules(specifier, root);
  const [main] = await Promise.allSettled([importModule(specifier, root, "plugin")]);
  let plugin = main.status === "fulfilled" ? pluginIn(main.value) : undefined;
  // A package may export nothing but its plugin, and one from a registry does not say whether it has one.
  if (
    !plugin && subpath && (main.status === "fulfilled" || !folder || (folderNamed(specifier, root) && !entryOf(folder)))
  ) {
    plugin = await importModule(subpath, root, "plugin").then(pluginIn, (error) => {
      if (folder) throw error;
      return undefined;
    });
  }
  if (!plugin && main.status === "rejected") throw main.reason;
  const version = folderNamed(specifier, root) && readManifest(folder!).version;
  return plugin && { version, ...plugin };
}

/** The built-in rune packages have no commands. Any other name in their scopes is somebody's own package. */
async function isBuiltInRunes(specifier: string): Promise<boolean> {
  const name = builtInName(specifier);
  if (!name) return false;
  const { packageHost } = await lazyImport("modules/package-host.ts");
  return packageHost(".").packages.some((pack) => pack.name === name);
}

/** Loads a plugin that a config names. Throws a `CommandError` that names it. */
export async function loadPlugin(specifier: string, root: string): Promise<Plugin> {
  const plugin = await isBuiltInRunes(specifier) ? undefined : await findPlugin(specifier, root);
  if (!plugin) {
    throw new CommandError("MODULE_FAILED", `The plugin "${specifier}" has no commands, and no /cli-plugin export.`);
  }
  const faults = pluginFaults(plugin);
  if (faults.length) {
    throw new CommandError("MODULE_FAILED", `The plugin "${specifier}" is malformed: ${faults.join(" ")}`);
  }
  return plugin;
}
