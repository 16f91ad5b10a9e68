import type { EngineOptions } from "@refrakt/transform";
import { fromFileUrl, join } from "@std/path";
import { mayRead } from "../disk/paths.ts";
import { localModules } from "../modules/local-modules.ts";
import type { SiteSpec } from "../project/site.ts";
import { VERSION } from "../version.ts";
import { describe } from "./dependencies.ts";
import { digest } from "./digest.ts";
import { sourceStampOf } from "./stamps.ts";

/** The fingerprint of all that pages depend on besides the content: settings, styles, the project's code and ours. */
export function cacheKey(site: SiteSpec, options: EngineOptions): string {
  const { config, drafts, styles, fonts, packages, theme, translations } = options;
  const added = packages.filter(({ specifier, name }) =>
    name === "local" || (specifier && !specifier.includes("@refrakt"))
  );
  return digest(describe([
    [VERSION, Deno.version.deno, ownSources()],
    [config, drafts, styles, fonts?.css, translations],
    // What a module read as it loaded, such as a style sheet, is in these and not in its source.
    [added, config?.theme && theme],
    [...localModules(site)],
  ]));
}

/** Run from a checkout, our code can change while the version stays the same. */
function ownSources(): string[] {
  if (!import.meta.url.startsWith("file:")) return [];
  const stampsIn = (folder: string): string[] =>
    [...Deno.readDirSync(folder)].flatMap(({ name, isDirectory }) =>
      isDirectory ? stampsIn(join(folder, name)) : name + sourceStampOf(join(folder, name))
    );
  const checkout = fromFileUrl(new URL("../..", import.meta.url));
  if (!mayRead(checkout)) return [];
  try {
    return ["transform", "runes", "themes", "plan", "cli"].flatMap((folder) => stampsIn(join(checkout, folder))).sort();
  } catch {
    return [];
  }
}
