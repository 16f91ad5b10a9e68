import type { Plugin } from "@refrakt/transform/command";
import { decodeText, messageOf } from "@refrakt/transform/text";
import { join } from "@std/path";
import { lazyImport } from "../lazy-import.ts";
import { CONFIG_FILE, findProject, findRoot } from "../project/find.ts";

/** A plugin, and where it came from. */
export interface DiscoveredPlugin extends Plugin {
  specifier: string;
  source: "config" | "built-in";
}

/** What a list of commands says of the built-in plugin, which is not worth loading it for. */
export const PLAN_IN_BRIEF: Plugin = {
  namespace: "plan",
  description: "Keep a project's plan as Markdown.",
  commands: [],
};

/** Checking a config takes longer than the rest of `--help`, and most name no plugins. */
function mayNamePlugins(cwd: string): boolean {
  try {
    return decodeText(Deno.readFileSync(join(findRoot(cwd), CONFIG_FILE))).text.includes("plugin");
  } catch (error) {
    return !(error instanceof Deno.errors.NotFound);
  }
}

/** The plugins of the project that `cwd` is in, and a message for each that failed to load. */
export async function discoverPlugins(
  cwd: string,
  ownCommands: readonly { name: string }[],
  { inBrief = false } = {},
): Promise<{ plugins: DiscoveredPlugin[]; failures: string[] }> {
  const planPlugin = async (): Promise<Plugin> =>
    inBrief ? PLAN_IN_BRIEF : (await lazyImport("plugins/plan-plugin.ts")).planPlugin;
  const failures: string[] = [];
  const project = !mayNamePlugins(cwd) ? undefined : await findProject(cwd).catch((error) => {
    failures.push(`The plugins in ${CONFIG_FILE} are not loaded: ${messageOf(error).split("\n")[0]}`);
  });
  if (!project?.config.plugins) {
    return { plugins: [{ ...await planPlugin(), specifier: "@refrakt/plan", source: "built-in" }], failures };
  }

  const { builtInName, loadPlugin } = await lazyImport("plugins/load-plugin.ts");
  const plugins: DiscoveredPlugin[] = [];
  for (const specifier of new Set(project.config.plugins)) {
    try {
      const isPlan = builtInName(specifier.replace(/\/cli-plugin$/, "")) === "plan";
      const plugin = isPlan ? await planPlugin() : await loadPlugin(specifier, project.root);
      const { namespace } = plugin;
      const taken = plugins.filter((other) => other.namespace === namespace).flatMap(({ commands }) => commands);
      const clash = plugin.commands.find(({ name }) => taken.some((other) => other.name === name));
      if (ownCommands.some(({ name }) => name.split(" ")[0] === namespace)) {
        failures.push(`The plugin "${specifier}" is left out: "refrakt ${namespace}" is a built-in command.`);
      } else if (clash) {
        failures.push(`The plugin "${specifier}" is left out: another has "refrakt ${namespace} ${clash.name}".`);
      } else plugins.push({ ...plugin, specifier, source: "config" });
    } catch (error) {
      failures.push(messageOf(error));
    }
  }
  return { plugins, failures };
}

/** The plugins as JSON. */
export interface PluginList {
  plugins: {
    namespace: string;
    packageName: string;
    packageVersion: string | null;
    source: DiscoveredPlugin["source"];
    description?: string;
    commands: {
      name: string;
      description: string;
      hasInputSchema: boolean;
      hasOutputSchema: boolean;
      /** Whether MCP gets its result as data. */
      hasMcpHandler: boolean;
    }[];
  }[];
  failures: string[];
}

/** Describes what `discoverPlugins` found. */
export function listPlugins({ plugins, failures }: Awaited<ReturnType<typeof discoverPlugins>>): PluginList {
  return {
    plugins: plugins.map(({ namespace, specifier, version, source, description, commands }) => ({
      namespace,
      packageName: specifier,
      packageVersion: version ?? null,
      source,
      description,
      commands: commands.map((command) => ({
        name: command.name,
        description: command.description,
        hasInputSchema: Boolean(command.inputSchema),
        hasOutputSchema: "outputSchema" in command && Boolean(command.outputSchema),
        hasMcpHandler: "run" in command || Boolean(command.mcpHandler),
      })),
    })),
    failures,
  };
}
