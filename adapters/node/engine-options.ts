import type { EngineOptions, RunePackage, Theme } from "@refrakt/transform";
import { CommandError } from "@refrakt/transform/command";
import { resolveEngineOptions, type SiteSpec } from "@refrakt/transform/project";
import { messageOf } from "@refrakt/transform/text";
import { readFile } from "node:fs/promises";
import { resolve } from "node:path";
import { modules } from "../virtual/built-in.ts";
import { createModuleLoader } from "./modules.ts";

/** Loads all that a site's config names. `onRead` is told of each of the project's files that this reads. */
export function loadProjectOptions(project: SiteSpec, onRead?: (path: string) => void): Promise<EngineOptions> {
  const loader = createModuleLoader(project.configFile!, onRead);
  return resolveEngineOptions(project.config, {
    packages: [
      ...modules["@refrakt/runes"].builtInPackages as RunePackage[],
      modules["@refrakt/plan"].plan as RunePackage,
    ],
    theme: modules["@refrakt/themes"].lumina as Theme,
    async importModule(specifier, kind) {
      try {
        return await loader.import(specifier);
      } catch (error) {
        const reason = messageOf(error).split("\n")[0];
        throw new CommandError("MODULE_FAILED", `Cannot load the ${kind} "${specifier}": ${reason}`, {
          hint: "Name a path that starts with ./, or a package that is installed in the project.",
        });
      }
    },
    packageFiles: loader.packageFiles,
    readFile(path) {
      onRead?.(resolve(project.root, path));
      return readFile(resolve(project.root, path));
    },
  });
}
