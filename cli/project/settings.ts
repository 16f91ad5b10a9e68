import { type CommandContext, CommandError, type Project } from "@refrakt/transform/command";
import type { SiteConfig } from "@refrakt/transform/config";
import { siteConfigOf } from "@refrakt/transform/project/site";
import { basename, dirname } from "@std/path";
import { CONFIG_FILE, projectAt } from "./find.ts";

/** How a command that needs no content picks a site. */
export interface SettingsChoice {
  config?: string;
  site?: string;
}

/** A site's settings, and the folder that their paths start from. */
export interface Settings {
  root: string;
  config: SiteConfig;
}

/** The project that `--config` names by its folder or its file, or else the one that the command runs in. */
export async function chooseProject(config: string | undefined, context: CommandContext): Promise<Project> {
  if (!config) return context.project();
  const named = await context.resolvePath(config);
  const project = await projectAt(basename(named) === CONFIG_FILE ? dirname(named) : named, context.cwd);
  if (project.configFile) return project;
  throw new CommandError("CONFIG_NOT_FOUND", `There is no ${CONFIG_FILE} at ${config}.`, {
    hint: "Give --config the folder that holds it.",
  });
}

/** A site's settings. Outside a project they are the defaults, with every built-in package. */
export async function chooseSettings(
  choice: SettingsChoice,
  context: CommandContext,
): Promise<Settings> {
  const project = await chooseProject(choice.config, context);
  return { root: project.root, config: siteConfigOf(project, choice.site) };
}
