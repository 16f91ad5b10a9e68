// The texts are apart from the shapes in schema.ts, so that a command that only reads a config does not load them.
import type { JsonSchema } from "../json-schema.ts";
import { CONFIG_SHAPE, PROJECT_FIELDS, SITE_FIELDS, SITE_SHAPE } from "../schema.ts";
import { CONTENT, RUNES } from "./content.ts";
import { describeFields, type Texts } from "./describe.ts";
import { EDITIONS } from "./editions.ts";
import { BRANDING, THEME } from "./looks.ts";
import { PROJECT } from "./project.ts";
import { FEATURES, SITE } from "./site.ts";

const TEXTS: Texts = { ...SITE, ...FEATURES, ...BRANDING, ...THEME, ...EDITIONS, ...CONTENT, ...RUNES };
const settings = describeFields(SITE_FIELDS, TEXTS);
const plugins: JsonSchema = {
  ...SITE_SHAPE.properties!.plugins,
  description: "Inside a site, this is another name for `packages`.",
  examples: [["@refrakt/runes/docs"]],
};
const site: JsonSchema = { ...SITE_SHAPE, properties: { ...settings, plugins } };

/** The JSON Schema of `refrakt.config.json`, with a description, a default and examples for each setting. */
export const CONFIG_SCHEMA: JsonSchema = {
  ...CONFIG_SHAPE,
  description: "The settings of a Refrakt project.",
  properties: {
    ...describeFields(PROJECT_FIELDS, PROJECT),
    site: { ...site, ...PROJECT.site },
    sites: { type: "object", additionalProperties: site, ...PROJECT.sites },
    ...settings,
  },
};
