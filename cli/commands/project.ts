import { type Command, defineCommand } from "@refrakt/transform/command";
import { lazyImport } from "../lazy-import.ts";
import type { PluginList } from "../plugins/discover.ts";
import type { MigrateInput, Migration } from "../project/migrate-config.ts";
import { SETTINGS_INPUT } from "./reference.ts";

export const pluginsList: Command = defineCommand<object, PluginList>({
  name: "plugins list",
  description: "List the plugins and their commands.",
  effect: "reads",
  inputSchema: { type: "object", properties: {} },
  async run(_input, { cwd }): Promise<PluginList> {
    const [{ discoverPlugins, listPlugins }, { COMMANDS }] = await Promise.all([
      lazyImport("plugins/discover.ts"),
      import("./mod.ts"),
    ]);
    return listPlugins(await discoverPlugins(cwd, COMMANDS));
  },
  format: ({ plugins, failures }) =>
    [
      ...plugins.map(({ namespace, packageName, packageVersion, source, commands }) =>
        `${namespace}  ${packageName}${packageVersion ? ` ${packageVersion}` : ""} (${source})\n` +
        `  ${commands.map(({ name }) => name).join(", ")}`
      ),
      ...failures.map((failure) => `warning: ${failure}`),
    ].join("\n") || 'There are no plugins. Name them under "plugins" in refrakt.config.json.',
});

export const configMigrate: Command = defineCommand<MigrateInput, Migration>({
  name: "config migrate",
  description: 'Move a config\'s site settings under "site" or "sites". It shows the change unless you add --apply.',
  effect: "overwrites",
  inputSchema: {
    type: "object",
    properties: {
      to: {
        type: "string",
        enum: ["nested", "multi-site"],
        default: "nested",
        description: "Use nested for site, or multi-site for sites.",
      },
      name: { type: "string", description: "The site's name, for multi-site." },
      apply: { type: "boolean", description: "Write the change." },
      config: SETTINGS_INPUT.config,
    },
  },
  run: async (input, context) => (await lazyImport("project/migrate-config.ts")).migrateConfig(input, context),
  format: ({ path, changed, applied, diff }) =>
    changed
      ? `${diff}\n${applied ? `Wrote ${path}.` : "Nothing was written. Add --apply to make this change."}`
      : `No changes needed: ${path} is already in that shape.`,
});
