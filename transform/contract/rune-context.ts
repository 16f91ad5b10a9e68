import type { Config, Node } from "./markdoc.ts";
import type { Background, SiteConfig } from "../config/types.ts";
import type { Frontmatter } from "../load/frontmatter.ts";
import type { FileFault, ProjectFile, ProjectText } from "../load/project-files.ts";
import type { Commit, FileDates } from "../load/source.ts";
import type { Place } from "../text/diagnostic.ts";
import type { Child, Element } from "../tree/element.ts";
import type { Entity } from "./entities.ts";
import type { SiteIndex } from "./site-index.ts";
import type { PageSummary } from "./summary.ts";

/** The details of a warning. */
export interface WarnOptions {
  /** The default is `rune-content`. */
  id?: string;
  /** What the author can do about it. */
  hint?: string;
  /** What it is about. The default is the rune itself. */
  at?: Node | Element;
  /** A note is advice, and does not fail a strict build. */
  level?: "warning" | "note";
}

/** Markdown to compile while a page is rendered. It is JSON. */
export interface Fragment {
  /** Where it is written, from the content folder. */
  file: string;
  /** Its text. The default is the file's. */
  source?: string;
  /** The line that `source` starts on. Without `source`, only the rune that starts on this line is taken. */
  line?: number;
  /** Values that it reads as `$name`, beside the page's. */
  variables?: Record<string, unknown>;
  /** Makes the errors in it warnings, so that they do not stop a build. */
  forgiving?: boolean;
}

/** What every step of a rune is given. */
export interface BaseContext<Word extends string = string> {
  /** The site's settings. */
  config: SiteConfig;
  /** The rune's `words`, with the site's replacements. */
  words: Record<Word, string>;
  /** Tells the author, with the file and line. */
  warn(message: string, options?: WarnOptions): void;
}

/** What `load` is given. The cache knows what it reads through this, so it must read nothing in any other way. */
export interface LoadContext {
  /** The site's settings. */
  config: SiteConfig;
  /** The page's path in the content folder. */
  file: string;
  /** The text of a file, by its path from the content folder. */
  text(path: string): Promise<string | undefined>;
  /**
   * Reads a file that an author named: by its path from the project's folder or one of `fileRoots`, or else from the
   * page. A file outside the project, or a hidden one, gives a fault. A manifest publishes what a page reads.
   */
  read(path: string): Promise<ProjectText | FileFault>;
  /** Checks that the project has a file, without reading it. */
  find(path: string): ProjectFile | FileFault;
  /** The paths below a folder. */
  list(folder: string): string[];
  /** When a file was made and last changed. The default is the page's. */
  dates(path?: string): Promise<FileDates>;
  /** The commits to the content folder, newest first. There are none where the host has no git. */
  commits(): Promise<Commit[]>;
}

/** What `transform` is given. It is also a Markdoc config, so `Markdoc.transform(nodes, context)` works. */
export interface RuneContext<Word extends string = string, Loaded = unknown> extends BaseContext<Word>, Config {
  /** The rune's own node. `node.inline` says whether it stands within a line of text. */
  node: Node;
  /** The name of the rune around this one. */
  parent?: string;
  /** The page that is being compiled. */
  page: { url: string; file: string; frontmatter: Frontmatter };
  /** The background presets of the theme and the config. */
  backgrounds: Readonly<Record<string, Background>>;
  /** What `load` returned. */
  loaded: Loaded;
  /** The text between the rune's tags, as the author wrote it. */
  source(): string;
  /** That text with its place and its variables, for `finish` to render. The rune's `body` should be `raw`. */
  template(): Fragment;
  /** Renders nodes as they would be anywhere. Render each node once. */
  render(nodes: Node | undefined | readonly (Node | undefined)[]): Child[];
  /** Renders what is inside a heading, paragraph, item or cell, without that element or a lone paragraph in it. */
  renderInside(node: Node | undefined): Child[];
  /** Renders Markdown that a rune read from elsewhere. Tags in it stay text, and its faults are reported at `place`. */
  markdown(text: string, place?: Place): Child[];
  /** An id that is unique on the page, and the same in every build. */
  id(prefix: string): string;
  /** A CSS value from the author. One that is not safe, or any under strict security, gives a warning and nothing. */
  css(value: string | undefined): string | undefined;
  /** Adds an entity to the site's registry. Its data must be JSON. */
  register(entity: Pick<Entity, "type" | "id" | "data" | "anchor">): void;
  /** The regions that the theme's layout will place. Layouts fill them from the root down, and then the page. */
  regions: {
    fill(name: string, content: Child[], mode: "replace" | "prepend" | "append"): void;
    /** Forgets what the layouts above have filled. */
    clear(): void;
  };
}

/** What `finish` is given, once the whole site is known. */
export interface FinishContext<Word extends string = string> extends BaseContext<Word> {
  /** The page that is being rendered. */
  page: PageSummary;
  /** What can be asked about the rest of the site. */
  site: SiteIndex;
  /** What the page's layouts put in each region. The runes in them may not have finished yet. */
  regions: Readonly<Record<string, readonly Child[] | undefined>>;
  /** The level of the last heading before the rune, or 1. */
  level: number;
  /** Compiles Markdown for this page, and finishes the runes in it. What they register is not kept. */
  render(fragment: Fragment): Promise<Child[]>;
  /** Adds Markdown at the end of the page's content, once for each key. */
  append(key: string, fragment: Fragment): void;
  /** Code as one piece of HTML a line. Text in an unknown language comes back escaped. */
  highlight(code: string, language: string | undefined): Promise<string[]>;
  /** The URL of one of the rune's `files`, which is then published with the site. */
  file(name: string): string;
  /** A link as it will be published, for use outside `href` and `src`, which are resolved and checked for you. */
  href(url: string): string;
  /** Adds an element to the page's `<head>`. */
  head(element: Element): void;
}
