import { join } from "@std/path";
import type { SiteSpec } from "../project/site.ts";
import { builtInName, folderNamed, moduleUrl } from "./import-module.ts";
import { moduleGraph } from "./module-graph.ts";
import { packageFiles } from "./package-files.ts";

/** Files that decide which version of a dependency is loaded. */
const DEPENDENCY_FILES = ["deno.json", "deno.jsonc", "deno.lock", "package.json", "package-lock.json"];

/** The text of each module on disk that a site's config names, and of all that those import, by path. */
export function localModules({ root, config }: Pick<SiteSpec, "root" | "config">): Map<string, string> {
  const named = [config.theme, config.markdoc, ...config.packages ?? [], ...Object.values(config.runes?.local ?? {})];
  const own = named.filter((specifier) => specifier !== undefined).filter((specifier) =>
    // A package of the project's may have a name like those of the built-in ones.
    !builtInName(specifier) || folderNamed(specifier, root)
  );
  if (!own.length) return new Map();
  const entries = [
    ...own.map((specifier) => moduleUrl(specifier, root)),
    ...DEPENDENCY_FILES.map((name) => `./${name}`),
  ];
  const { texts } = moduleGraph(entries, (specifier) => moduleUrl(specifier, root));
  for (const specifier of own.filter((specifier) => config.packages?.includes(specifier))) {
    const { folder, files } = packageFiles(specifier, root);
    for (const [path, text] of Object.entries(files)) texts.set(join(folder, path), text);
  }
  return texts;
}
