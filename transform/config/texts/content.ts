import type { Texts } from "./describe.ts";

/** What content can read, and the pages that are made from data. */
export const CONTENT: Texts = {
  variables: {
    description: "Values that any page can read. A page writes the one named `version` as `{% $version %}`.",
    default: {},
    examples: [{ version: "2.4.1" }],
  },
  fileRoots: {
    description:
      "Gives short names to folders of the project. With the name `shared`, a partial, a snippet or a table of data can read `shared:terms.md`.",
    default: {},
    examples: [{ shared: "packages/shared/docs" }],
  },
  vault: {
    description:
      "Reads the content as a vault of notes from Obsidian or Foam. The default is `true` for a folder that has the settings of either program, and otherwise `false`.",
    examples: [true],
  },
  openapi: {
    description:
      "Makes a page for each operation of an OpenAPI 3 file. Give the file's path, an object that also sets the address, or a list of these.",
    examples: ["openapi.yaml", { src: "openapi.yaml", url: "/reference" }],
  },
  "openapi.src": { description: "The file, in JSON or YAML, relative to the config file." },
  "openapi.url": { description: "The address of the API's first page. The others go below it.", default: "/api" },
  entityRoutes: {
    description:
      "Makes a page for each entity of a type, such as each plan item. In a rule's texts, a name in braces such as `{id}` stands for that field of the entity.",
    default: [],
    examples: [
      [{ type: "spec", url: "/specs/{id}/", title: "{id}: {title}" }],
      [{ type: "work", filter: "status:done", url: "/done/{id}/", frontmatter: { noindex: true } }],
      [{ type: "spec", url: "/specs/{id}/", render: "Status: {% $item.data.status %}" }],
      [{ type: "spec", url: "/specs/{id}/", "render-template": "spec.md" }],
    ],
  },
  "entityRoutes[].type": { description: "The type of entity that gets pages, or several types with commas between." },
  "entityRoutes[].filter": {
    description: "Makes pages only for the entities that match. Write it as the `filter` of `collection`.",
  },
  "entityRoutes[].url": { description: "The address of each page. Put a field in it that tells the entities apart." },
  "entityRoutes[].title": { description: "The title of each page.", default: "{title}" },
  "entityRoutes[].frontmatter": {
    description: "More front matter for each page. Its texts may have fields in braces too.",
    default: {},
  },
  "entityRoutes[].render": {
    description: "The Markdown of each page, in which `$item` is the entity.",
    default: "{% expand $item.id /%}",
  },
  "entityRoutes[].render-template": { description: "The name of a partial to use in place of `render`." },
  xrefs: {
    description:
      "Makes `xref` link to another site, such as an issue tracker, for ids that this site has no page for. The first pattern that fits an id wins.",
    default: [],
    examples: [
      [{ match: "GH-(?<num>\\d+)", template: "https://github.com/example/site/issues/{num}" }],
      [{
        match: "RFC-(?<num>\\d+)",
        template: "https://www.rfc-editor.org/rfc/rfc{num}",
        type: "rfc",
        label: "RFC {num}",
      }],
    ],
  },
  "xrefs[].match": { description: "A regular expression that the whole id must match." },
  "xrefs[].template": {
    description:
      "The URL to link to. In it, `{id}` is the id, and any other name in braces is a named group of `match`.",
  },
  "xrefs[].type": { description: "Gives the link the class `rf-xref--<type>`, for your CSS.", default: "external" },
  "xrefs[].label": { description: "The link's text, with the same placeholders as `template`.", default: "{id}" },
};

/** Which runes a site has, and what some of them need. */
export const RUNES: Texts = {
  packages: {
    description:
      "The rune packages that the site has beside the core runes, as import specifiers or paths. The default is every built-in package.",
    examples: [["@refrakt/runes/docs", "./my-runes"]],
  },
  runes: {
    description: "Adds runes of your own, and settles which rune a tag's name means.",
    examples: [
      { local: { price: "./runes/price.ts" } },
      { prefer: { item: "dnd-5e" } },
      { aliases: { "pf-item": "pathfinder-2e:item" } },
    ],
  },
  "runes.local": { description: "Your own runes. Each key is a tag's name, and its value a module.", default: {} },
  "runes.prefer": {
    description:
      "Chooses a package where two have a rune of one name. Each key is that name, and its value the package.",
    default: {},
  },
  "runes.aliases": {
    description:
      "Gives runes more names. Each key is a new name, and its value a rune, which may start with its package.",
    default: {},
  },
  markdoc: {
    description:
      "A module that exports plain Markdoc `tags`, `nodes`, `functions` and `variables` for the site to use.",
    examples: ["./markdoc.config.ts"],
  },
  sandbox: {
    description: "Holds the settings of the `sandbox` rune.",
    examples: [{ dir: "demos" }, { examplesDir: "demos" }],
  },
  "sandbox.dir": {
    description:
      "The folder in which a sandbox's `src` is looked for, relative to the config file. The default is `examples`, beside the content folder.",
  },
  "sandbox.examplesDir": { description: "This is an older name for `dir`." },
  diagram: {
    description: "Holds the settings of the `diagram` rune.",
    examples: [{ plantumlServer: "https://plantuml.example.com" }],
  },
  "diagram.plantumlServer": {
    description: "The URL of a PlantUML server, from which readers' browsers fetch diagrams. PlantUML needs one.",
  },
  overrides: {
    description:
      "Renders runes with your own components in a framework adapter. Each key is a rune's name, and its value a component's file.",
    default: {},
    examples: [{ recipe: "./src/components/Recipe.astro" }],
  },
  target: {
    description: "This has no effect. Refrakt accepts it because configs for refrakt.md have it.",
    examples: ["html"],
  },
};
