import { CommandError } from "@refrakt/transform/command";
import { locateSite, readProject, siteConfigOf, type SiteSpec } from "@refrakt/transform/project";
import { disk } from "./file-system.ts";

/** Picks a site. */
export interface SiteOptions {
  /** The default is `./refrakt.config.json`. Without that file, the site is the folder `content`. */
  configPath?: string;
  /** Which site, in a project that has several. */
  site?: string;
}

/** Where a site's config file is, or would be. */
export function configFileOf({ configPath = "refrakt.config.json" }: SiteOptions, cwd: string): string {
  return disk.resolve(cwd, configPath);
}

/** Finds the site that some options mean. A fault in its settings is a `CommandError`. */
export function chooseSite(options: SiteOptions, cwd: string): SiteSpec {
  const configFile = configFileOf(options, cwd);
  if (options.configPath && !disk.stat(configFile)) {
    throw new CommandError("CONFIG_INVALID", `configPath names ${configFile}, which does not exist.`);
  }
  const project = readProject(disk, configFile, cwd);
  // A framework's project is never itself the content.
  return locateSite(
    disk,
    { ...project, configFile },
    { contentDir: "content", ...siteConfigOf(project, options.site) },
    cwd,
  );
}
