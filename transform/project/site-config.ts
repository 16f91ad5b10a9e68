/**
 * Picks a site of a project and loads nothing else, so that quick commands can use it. It may change in any release.
 * @module
 */
import type { ProjectConfig, SiteConfig } from "../config/types.ts";
import { CommandError } from "../text/command-error.ts";
import { lookup } from "../text/names.ts";
import { didYouMean } from "../text/suggest.ts";

/** The settings of the site with a name, or of the only one. A project that sets up none gets the defaults. */
export function siteConfigOf({ config: { sites } }: { config: ProjectConfig }, name: string | undefined): SiteConfig {
  const names = Object.keys(sites);
  const listed = `The sites are: ${names.join(", ")}.`;
  if (name === undefined) {
    if (names.length > 1) {
      throw new CommandError("SITE_REQUIRED", `This project has several sites: ${names.join(", ")}.`, {
        hint: "Name one with --site, or with an adapter's site option.",
      });
    }
    return sites[names[0]] ?? {};
  }
  const site = lookup(sites, name);
  if (site) return site;
  const hint = names.length
    ? [didYouMean(name, names), listed].filter(Boolean).join(" ")
    : 'Name sites under "sites" in refrakt.config.json.';
  throw new CommandError("SITE_NOT_FOUND", `There is no site "${name}".`, { hint });
}
