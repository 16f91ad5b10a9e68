/**
 * A folder on disk as a source, for a Deno program that renders a site itself.
 *
 * ```ts
 * import { folderSource } from "@refrakt/cli/disk";
 * import { createSite } from "@refrakt/refrakt";
 * import { assertStringIncludes } from "@std/assert";
 *
 * const folder = await Deno.makeTempDir();
 * await Deno.writeTextFile(`${folder}/index.md`, "# Hello");
 * const site = await createSite(folderSource(folder));
 * const response = await site.fetch(new Request("http://localhost/"));
 * assertStringIncludes(await response.text(), "Hello");
 * await Deno.remove(folder, { recursive: true });
 * ```
 * @module
 */
import type { Source } from "@refrakt/transform";
import { diskSource, listFiles, locateSite } from "@refrakt/transform/project";
import { disk } from "./file-system.ts";

/**
 * The files that a folder has now, as `refrakt build` would list them: without dotfiles, `node_modules`, built sites
 * and links that lead outside it. It needs permission to read the folder. If it may run git, commits date the pages.
 */
export function folderSource(folder: string | URL): Source {
  const root = disk.resolve(folder instanceof URL ? disk.fromFileUrl(folder) : folder);
  const site = locateSite(disk, { root, config: { sites: {} }, warnings: [] }, {}, root);
  return { ...diskSource(disk, site, listFiles(disk, site).paths), vault: site.config.vault };
}
