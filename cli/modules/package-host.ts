import { plan } from "@refrakt/plan";
import { builtInPackages } from "@refrakt/runes";
import type { PackageHost } from "@refrakt/transform/project";
import { importModule } from "./import-module.ts";
import { packageFiles } from "./package-files.ts";

/** Loads a project's packages with Deno's imports. */
export function packageHost(root: string): PackageHost {
  return {
    packages: [...builtInPackages, plan],
    importModule: (specifier, kind) => importModule(specifier, root, kind),
    packageFiles: (specifier) => packageFiles(specifier, root).files,
  };
}
