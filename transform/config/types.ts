import type { ApiDescription } from "./api-descriptions.ts";
import type { Locale, Version } from "./editions.ts";
import type { EntityRoute, XrefPattern } from "./entity-settings.ts";
import type { FontRole, HeadTag, Logo, SocialLink } from "./identity.ts";

/** Gives the pages whose URL matches a glob (`*` within a segment, `**` across them) a theme layout. */
export interface RouteRule {
  /** The glob, such as `docs/**`. */
  pattern: string;
  /** The name of one of the theme's layouts. */
  layout?: string;
  /** The type that its pages have in queries, unless their front matter gives one. */
  entity?: string;
}

/** Colours by token: `background`, `surface`, `primary`, `secondary`, `accent` and `border`. */
export type TintTokens = Record<string, string>;

/** A set of colours for one section of a page. */
export interface Tint {
  /** Another tint, or a preset, to start from. */
  extends?: string;
  /** Forces a colour scheme. */
  mode?: "auto" | "light" | "dark";
  /** Its colours in the light scheme. */
  light?: TintTokens;
  /** Its colours in the dark scheme. */
  dark?: TintTokens;
}

/** A blend of colours. */
export interface Gradient {
  /** Its shape. The default is linear. */
  type?: "linear" | "radial" | "conic";
  /** Where a linear one runs to, such as `to-b` or `to-tr`. */
  direction?: string;
  /** Colour tokens such as `primary`, each with an opacity if you like: `primary/0.2`. */
  stops: string[];
}

/** A background for one section of a page. */
export interface Background {
  /** A gradient that follows the theme's colours. */
  gradient?: Gradient;
  /** CSS declarations. */
  style?: Record<string, string>;
  /** Defaults for the attributes of a background rune that names this preset. */
  params?: Record<string, string | number | boolean>;
  /** Another preset to start from. */
  extends?: string;
}

/** Settles which rune a tag name means. */
export interface RunesConfig {
  /** The package that wins a contested name. */
  prefer?: Record<string, string>;
  /** New tag names for runes, which may be qualified (`dnd-5e:item`). */
  aliases?: Record<string, string>;
  /** The project's own runes: a module for each tag name. */
  local?: Record<string, string>;
}

/** The settings of one site. The manual's configuration page describes each. */
export interface SiteConfig {
  /** The folder of Markdown, from the config file. */
  contentDir?: string;
  /** Globs of files and folders to leave out, from the content folder. */
  exclude?: string[];
  /** The module that exports the theme. The default is Lumina. */
  theme?: string;
  /** Palettes to lay over the theme, each by the name of a Shiki theme. */
  presets?: string[];
  /** The colour scheme that pages start in. */
  colorScheme?: "auto" | "light" | "dark";
  /** Accepted for configs written for refrakt.md. Nothing reads it. */
  target?: string;
  /** The rune packages, by specifier. Without this, every built-in one is on. */
  packages?: string[];
  /** A module that exports plain Markdoc tags, nodes, functions or variables. */
  markdoc?: string;
  /** The project's own runes, and which rune a contested name means. */
  runes?: RunesConfig;
  /** Gives entities a page each. */
  entityRoutes?: EntityRoute[];
  /** Links for the ids that no page of the site has. */
  xrefs?: XrefPattern[];
  /** The project's `plan.dir`, from the content folder. The host sets it, for a site that has the plan runes. */
  planDir?: string;
  /** Layouts by URL. The first rule that matches a page applies. */
  routeRules?: RouteRule[];
  /** For each old address, where it leads. */
  redirects?: Record<string, string>;
  /** Where the site is published: a whole URL, or a base path. */
  baseUrl?: string;
  /** The name in the header and in pages' titles. */
  siteName?: string;
  /** What the site is about, in a sentence. */
  description?: string;
  /** The picture in the header. `logoOf` gives it as one path. */
  logo?: string | Logo;
  /** The icon in the browser's tab. */
  favicon?: string;
  /** One CSS colour, from which the theme's accent colours follow. */
  brandColor?: string;
  /** Fonts that the site serves: an npm package or files for each role. */
  fonts?: Partial<Record<FontRole, string | string[]>>;
  /** Links to the owners elsewhere. */
  social?: (string | SocialLink)[];
  /** Elements for the head of every page. */
  head?: HeadTag[];
  /** The site's repository. */
  repoUrl?: string;
  /** The branch that edit links open. */
  repoBranch?: string;
  /** The config file's folder within the repository. */
  repoDir?: string;
  /** A pattern for edit links, with `{path}` in it, or false for none. */
  editUrl?: string | boolean;
  /** Whether pages show the day of their last change. */
  lastUpdated?: boolean;
  /** Whether pages offer to copy themselves as Markdown. */
  copyMarkdown?: boolean;
  /** Whether pages list the pages that link to them. */
  backlinks?: boolean;
  /** Whether a folder with no index page gets one. */
  folderPages?: boolean;
  /** Whether a page is fetched when the reader points at a link to it. */
  prefetch?: boolean;
  /** Whether search engines are asked to leave out the whole site. */
  noindex?: boolean;
  /** The picture for link previews of pages that have none. */
  defaultImage?: string;
  /** Whether large pictures get smaller copies. */
  images?: boolean;
  /** Whether each page gets a picture for link previews. */
  socialCards?: boolean;
  /** The site's language, as a tag such as `en` or `pt-BR`. */
  lang?: string;
  /** The languages that it is published in, by the name of each one's folder. */
  locales?: Record<string, Locale>;
  /** The versions that it is published in, newest first. */
  versions?: Version[];
  /** The direction of its text. The default follows from `lang`. */
  dir?: "ltr" | "rtl";
  /** Whether the content is a vault of notes from Obsidian or Foam. */
  vault?: boolean;
  /** Replacements for the words that the theme and the runes write. */
  words?: Record<string, string>;
  /** Values that content reads as `$name`. */
  variables?: Record<string, unknown>;
  /** The Shiki themes for code, and the colour scheme that code is shown in. */
  highlight?: { theme?: string | { light: string; dark: string }; colorScheme?: "auto" | "light" | "dark" };
  /** Values for the theme's tokens: one for both colour schemes, or one for each. */
  tokens?: Record<string, string | { light?: string; dark?: string }>;
  /** Style sheets for every page, by their paths from the config file. */
  css?: string[];
  /** Icons as SVG, by name. */
  icons?: Record<string, string>;
  /** Colour sets by name, for the `tint` attribute. */
  tints?: Record<string, Tint>;
  /** Background presets by name, for the `bg` attribute. */
  backgrounds?: Record<string, Background>;
  /** Whether the site has search. */
  search?: boolean;
  /** `examplesDir` is the older name of `dir`. */
  sandbox?: { dir?: string; examplesDir?: string };
  /** The OpenAPI descriptions that get a page for each operation. */
  openapi?: string | ApiDescription | (string | ApiDescription)[];
  /** Folders of the project by name, which content reads as `name:path`. */
  fileRoots?: Record<string, string>;
  /** The server that draws PlantUML diagrams. */
  diagram?: { plantumlServer?: string };
  /** For Astro and Svelte, the path of the component that replaces each rune. */
  overrides?: Record<string, string>;
  /** `strict` is for content whose authors are not trusted to run scripts. */
  security?: "trusted" | "strict";
}

/** `refrakt.config.json` in its one normal form. The flat and `site` shapes become `sites.default`. */
export interface ProjectConfig {
  /** Its sites, by name. */
  sites: Record<string, SiteConfig>;
  /** The packages that add commands, by specifier. */
  plugins?: string[];
  /** Where the project's plan is. */
  plan?: { dir?: string };
}
