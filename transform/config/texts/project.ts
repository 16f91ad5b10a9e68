import type { Texts } from "./describe.ts";

/** What stands only at the top level of the config. */
export const PROJECT: Texts = {
  site: {
    description:
      "Holds the settings of the project's one site. They may also stand at the top level of the config. Inside it, `plugins` is another name for `packages`.",
    examples: [{ contentDir: "content", siteName: "Field guide" }],
  },
  sites: {
    description:
      "Holds the settings of several sites, each under a name that `--site` chooses. Settings at the top level are shared by all of them.",
    examples: [{ main: { contentDir: "site" }, blog: { contentDir: "blog" } }],
  },
  plugins: {
    description:
      "Packages that add commands to `refrakt`, as import specifiers or paths. The default is the plan plugin alone.",
    examples: [["@refrakt/plan", "./words.ts"]],
  },
  plan: { description: "Holds the settings of the project's plan.", examples: [{ dir: "docs/plan" }] },
  "plan.dir": { description: "The folder of the plan's files, relative to the config file.", default: "plan" },
  $schema: {
    description: "Tells your editor where the config's JSON Schema is, so that it can complete and check settings.",
    examples: ["./refrakt.config.schema.json"],
  },
};
