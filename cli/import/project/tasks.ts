import { basePathOf, type SiteConfig } from "@refrakt/transform/config";
import { denoConfig } from "../../init/deno-config.ts";
import { quoted } from "../../launcher.ts";
import { asFields } from "../read/values.ts";
import type { NewProject } from "./new-project.ts";

/**
 * The address of a site that was published below a path. The `build` task passes it and the config leaves it out, so
 * that a first try of the new site works at the root of any host.
 */
export function publishedBelow({ baseUrl }: SiteConfig): string | undefined {
  return basePathOf({ baseUrl }) ? baseUrl : undefined;
}

/** Adds `deno.json`, with the tasks that `init` writes. `config` is the old site's. */
export function addTasks({ old, site, files }: NewProject, out: string, config: string): void {
  const settings = denoConfig(out);
  const tasks = asFields(settings.tasks);
  const baseUrl = publishedBelow(site.config);
  if (baseUrl) {
    tasks.build = `${tasks.build} --base-url ${quoted(baseUrl)}`;
    const message = `The site was published at ${baseUrl}, so "deno task build" builds it for there.`;
    const hint = 'To have every command use that address, set "baseUrl" in refrakt.config.json.';
    old.note({ file: config, near: basePathOf({ baseUrl }) }, "setting", message, hint);
  }
  // `deno fmt` damages Markdoc, and would move the lines that snippets name.
  const fmt = { exclude: ["content", "versions", "snippets", "public", "AGENTS.md"] };
  files.set("deno.json", `${JSON.stringify({ ...settings, fmt }, null, 2)}\n`);
}
