import { type CommandContext, CommandError } from "@refrakt/transform/command";
import { checkSite, type SiteConfig } from "@refrakt/transform/config";
import { checkOutVersions, locateSite, requireFolder, siteConfigOf, type SiteSpec } from "@refrakt/transform/project";
import { titleFromName } from "@refrakt/transform/text";
import { basename } from "@std/path";
import { disk } from "../disk/file-system.ts";
import { CONFIG_FILE, findRoot, projectAt } from "./find.ts";

export type { SiteSpec };

/** How a command line picks a site, and the settings it may override. */
export interface SiteChoice {
  dir?: string;
  site?: string;
  baseUrl?: string;
  search?: boolean;
}

/** Finds the site that a command line means. */
export async function chooseSite(
  choice: SiteChoice,
  context: Pick<CommandContext, "cwd" | "resolvePath">,
): Promise<SiteSpec> {
  const { cwd } = context;
  const root = choice.dir ? await context.resolvePath(choice.dir) : findRoot(cwd);
  requireFolder(disk, root, cwd, "Name a folder of Markdown, or a project's folder.");
  const project = await projectAt(root, cwd);
  const { configFile } = project;
  if (configFile && !Object.keys(project.config.sites).length && project.config.plan) {
    throw new CommandError("NO_SITE", "This project has a plan, and no site configured.", {
      hint: `Add "site" to ${CONFIG_FILE}.`,
    });
  }

  const bare: SiteConfig = { siteName: titleFromName(basename(root)), routeRules: [{ pattern: "**", layout: "docs" }] };
  const config = { ...configFile ? {} : bare, ...siteConfigOf(project, choice.site) };
  if (choice.baseUrl !== undefined) config.baseUrl = choice.baseUrl;
  if (choice.search === false) config.search = false;
  const [fault] = checkSite(config);
  if (fault) throw new CommandError("INVALID_ARGUMENTS", `--base-url ${fault.problem}.`, { hint: fault.hint });
  return checkOutVersions(disk, locateSite(disk, project, config, cwd), cwd);
}
