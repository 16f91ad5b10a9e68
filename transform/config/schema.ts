import { EDITION_FIELDS } from "./editions.ts";
import { ENTITY_FIELDS } from "./entity-settings.ts";
import { IDENTITY_FIELDS } from "./identity-schema.ts";
import type { JsonSchema } from "./json-schema.ts";

const text = (description: string): JsonSchema => ({ type: "string", description });
const texts = (description: string): JsonSchema => ({ type: "array", items: { type: "string" }, description });
const table = (description: string, value: JsonSchema = { type: "string" }): JsonSchema => (
  { type: "object", additionalProperties: value, description }
);
const fields = (description: string, properties: Record<string, JsonSchema>, required?: string[]): JsonSchema => (
  { type: "object", properties, required, additionalProperties: false, description }
);
const perScheme = (description: string): JsonSchema => ({
  ...fields(description, { light: text("In light mode."), dark: text("In dark mode.") }, ["light", "dark"]),
  type: ["string", "object"],
});
const scheme = (description: string): JsonSchema => (
  { ...text(description), enum: ["auto", "light", "dark"], default: "auto", examples: ["dark"] }
);
const PRESETS: JsonSchema = {
  ...texts("Palettes for pages and code, each named after a Shiki theme. Later ones win."),
  default: [],
  examples: [["nord"]],
};
const tokenTree = (description: string): JsonSchema => ({ type: "object", description });

const API_DESCRIPTION: JsonSchema = {
  ...fields("An OpenAPI 3 file.", {
    src: { ...text("The file, in JSON or YAML, relative to this file."), examples: ["openapi.yaml"] },
    url: { ...text("The address of its first page."), default: "/api", examples: ["/reference"] },
  }, ["src"]),
  type: ["string", "object"],
};

/** The settings of one site. */
export const SITE_FIELDS: Record<string, JsonSchema> = {
  contentDir: text("The folder of Markdown, relative to this file."),
  exclude: {
    ...texts("Globs of files and folders to leave out of the site, from the content folder."),
    default: [],
    examples: [["Templates/**", "**/*.psd"]],
  },
  theme: {
    ...fields("The theme, by import specifier or path, or an object that also adjusts it. The default is Lumina.", {
      package: text("The theme, by import specifier or path."),
      presets: PRESETS,
      colorScheme: scheme("The colour scheme that pages start in."),
      code: fields("Code blocks.", { colorScheme: scheme("The colour scheme of code blocks, whatever the page's.") }),
      tokens: tokenTree("Design tokens in groups, such as color and font."),
      modes: fields("Design tokens for one colour scheme.", {
        light: tokenTree("In light mode."),
        dark: tokenTree("In dark mode."),
      }),
    }),
    type: ["string", "object"],
    examples: ["./theme.ts"],
  },
  presets: PRESETS,
  colorScheme: scheme("The colour scheme that pages start in. Readers can still switch."),
  target: text("Has no effect. It is accepted because configs for refrakt.md have it."),
  packages: texts("Rune packages, by import specifier or path. Without this list, every built-in package is on."),
  markdoc: text("A module that exports Markdoc tags, nodes, functions and variables."),
  runes: fields("Settles which rune a tag name means.", {
    prefer: table("The package that wins each contested name."),
    aliases: table("New tag names for runes, which may be qualified (dnd-5e:item)."),
    local: table("The project's own runes: a module for each tag name."),
  }),
  routeRules: {
    type: "array",
    description: "Gives pages a theme layout by their URL. The first match wins.",
    items: fields("One rule.", {
      pattern: text("A glob: * within a segment, ** across segments."),
      layout: text("The name of a theme layout."),
      entity: text("The type that these pages have in a collection, unless their front matter gives one."),
    }, ["pattern"]),
  },
  ...ENTITY_FIELDS,
  redirects: table("Old addresses, each with the page or URL that it now leads to."),
  baseUrl: text("Where the site is published, such as https://example.com/docs/."),
  siteName: text("The site's name, for the header, titles and Open Graph."),
  description: text("What the site is about, for the home page and llms.txt."),
  ...IDENTITY_FIELDS,
  defaultImage: text("The Open Graph image of pages that have none of their own."),
  images: {
    type: "boolean",
    description: "Whether large pictures get smaller WebP copies, which browsers choose from.",
    default: true,
    examples: [false],
  },
  socialCards: {
    type: "boolean",
    description: "Whether to draw a picture for link previews of each page, from its title and the site's brand.",
    default: false,
    examples: [true],
  },
  lang: text("The language of the content, such as en or pt-BR."),
  ...EDITION_FIELDS,
  dir: {
    ...text("The direction of the text. The default is that of the language."),
    enum: ["ltr", "rtl"],
    examples: ["rtl"],
  },
  vault: {
    type: "boolean",
    description: "Whether the content is a vault of notes. A folder that has Obsidian's or Foam's settings is one.",
    default: false,
    examples: [true],
  },
  words: table("Replacements for the words that the theme and the runes write."),
  locale: { ...text("Another name for lang."), examples: ["de"] },
  strings: {
    ...table("Another name for words.", {
      type: ["string", "object"],
      properties: { other: text("The form for any count that has none of its own, such as one or few.") },
      required: ["other"],
    }),
    examples: [{ search: "Find" }],
  },
  variables: table("Values that content reads as $name.", {}),
  highlight: fields("Syntax highlighting.", {
    theme: perScheme("A Shiki theme, or one for each colour scheme."),
    colorScheme: scheme("The colour scheme of code blocks, whatever the page's."),
  }),
  tokens: table("Design tokens, such as color-primary.", {
    ...perScheme("A CSS value, or one for either colour scheme."),
    required: [],
  }),
  css: texts("Style sheets to add to every page, relative to this file."),
  icons: table("Icons by name, as SVG."),
  tints: table(
    "Colour sets for the tint attribute.",
    fields("One tint.", {
      extends: text("Another tint, or a preset, to start from."),
      mode: { ...text("Forces a colour scheme."), enum: ["auto", "light", "dark"] },
      lockMode: { ...text("Another name for mode."), enum: ["light", "dark"] },
      light: table("Colours in light mode."),
      dark: table("Colours in dark mode."),
    }),
  ),
  backgrounds: table(
    "Presets for the bg attribute.",
    fields("One background.", {
      gradient: fields("A gradient that follows the theme's colours.", {
        type: { ...text("Its shape."), enum: ["linear", "radial", "conic"], default: "linear" },
        direction: {
          ...text("Where it runs to."),
          enum: ["to-t", "to-b", "to-l", "to-r", "to-tr", "to-br", "to-bl", "to-tl"],
          default: "to-b",
        },
        stops: { ...texts("Colour tokens, each with an opacity if you like."), examples: [["primary/0.2", "surface"]] },
      }, ["stops"]),
      style: table("CSS declarations."),
      params: table("Defaults for the bg rune's attributes.", { type: ["string", "number", "boolean"] }),
      extends: text("Another preset to start from."),
    }),
  ),
  search: { type: "boolean", description: "Whether to build a search index. The default is true." },
  sandbox: fields("The sandbox rune.", {
    dir: {
      ...text("The folder of examples, relative to this file. The default is examples, beside the content folder."),
      examples: ["demos"],
    },
    examplesDir: { ...text("An older name for dir."), examples: ["demos"] },
  }),
  openapi: {
    ...API_DESCRIPTION,
    type: ["string", "object", "array"],
    items: API_DESCRIPTION,
    description: "An OpenAPI 3 file, or a list of them. Each operation gets a page below /api.",
    examples: ["openapi.yaml", { src: "openapi.yaml", url: "/reference" }],
  },
  fileRoots: {
    ...table("Names for folders of the project. With shared, a partial, a snippet or data can read shared:terms.md."),
    default: {},
    examples: [{ shared: "packages/shared/docs" }],
  },
  diagram: fields("The diagram rune.", { plantumlServer: text("The URL of a PlantUML server.") }),
  overrides: table("Components that replace runes in a framework adapter, by rune name."),
  security: { ...text("Use strict for content that the host does not trust."), enum: ["trusted", "strict"] },
};

const SITE = fields("One site.", {
  ...SITE_FIELDS,
  plugins: { ...texts("Inside a site, another name for packages."), examples: [["@refrakt/runes/docs"]] },
});

/** The JSON Schema of `refrakt.config.json`, in all three of its shapes. */
export const CONFIG_SCHEMA: JsonSchema = fields("The settings of a Refrakt project.", {
  $schema: text("This schema, for editors."),
  plugins: texts("Packages that add commands, by import specifier or path. Without this list, the plan plugin is on."),
  plan: fields("The project's plan.", { dir: text("The plan folder, relative to this file.") }),
  site: SITE,
  sites: table("Several sites, by name.", SITE),
  ...SITE_FIELDS,
});
