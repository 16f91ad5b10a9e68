// Deno reads one config, which is Refrakt's own when the CLI is installed or run from a checkout.
// The project's import map is then applied here.
import { dirname, join, toFileUrl } from "@std/path";
import { readManifest } from "./manifests.ts";
import { completedUrl, isLibrary, moduleGraph } from "./module-graph.ts";

type ImportMap = [name: string, target: string][];

/** What this thread has added to Deno's way of resolving. */
let applied: { map: ImportMap; deregister(): void } | undefined;
let turn: Promise<unknown> = Promise.resolve();

/** What Deno makes of a name by its own config, if anything. */
export function denoResolves(name: string): string | undefined {
  try {
    const url = import.meta.resolve(name);
    // Once hooked, Deno takes an unknown name for a path beside this module.
    const isOurDoing = applied && (mapSpecifier(applied.map, name) || url === new URL(name, import.meta.url).href);
    return isOurDoing ? undefined : url;
  } catch {
    return undefined;
  }
}

/** The entries of a folder's import map that the running Deno lacks, longest name first. */
export function missingImports(folder: string): ImportMap {
  const { imports, importMap } = readManifest(folder, ["deno.json", "deno.jsonc"]);
  const base = importMap ? dirname(join(folder, importMap)) : folder;
  return Object.entries(imports ?? (importMap && readManifest(folder, [importMap]).imports) ?? {})
    .filter(([, target]) => typeof target === "string")
    .map(([name, target]): ImportMap[0] => [
      name,
      /^[./]/.test(target) ? new URL(target, toFileUrl(join(base, "/"))).href : target,
    ])
    .filter(([name, target]) => {
      const known = denoResolves(name);
      // A library that both have is shared, so that there is one engine and one Markdoc.
      return known === undefined || (target.startsWith("file:") && known !== target && !name.startsWith("@refrakt/"));
    })
    .sort(([a], [b]) => b.length - a.length);
}

/** What an import map makes of a specifier, if it has an entry for it. */
export function mapSpecifier(map: ImportMap, specifier: string): string | undefined {
  const [name, target] =
    map.find(([name, target]) =>
      specifier === name || (name.endsWith("/") && specifier.startsWith(name)) ||
      (/^(npm|jsr):/.test(target) && specifier.startsWith(`${name}/`))
    ) ?? [];
  return name && target + specifier.slice(name.length);
}

async function hookIn(map: ImportMap): Promise<void> {
  const { registerHooks } = await import("node:module");
  const hooks = registerHooks({
    resolve(specifier, context, next) {
      const mapped = isLibrary(context.parentURL ?? "") ? undefined : mapSpecifier(map, specifier);
      return next(mapped ?? completedUrl(specifier, context.parentURL) ?? specifier, context);
    },
    // Without a load hook, Deno follows a module's imports itself and never asks the hook above.
    load(url, context, next) {
      const loaded = next(url, context);
      // Deno would otherwise run a JSON file that a library requires as a script.
      return url.endsWith(".json") ? { ...loaded, format: "json" } : loaded;
    },
  });
  applied = { map, deregister: () => hooks.deregister() };
}

/** Imports a module with an import map. Hooks change every later import, so they are only added if it needs them. */
export function importMapped(url: string, map: ImportMap): Promise<Record<string, unknown>> {
  const mapped = (specifier: string): string => mapSpecifier(map, specifier) ?? specifier;
  const loading = turn.then(async () => {
    const { specifiers: [...specifiers], isLoose } = moduleGraph([url], mapped);
    if (applied || isLoose || specifiers.some((specifier) => mapSpecifier(map, specifier))) {
      // Deno installs nothing while it is hooked, so what comes from elsewhere is loaded first.
      applied?.deregister();
      const remote = specifiers.map(mapped).filter((specifier) => /^(npm|jsr|https?):/.test(specifier));
      await Promise.allSettled(remote.map((specifier) => import(specifier)));
      await hookIn([...new Map([...applied?.map ?? [], ...map])].sort(([a], [b]) => b.length - a.length));
    }
    return import(url);
  });
  turn = loading.catch(() => {});
  return loading;
}
