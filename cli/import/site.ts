// What a tool's module makes of a project. All that follows is the same for every tool.
import type { SiteConfig } from "@refrakt/transform/config";
import type { Document } from "./markdown/document.ts";
import type { OldProject } from "./read/old-project.ts";
import type { Fields } from "./read/values.ts";

/** Reads a project that was made with one tool. `config` is the file by which it was recognised. */
export type Tool = (old: OldProject, config: string) => Site;

export interface Site {
  config: SiteConfig;
  pages: Page[];
  folders: Folder[];
  sidebars: Sidebar[];
  dialect: Dialect;
  /** Old addresses, each with the page, address or URL that it leads to. */
  redirects?: Record<string, Page | string>;
  frames?: Frame[];
}

/** What stands around the pages of an edition. */
export interface Frame {
  edition: Edition;
  header?: NavItem[];
  footer?: NavItem[];
  /** Markdown or HTML for the foot and the top of every page. */
  copyright?: string;
  banner?: string;
}

/** One language of one version. Refrakt reads each as a site of its own. */
export interface Edition {
  /** Its folder in the new project, such as `content/de`. */
  folder: string;
  /** The start of its addresses, such as `/de`. */
  prefix: string;
}

export interface Page {
  /** Its source. A page that the tool generated has the config that asked for it. */
  file: string;
  /** The text of the front matter, what that says, and the rest. */
  frontmatter?: string;
  fields: Fields;
  body: string;
  /** Its file in the new project, such as `content/guide/start.md`. */
  path: string;
  /** Its address within its edition, such as `/guide/start`. */
  address: string;
  edition: Edition;
  /** Where it was published, below the base path, if that is not its edition's prefix and its address. */
  oldAddress?: string;
  title?: string;
  /** Front matter to write. A field that is `undefined` is removed. */
  changes: Fields;
  /** Whether the body is written for Refrakt already. */
  generated?: boolean;
  /** Something for Refrakt to follow its text. */
  after?: string;
  /** The entries below it in the sidebar, for a page that lists them. */
  children?: NavItem[];
}

/** A folder whose files keep their places below `to`. Unless it is `whole`, only those that are linked come along. */
export interface Folder {
  from: string;
  to: string;
  whole?: boolean;
  skips?(path: string): boolean;
}

export interface NavItem {
  /** Markdown. The default is the page's title. */
  label?: string;
  page?: Page;
  href?: string;
  badge?: string;
  items?: NavItem[];
  collapsed?: boolean;
}

export interface Sidebar {
  items: NavItem[];
  /** The pages that show it. */
  pages: Page[];
}

/** How a tool's Markdown differs from Refrakt's. */
export interface Dialect {
  /** The id that the tool gives a heading, from its plain text or else its Markdown. */
  slug(text: string, markdown: string): string;
  /** What stands between a repeated id and its number. The default is a hyphen. */
  repeatMark?: string;
  /** Whether a page's address ended with a slash, which decides what a relative link means. */
  trailingSlash?: boolean;
  /** Whether the tool reads a file as MDX, which has no indented code. */
  isMdx?(file: string): boolean;
  /** Matches a line whose content follows it, four spaces further in. */
  container?: RegExp;
  /** Whether `{% … %}` is the tool's own syntax in a file. Elsewhere it is text. */
  hasTags?(file: string): boolean;
  /** Prefixes of paths, such as `@site/`, and the folders that they stand for. */
  aliases?: Record<string, string>;
  /** Works on a file's text before its code is set aside, as the tool's includes do. */
  prepare?(text: string, document: Document): string;
  /** Rewrites the tool's syntax in a text whose code is on the shelf. */
  convert(text: string, document: Document): string;
}
