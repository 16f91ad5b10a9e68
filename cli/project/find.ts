import type { Project } from "@refrakt/transform/command";
import type { ReadProject } from "@refrakt/transform/project";
import { formatDiagnostic } from "@refrakt/transform/text";
import { existsSync } from "@std/fs";
import { dirname, join } from "@std/path";
import { mayRead } from "../disk/paths.ts";
import { lazyImport } from "../lazy-import.ts";

/** The name of a project's config file. */
export const CONFIG_FILE = "refrakt.config.json";

/** Reads the project in a folder. A config with errors is a `CommandError`; its warnings come back with it. */
export async function projectAt(root: string, cwd: string): Promise<ReadProject> {
  if (!existsSync(join(root, CONFIG_FILE))) return { root, config: { sites: {} }, warnings: [] };
  return (await lazyImport("project/read-config.ts")).readConfig(join(root, CONFIG_FILE), cwd);
}

/** The nearest folder at or above `cwd` that has a config, within the repository and what may be read. Else `cwd`. */
export function findRoot(cwd: string): string {
  for (
    let folder = cwd;
    mayRead(folder);
    folder = dirname(folder)
  ) {
    if (existsSync(join(folder, CONFIG_FILE))) return folder;
    if (folder === dirname(folder) || existsSync(join(folder, ".git"))) break;
  }
  return cwd;
}

/** The project that `cwd` is in. Its config's warnings go to `notify`. */
export async function findProject(cwd: string, notify: (message: string) => void = () => {}): Promise<Project> {
  const { warnings, ...project } = await projectAt(findRoot(cwd), cwd);
  for (const warning of warnings) notify(formatDiagnostic(warning));
  return project;
}
