// What a config may hold. The descriptions, defaults and examples of these settings are in texts/.
import type { JsonSchema } from "./json-schema.ts";

type Fields = Record<string, JsonSchema>;

const text: JsonSchema = { type: "string" };
const flag: JsonSchema = { type: "boolean" };
const anyObject: JsonSchema = { type: "object" };
const scalar: JsonSchema = { type: ["string", "number", "boolean"] };
const oneOf = (...values: string[]): JsonSchema => ({ type: "string", enum: values });
const listOf = (items: JsonSchema): JsonSchema => ({ type: "array", items });
const tableOf = (value: JsonSchema): JsonSchema => ({ type: "object", additionalProperties: value });
const fields = (properties: Fields, required?: string[]): JsonSchema => (
  { type: "object", properties, required, additionalProperties: false }
);
const textOr = (other: JsonSchema): JsonSchema => ({ ...other, type: ["string", ...[other.type!].flat()] });

const scheme = oneOf("auto", "light", "dark");
const direction = oneOf("ltr", "rtl");
const font = textOr(listOf(text));
const api = textOr(fields({ src: text, url: text }, ["src"]));

/** The settings of one site. */
export const SITE_FIELDS: Fields = {
  contentDir: text,
  exclude: listOf(text),
  baseUrl: text,
  siteName: text,
  description: text,
  redirects: tableOf(text),
  routeRules: listOf(fields({ pattern: text, layout: text, entity: text }, ["pattern"])),
  noindex: flag,
  security: oneOf("trusted", "strict"),

  search: flag,
  repoUrl: text,
  repoBranch: text,
  repoDir: text,
  editUrl: textOr(flag),
  lastUpdated: flag,
  copyMarkdown: flag,
  backlinks: flag,
  folderPages: flag,
  prefetch: flag,
  images: flag,
  socialCards: flag,
  defaultImage: text,

  logo: textOr(fields({ src: text, light: text, dark: text, wordmark: flag })),
  favicon: text,
  brandColor: text,
  fonts: fields({ sans: font, heading: font, serif: font, mono: font }),
  social: listOf(textOr(fields({ href: text, icon: text, label: text }, ["href"]))),
  head: listOf(fields({
    tag: oneOf("script", "link", "meta", "style", "noscript", "base", "template", "title"),
    attrs: tableOf(scalar),
    content: text,
  }, ["tag"])),

  colorScheme: scheme,
  presets: listOf(text),
  tokens: tableOf(textOr(fields({ light: text, dark: text }))),
  css: listOf(text),
  highlight: fields({ theme: textOr(fields({ light: text, dark: text }, ["light", "dark"])), colorScheme: scheme }),
  icons: tableOf(text),
  tints: tableOf(
    fields({
      extends: text,
      mode: scheme,
      lockMode: oneOf("light", "dark"),
      light: tableOf(text),
      dark: tableOf(text),
    }),
  ),
  backgrounds: tableOf(fields({
    gradient: fields({
      type: oneOf("linear", "radial", "conic"),
      direction: oneOf("to-t", "to-b", "to-l", "to-r", "to-tr", "to-br", "to-bl", "to-tl"),
      stops: listOf(text),
    }, ["stops"]),
    style: tableOf(text),
    params: tableOf(scalar),
    extends: text,
  })),
  theme: textOr(fields({
    package: text,
    presets: listOf(text),
    colorScheme: scheme,
    code: fields({ colorScheme: scheme }),
    tokens: anyObject,
    modes: fields({ light: anyObject, dark: anyObject }),
  })),

  lang: text,
  dir: direction,
  words: tableOf(text),
  locales: tableOf(fields({
    label: text,
    lang: text,
    dir: direction,
    siteName: text,
    description: text,
    words: tableOf(text),
    variables: anyObject,
  })),
  versions: listOf(fields({ name: text, label: text, dir: text, ref: text }, ["name"])),
  locale: text,
  strings: tableOf(textOr({ type: "object", properties: { other: text }, required: ["other"] })),

  variables: tableOf({}),
  fileRoots: tableOf(text),
  vault: flag,
  openapi: { ...api, type: ["string", "object", "array"], items: api },
  entityRoutes: listOf(fields({
    type: text,
    filter: text,
    url: text,
    title: text,
    frontmatter: anyObject,
    render: text,
    "render-template": text,
  }, ["type", "url"])),
  xrefs: listOf(fields({ match: text, template: text, type: text, label: text }, ["match", "template"])),

  packages: listOf(text),
  runes: fields({ prefer: tableOf(text), aliases: tableOf(text), local: tableOf(text) }),
  markdoc: text,
  sandbox: fields({ dir: text, examplesDir: text }),
  diagram: fields({ plantumlServer: text }),
  overrides: tableOf(text),
  target: text,
};

/** The settings that belong to no site. */
export const PROJECT_FIELDS: Fields = { $schema: text, plugins: listOf(text), plan: fields({ dir: text }) };

/** One site under `site` or `sites`, where `plugins` is another name for `packages`. */
export const SITE_SHAPE: JsonSchema = fields({ ...SITE_FIELDS, plugins: listOf(text) });

/** A whole config. A site's settings may stand at the top level, under `site`, or under a name in `sites`. */
export const CONFIG_SHAPE: JsonSchema = fields({
  ...PROJECT_FIELDS,
  site: SITE_SHAPE,
  sites: tableOf(SITE_SHAPE),
  ...SITE_FIELDS,
});
