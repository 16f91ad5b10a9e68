import type { EngineOptions, RunePackage, Theme } from "@refrakt/transform";
import { CommandError } from "@refrakt/transform/command";
import { resolveEngineOptions, type SiteSpec } from "@refrakt/transform/project";
import { messageOf } from "@refrakt/transform/text";
import { existsSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { createRequire } from "node:module";
import { resolve } from "node:path";
import { modules } from "../virtual/built-in.ts";
import { createModuleLoader } from "./modules.ts";
import { bareSpecifier } from "./package-file.ts";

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
    async readPackageFile(specifier, path) {
      const name = bareSpecifier(specifier.replace(/^(npm:)?/, "npm:"));
      const folders = createRequire(project.configFile!).resolve.paths(name) ?? [];
      const folder = folders.find((each) => existsSync(resolve(each, name)));
      if (!folder) throw new Error("it is not in node_modules.");
      return await readFile(resolve(folder, name, path));
    },
    readFile(path) {
      onRead?.(resolve(project.root, path));
      return readFile(resolve(project.root, path));
    },
  });
}
