import { listItems } from "@refrakt/plan/cli-plugin";
import type { CommandContext } from "@refrakt/transform/command";
import type { PluginList } from "../plugins/discover.ts";

/** What a project has. */
export interface Detection {
  cwd: string;
  /** The config file, if there is one. */
  configSource: string | null;
  plan: { dir: string; fileCount: number } | null;
  site: { sites: string[]; contentDirs: Record<string, string | null> } | null;
  plugins: { namespace: string; packageName: string; commands: string[] }[];
  /** Plugins that failed to load. */
  warnings: string[];
}

/** The project's plan, or nothing if it has none that a tool may read. */
export function planOf(context: CommandContext): Promise<Awaited<ReturnType<typeof listItems>> | undefined> {
  return listItems(context).catch((error) => {
    if (["PLAN_DIR_MISSING", "PATH_OUTSIDE_PROJECT"].includes(error?.errorCode)) return undefined;
    throw error;
  });
}

/** Looks at the project as it is now. */
export async function detect({ plugins, failures }: PluginList, context: CommandContext): Promise<Detection> {
  const { configFile, config } = await context.project();
  const plan = await planOf(context);
  const sites = Object.entries(config.sites);
  const contentDirs = Object.fromEntries(sites.map(([name, site]) => [name, site.contentDir ?? null]));
  return {
    cwd: context.cwd,
    configSource: configFile ?? null,
    plan: plan ? { dir: plan.dir, fileCount: new Set(plan.items.map(({ file }) => file)).size } : null,
    site: sites.length ? { sites: Object.keys(config.sites), contentDirs } : null,
    plugins: plugins.map(({ namespace, packageName, commands }) => (
      { namespace, packageName, commands: commands.map(({ name }) => name) }
    )),
    warnings: failures,
  };
}
