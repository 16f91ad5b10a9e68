import type { Background, SiteConfig, Tint } from "../config/types.ts";
import type { Child, Content, Element } from "../tree/element.ts";
import type { RuneConfig } from "./identity.ts";
import type { OutputFile } from "./output.ts";
import type { Files, Part } from "./rune.ts";
import type { SiteIndex } from "./site-index.ts";
import type { PageSummary } from "./summary.ts";
import type { Translations } from "./translations.ts";

/** What a layout arranges. */
export interface LayoutPage {
  /** What is known of the page. */
  page: PageSummary;
  /** The page's own content, which belongs inside `<main>`. */
  content: Element;
  /** What the page and its `_layout.md` files put in each region. */
  regions: Record<string, Child[] | undefined>;
  /** What can be asked about the rest of the site. */
  site: SiteIndex;
  /** The site's settings. */
  config: SiteConfig;
  /** The theme's words, with the site's replacements. */
  words: Record<string, string>;
  /** The link to a path in the site, under the base path. */
  href(url: string): string;
  /** The URL of one of the theme's `files`, which is then published with the site. */
  file(name: string): string;
  /** Loads a part's CSS and behavior on this page. It must be one of the theme's `parts`. */
  use(part: Part): void;
}

/** Makes the children of `<body>`. */
export type Layout = (page: LayoutPage) => Content;

/** Builds a search index in two steps, so that no step needs every page's text in tree form. */
export interface SearchIndexer {
  /** What to keep of one page, as JSON. */
  read(page: PageSummary, content: Element, href: string, config: SiteConfig): unknown;
  /**
   * Turns what `read` gave into a smaller entry, and the files that hold only its page, which a build then caches with
   * that page. Other hosts skip it, so `write` must take both kinds of entry.
   */
  split?(entry: unknown): { entry: unknown; files: OutputFile[] };
  /** The index files, from what was kept of every page. Each language and version has its own `_refrakt/search/`. */
  write(entries: unknown[], config: SiteConfig): Promise<OutputFile[]>;
  /** What `write` would give after some of `split`'s entries changed, from its files before. Nothing means to call it. */
  update?(changes: { before: unknown; after: unknown }[], files: OutputFile[]): OutputFile[] | undefined;
}

/** The look of a site. */
export interface Theme {
  /** Names its files in the built site. */
  name: string;
  /** Tokens and prose styles, loaded on every page. */
  css: string;
  /** The same for content inside another site's page: rules for the inside of `scope`, a selector, and no others. */
  scopedCss?(scope: string): string;
  /** It needs one named `default`. */
  layouts: Record<string, Layout>;
  /** The layout for a page that no route rule matches. The default is `default`. */
  chooseLayout?(page: LayoutPage): string;
  /** The regions that its layouts place. Authors are warned about others. */
  regions?: readonly string[];
  /** The words it writes. The engine also reads `notFound`, `notFoundText`, `home` and `redirect`. */
  words?: Record<string, string>;
  /** Its words in other languages. */
  translations?: Translations;
  /** The styles and behaviors that only some pages load. */
  parts?: readonly Part[];
  /** Files that a layout can publish. */
  files?: Files;
  /** Runs before the page is first painted. Like a behavior, it must be self-contained. */
  beforePaint?(): void;
  /** Identity config, laid over each rune's own. */
  runes?: Record<string, RuneConfig>;
  /** SVG by name, or by group and name. */
  icons?: Record<string, string | Record<string, string>>;
  /** Finds an icon that no table has. */
  loadIcon?(name: string): Promise<string | undefined>;
  /** The names that `loadIcon` knows, to suggest one when an author's is unknown. */
  iconNames?(): Promise<string[]>;
  /** Colour sets by name, for the `tint` attribute. */
  tints?: Record<string, Tint>;
  /** Background presets by name, for the `bg` attribute. */
  backgrounds?: Record<string, Background>;
  /** Builds the site's search index. */
  search?: SearchIndexer;
}
