import type { ConfigFunction, Node, Schema } from "@markdoc/markdoc";
import type { Background, SiteConfig, Tint } from "../config/types.ts";
import type { SiteUrls } from "../config/urls.ts";
import type { Parser } from "../parse/parser.ts";
import type { Element } from "../tree/element.ts";
import type { Diagnostic } from "../text/diagnostic.ts";
import type { Catalog } from "./catalog.ts";
import type { RuneConfig } from "./identity.ts";
import type { OutputFile } from "./output.ts";
import type { RunePackage } from "./package.ts";
import type { ImageProcessor } from "./pictures.ts";
import type { Files, Part, Rune } from "./rune.ts";
import type { Theme } from "./theme.ts";

/** What a site is built with. */
export interface EngineOptions {
  /** The site's settings. */
  config?: SiteConfig;
  /** The rune packages, in order. */
  packages: readonly RunePackage[];
  /** The specifier of the package to add for each tag name that the site lacks, for hints. */
  absentRunes?: Readonly<Record<string, string>>;
  /** The layouts and the styles. */
  theme: Theme;
  /** Without one, code is plain. */
  highlighter?: Highlighter;
  /** Without one, large pictures get no smaller copies, and pages get no link previews. */
  imageProcessor?: ImageProcessor;
  /** Style sheets for every page, as text. They win over the theme's and the runes'. */
  styles?: readonly string[];
  /** The fonts, pictures and sheets that those name, by their paths in the site. The sheets are in `_refrakt/`. */
  styleFiles?: Readonly<Record<string, OutputFile["body"]>>;
  /** The fonts that the config names, once they have been read. */
  fonts?: SiteFonts;
  /** The words of the theme and the runes in each of the site's languages, by language tag. They are loaded if absent. */
  translations?: Record<string, Record<string, string>>;
  /** Whether drafts are published. */
  drafts?: boolean;
  /** What loading all this found. It is reported with the faults in the settings. */
  diagnostics?: readonly Diagnostic[];
}

/**
 * The fonts that a site serves.
 * @internal
 */
export interface SiteFonts {
  /** The rules that declare them, which name each file as `fonts/<name>`. */
  css: string;
  /** The names of the files that every page needs at once. */
  preload: string[];
  /** By name. An edge handler has none, since its manifest stores them. */
  files?: Files;
}

/** A site's settings, made ready for the stages. It holds nothing about any page. */
export interface Engine {
  config: SiteConfig;
  catalog: Catalog;
  theme: Theme;
  themeConfig: ThemeConfig;
  highlighter?: Highlighter;
  imageProcessor?: ImageProcessor;
  styles: readonly string[];
  styleFiles: Readonly<Record<string, OutputFile["body"]>>;
  drafts: boolean;
  /** What loading the options found. */
  diagnostics: readonly Diagnostic[];
  /** The engine's and the theme's words, with the site's replacements. */
  words: Record<string, string>;
  translations: Record<string, Record<string, string>>;
  urls: SiteUrls;
  assets: Assets;
  markdoc: MarkdocSetup;
  parse: Parser;
  /** A hint for a tag name that is not known. */
  suggest(tag: string): string | undefined;
  /** Is told of the element that each node becomes, so that an editor can lead from a page back to its source. */
  onElement?(element: Element, node: Node): void;
}

/** Colours code. It gives one piece of HTML a line, and a style for the block; or nothing, for an unknown language. */
export type Highlighter = (code: string, language: string) => Promise<{ lines: string[]; style?: string } | undefined>;

/** All that the identity transform needs. */
export interface ThemeConfig {
  /** The language in which a structure writes durations. The default is English. */
  lang?: string;
  /** By rune name. */
  runes: Record<string, RuneConfig>;
  /** SVG by `name` or `group/name`. */
  icons: Record<string, string>;
  /** The colour sets of the theme and the site, by name. */
  tints: Record<string, Tint>;
  /** Their background presets, by name. */
  backgrounds: Record<string, Background>;
}

/** The site's style sheets, scripts and library files. Style sheets and scripts have a fingerprint in their paths. */
export interface Assets {
  /** What every page loads. */
  shared(): string[];
  /** The font files, and those of them that every page needs at once. */
  fonts: { all: string[]; preload: string[] };
  /** The parts with a `beforePaint` on a page that links to these paths. */
  beforePaint(paths: Iterable<string>): Part[];
  ofRune(rune: Rune, root?: Element): string[];
  ofThemePart(part: Part): string[];
  /** The path of one of a rune's or the theme's `files`. */
  ofFile(owner: { name: string; files?: Files }, name: string): string;
  load(path: string): Promise<OutputFile["body"] | undefined>;
}

/** The Markdoc side of a site: what packages brought, and a config in which every schema leads back to us. */
export interface MarkdocSetup {
  custom: { tags: Record<string, Schema>; nodes: Record<string, Schema | undefined> };
  tags: Record<string, Schema>;
  nodes: Record<string, Schema>;
  functions: Record<string, ConfigFunction>;
  variables: Record<string, unknown>;
}
