import type { JsonSchema } from "@refrakt/transform/command";
import { CONFIG_SCHEMA } from "@refrakt/transform/config";
import { FRONTMATTER_FIELDS } from "@refrakt/transform/stages";
import { dump } from "js-yaml";
import { blocks, fenced } from "../../cli/reference/markdown.ts";
import { CONTENT, RUNES } from "../../transform/config/texts/content.ts";
import { EDITIONS } from "../../transform/config/texts/editions.ts";
import { BRANDING, THEME } from "../../transform/config/texts/looks.ts";
import { PROJECT } from "../../transform/config/texts/project.ts";
import { FEATURES, SITE } from "../../transform/config/texts/site.ts";
import { entriesOf, type Entry } from "./entries.ts";
import { page, prose } from "./page.ts";

/** A search for a setting's name should find its guide before its entry here. */
const BOOST = 0.3;

const GROUPS: [title: string, texts: object, guides: string][] = [
  [
    "Content and addresses",
    SITE,
    "[Pages and layouts](../pages.md), [Redirects](../redirects.md) and [Limits and security](../limits.md)",
  ],
  [
    "Around each page",
    FEATURES,
    "[Search](../search.md), [Navigation](../navigation.md), [Branding](../branding.md) and [Pictures](../pictures.md)",
  ],
  ["Your brand", BRANDING, "[Branding](../branding.md) and [Analytics](../analytics.md)"],
  [
    "Colours and styles",
    THEME,
    "[Theming](../theming.md), [Dark mode](../dark-mode.md) and the list of [Shiki themes](https://shiki.style/themes)",
  ],
  ["Languages and versions", EDITIONS, "[Languages](../languages.md) and [Versions](../versions.md)"],
  [
    "Data and generated pages",
    CONTENT,
    "[Lists](../lists.md), [API pages](../openapi.md), [Snippets](../snippets.md) and [Notes](../notes.md)",
  ],
  ["Runes and packages", RUNES, "[Rune packages](../rune-packages.md) and [Framework adapters](../adapters.md)"],
  ["The project", PROJECT, "[Configuration](../configuration.md), [Plugins](../plugins.md) and [Plan](../plan.md)"],
];

const code = (value: unknown): string => `\`${JSON.stringify(value)}\``;
const either = (choices: string[]): string => new Intl.ListFormat("en-GB", { type: "disjunction" }).format(choices);

function typeOf({ type, enum: values, items }: JsonSchema): string {
  if (values) return either(values.map(code));
  const plural = [items?.type ?? []].flat().map((one) => `${one}s`).join(" or ");
  return either([type ?? "any value"].flat().map((one) => one === "array" ? `list of ${plural}` : one));
}

function section(
  { path, schema, isRequired, examples }: Entry,
  level: number,
  show: (value: object) => string,
): string {
  const [description, inWords] = schema.description!.split(/ The default is (.*)\.$/);
  const fallback = schema.default === undefined ? inWords ?? "not set" : code(schema.default);
  return blocks(
    `${"#".repeat(level + Number(path.includes(".")))} \`${path}\``,
    `**Type:** ${typeOf(schema)} · ${isRequired ? "**Required**" : `**Default:** ${fallback}`}`,
    prose(description),
    examples.map(show),
  );
}

/** JSON with each value on one line wherever it fits. */
function json(value: unknown, indent = "", taken = 0): string {
  if (typeof value !== "object" || value === null) return JSON.stringify(value);
  const isList = Array.isArray(value);
  const parts = (taken: number): string[] =>
    Object.entries(value).map(([key, inner]) => {
      const name = isList ? "" : `${JSON.stringify(key)}: `;
      return name + json(inner, `${indent}  `, taken + name.length);
    });
  const inside = parts(-Infinity).join(", ");
  const line = isList ? `[${inside}]` : inside ? `{ ${inside} }` : "{}";
  if (taken + indent.length + line.length <= 76) return line;
  const [open, close] = isList ? "[]" : "{}";
  return `${open}\n${parts(0).map((part) => `${indent}  ${part}`).join(",\n")}\n${indent}${close}`;
}

/** The entries of one top-level setting. What `site` and `sites` hold is every other setting, so it is not repeated. */
export function settingEntries(name: string): Entry[] {
  const schema = CONFIG_SCHEMA.properties![name];
  return entriesOf(name, /^sites?$/.test(name) ? { ...schema, properties: {} } : schema);
}

/** The manual's page of settings. */
export function settingsPage(): string {
  return page(
    {
      title: "Settings",
      description: "Every setting of refrakt.config.json, with its type, its default and an example.",
      boost: BOOST,
    },
    "These are the settings of `refrakt.config.json`. Each example is a whole config that you can copy. " +
      "To start a config, see [Configuration](../configuration.md). What one page can set is in " +
      "[Front matter](./front-matter.md).",
    "In a setting's name, `[]` stands for each item of a list, and `<name>` for a key that you choose.",
    GROUPS.map(([title, texts, guides]) =>
      blocks(
        `## ${title}`,
        `For more on these, see ${guides}.`,
        Object.keys(texts).filter((path) => !path.includes(".")).flatMap(settingEntries)
          .map((entry) => section(entry, 3, (config) => fenced(json(config), "json"))),
      )
    ),
  );
}

/** The manual's page of front matter. */
export function frontmatterPage(): string {
  const show = (fields: object): string => fenced(`---\n${dump(fields)}---`, "yaml");
  return page(
    {
      title: "Front matter",
      description: "Every field of a page's front matter, with its type, its default and an example.",
      boost: BOOST,
    },
    "Front matter is the YAML between two `---` lines at the top of a page. Every field is optional.",
    show({ title: "Getting started", order: 1 }),
    "You can add fields of your own, and read one in the page as `{% $frontmatter.name %}`. What applies to the " +
      "whole site is in [Settings](./settings.md).",
    Object.entries(FRONTMATTER_FIELDS).flatMap(([name, schema]) => entriesOf(name, schema))
      .map((entry) => section(entry, 2, show)),
  );
}
