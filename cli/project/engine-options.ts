import { lumina } from "@refrakt/themes";
import type { EngineOptions } from "@refrakt/transform";
import { resolveEngineOptions } from "@refrakt/transform/project";
import { resolve } from "@std/path";
import { readNpmFile } from "../modules/npm-file.ts";
import { packageHost } from "../modules/package-host.ts";
import type { SiteSpec } from "./site.ts";

/**
 * Loads all that a site's config names, with Deno's imports. The adapters do the same with Node's. `onRead` is told of
 * each style sheet, font and picture that this reads.
 */
export async function loadEngineOptions(
  { root, config, drafts }: Pick<SiteSpec, "root" | "config" | "drafts">,
  onRead?: (path: string) => void,
): Promise<EngineOptions> {
  const options = await resolveEngineOptions(config, {
    ...packageHost(root),
    theme: lumina,
    readFile(path) {
      onRead?.(resolve(root, path));
      return Deno.readFile(resolve(root, path));
    },
    readPackageFile: (specifier, path) => readNpmFile(specifier, path, root),
  });
  return { ...options, drafts };
}
