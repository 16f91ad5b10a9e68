import { CommandError } from "@refrakt/transform/command";
import { messageOf } from "@refrakt/transform/text";
import { existsSync } from "@std/fs";
import { fromFileUrl, isAbsolute, join, resolve, toFileUrl } from "@std/path";
import { stripVTControlCharacters } from "node:util";
import { mayRead } from "../disk/paths.ts";
import { denoResolves, importMapped, mapSpecifier, missingImports } from "./import-map.ts";
import { entryOf } from "./manifests.ts";

export { builtInName, findExport } from "@refrakt/transform/project";

const SPECIFIERS = "Name a path that starts with ./, a jsr:, npm: or https: specifier, or an entry of your import map.";

/** Whether a specifier is a path, as opposed to a name or a URL. */
export function isPath(specifier: string): boolean {
  return /^\.{1,2}([\\/]|$)/.test(specifier) || isAbsolute(specifier);
}

function isFolder(path: string): boolean {
  return mayRead(path) && existsSync(path, { isDirectory: true });
}

/** The folder that a specifier names, if it does: by path, through the import map, or in `node_modules`. */
export function folderNamed(specifier: string, root: string): string | undefined {
  const mapped = mapSpecifier(missingImports(root), specifier) ?? specifier;
  const path = isPath(mapped)
    ? resolve(root, mapped)
    : mapped.startsWith("file:")
    ? fromFileUrl(mapped)
    : !mapped.includes(":") && join(root, "node_modules", mapped);
  return path && isFolder(path) ? path : undefined;
}

/** What to import for a specifier in a config. A path is relative to the project, and a folder means its entry. */
export function moduleUrl(specifier: string, root: string): string {
  const folder = folderNamed(specifier, root);
  const path = (folder && entryOf(folder)) ?? (isPath(specifier) ? resolve(root, specifier) : undefined);
  return path ? toFileUrl(path).href : mapSpecifier(missingImports(root), specifier) ?? specifier;
}

/** Imports a module that a config names. `kind` says what it is for, if that fails. */
export async function importModule(specifier: string, root: string, kind: string): Promise<Record<string, unknown>> {
  const failure = (reason: string, hint?: string): CommandError =>
    new CommandError("MODULE_FAILED", `Cannot load the ${kind} "${specifier}": ${reason}`, { hint });
  const url = moduleUrl(specifier, root);
  const folder = folderNamed(specifier, root);
  if (folder && !entryOf(folder)) {
    throw failure("its folder has no entry module.", 'Add a mod.ts or an index.ts, or "exports" in its deno.json.');
  }
  if (url.startsWith("file:") && mayRead(fromFileUrl(url)) && !existsSync(fromFileUrl(url))) {
    throw failure(`there is no file ${fromFileUrl(url)}.`, "A path is relative to refrakt.config.json.");
  }
  if (!URL.canParse(url) && !denoResolves(url)) {
    throw failure("it is not in the import map, or in node_modules.", SPECIFIERS);
  }
  try {
    return await importMapped(url, [...folder ? missingImports(folder) : [], ...missingImports(root)]);
  } catch (error) {
    const [reason] = stripVTControlCharacters(messageOf(error)).split("\n");
    const trace = stripVTControlCharacters((error as Error | undefined)?.stack ?? "");
    const place = /file:\/\/\S+?:\d+(?=:\d)/.exec(trace)?.[0];
    const isTheirs = url.startsWith("file:") && place && !place.startsWith(new URL("..", import.meta.url).href);
    throw failure(reason, isTheirs ? `See ${fromFileUrl(place)}.` : SPECIFIERS);
  }
}
