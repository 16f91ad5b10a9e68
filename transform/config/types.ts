/** Gives the pages whose URL matches a glob (`*` within a segment, `**` across them) a theme layout. */
export interface RouteRule {
  pattern: string;
  layout: string;
}

/** Colours by token: `background`, `surface`, `primary`, `secondary`, `accent` and `border`. */
export type TintTokens = Record<string, string>;

/** A set of colours for one section of a page. */
export interface Tint {
  /** Forces a colour scheme. */
  mode?: "auto" | "light" | "dark";
  light?: TintTokens;
  dark?: TintTokens;
}

/** A background for one section of a page. */
export interface Background {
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
  target?: string;
  packages?: string[];
  markdoc?: string;
  runes?: RunesConfig;
  routeRules?: RouteRule[];
  redirects?: Record<string, string>;
  baseUrl?: string;
  siteName?: string;
  description?: string;
  logo?: string;
  defaultImage?: string;
  /** Whether large pictures get smaller copies. */
  images?: boolean;
  /** Whether each page gets a picture for link previews. */
  socialCards?: boolean;
  lang?: string;
  dir?: "ltr" | "rtl";
  words?: Record<string, string>;
  variables?: Record<string, unknown>;
  highlight?: { theme?: string | { light: string; dark: string } };
  tokens?: Record<string, string | { light: string; dark: string }>;
  css?: string[];
  icons?: Record<string, string>;
  tints?: Record<string, Tint>;
  backgrounds?: Record<string, Background>;
  search?: boolean;
  sandbox?: { examplesDir?: string };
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
