import { lumina } from "@refrakt/themes";
import type { EngineOptions } from "@refrakt/transform";
import { resolveEngineOptions } from "@refrakt/transform/project";
import { resolve } from "@std/path";
import { readNpmFile } from "../modules/npm-file.ts";
import { packageHost } from "../modules/package-host.ts";
import type { SiteSpec } from "./site.ts";

/** Loads all that a site's config names, with Deno's imports. The adapters do the same with Node's. */
export async function loadEngineOptions(
  { root, config, drafts }: Pick<SiteSpec, "root" | "config" | "drafts">,
): Promise<EngineOptions> {
  const options = await resolveEngineOptions(config, {
    ...packageHost(root),
    theme: lumina,
    readFile: (path) => Deno.readFile(resolve(root, path)),
    readPackageFile: (specifier, path) => readNpmFile(specifier, path, root),
  });
  return { ...options, drafts };
}
