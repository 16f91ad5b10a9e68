import type { ApiDescription } from "./api-descriptions.ts";
import type { Locale, Version } from "./editions.ts";
import type { EntityRoute, XrefPattern } from "./entity-settings.ts";
import type { FontRole, HeadTag, Logo, SocialLink } from "./identity.ts";

/** Gives the pages whose URL matches a glob (`*` within a segment, `**` across them) a theme layout. */
export interface RouteRule {
  pattern: string;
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
  light?: TintTokens;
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
  contentDir?: string;
  /** Globs of files and folders to leave out, from the content folder. */
  exclude?: string[];
  theme?: string;
  /** Palettes to lay over the theme, each by the name of a Shiki theme. */
  presets?: string[];
  /** The colour scheme that pages start in. */
  colorScheme?: "auto" | "light" | "dark";
  target?: string;
  packages?: string[];
  markdoc?: string;
  runes?: RunesConfig;
  /** Gives entities a page each. */
  entityRoutes?: EntityRoute[];
  /** Links for the ids that no page of the site has. */
  xrefs?: XrefPattern[];
  /** The project's `plan.dir`, from the content folder. The host sets it, for a site that has the plan runes. */
  planDir?: string;
  routeRules?: RouteRule[];
  redirects?: Record<string, string>;
  baseUrl?: string;
  siteName?: string;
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
  defaultImage?: string;
  /** Whether large pictures get smaller copies. */
  images?: boolean;
  /** Whether each page gets a picture for link previews. */
  socialCards?: boolean;
  lang?: string;
  locales?: Record<string, Locale>;
  versions?: Version[];
  dir?: "ltr" | "rtl";
  /** Whether the content is a vault of notes from Obsidian or Foam. */
  vault?: boolean;
  words?: Record<string, string>;
  variables?: Record<string, unknown>;
  highlight?: { theme?: string | { light: string; dark: string }; colorScheme?: "auto" | "light" | "dark" };
  tokens?: Record<string, string | { light?: string; dark?: string }>;
  css?: string[];
  icons?: Record<string, string>;
  tints?: Record<string, Tint>;
  backgrounds?: Record<string, Background>;
  search?: boolean;
  /** `examplesDir` is the older name of `dir`. */
  sandbox?: { dir?: string; examplesDir?: string };
  /** The OpenAPI descriptions that get a page for each operation. */
  openapi?: string | ApiDescription | (string | ApiDescription)[];
  /** Folders of the project by name, which content reads as `name:path`. */
  fileRoots?: Record<string, string>;
  diagram?: { plantumlServer?: string };
  overrides?: Record<string, string>;
  security?: "trusted" | "strict";
}

/** `refrakt.config.json` in its one normal form. The flat and `site` shapes become `sites.default`. */
export interface ProjectConfig {
  sites: Record<string, SiteConfig>;
  plugins?: string[];
  plan?: { dir?: string };
}
