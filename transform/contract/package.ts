import type { ConfigFunction, Schema } from "./markdoc.ts";
import type { SiteConfig } from "../config/types.ts";
import type { Diagnostic } from "../text/diagnostic.ts";
import type { Element } from "../tree/element.ts";
import type { AttributeTable } from "./attributes.ts";
import type { EntityRegistry } from "./entities.ts";
import type { RuneConfig } from "./identity.ts";
import type { GeneratedFile, GeneratedPage } from "./output.ts";
import type { FinishContext, LoadContext } from "./rune-context.ts";
import type { Behavior, Rune } from "./rune.ts";
import type { SiteIndex } from "./site-index.ts";
import type { PageSummary } from "./summary.ts";
import type { Translations } from "./translations.ts";

/** A rune in refrakt.md's package shape. What is set here is laid over the rune's own. */
export interface RunePackageEntry {
  /** A `defineRune` result, or a plain Markdoc schema. */
  transform: Rune | Schema;
  /** What it is for, in a sentence. */
  description?: string;
  /** Its other tag names. */
  aliases?: string[];
  /** More attributes. */
  schema?: AttributeTable;
  /** Its Schema.org type. */
  seoType?: string;
  /** An example. */
  fixture?: string;
  /** Advice for people and models who write it. */
  authoringHints?: string;
}

/** How a pipeline hook reports. Without a URL, the report is about the page in hand or the whole site. */
export interface PipelineContext {
  /** The site's settings. */
  config: SiteConfig;
  /** What this package's `load` hook returned. `postProcess` does not get it, so pass what it needs through `aggregate`. */
  loaded?: unknown;
  /** Reports a note, which fails no build. */
  info(message: string, url?: string, line?: number): void;
  /** Reports a warning, which fails a strict build. */
  warn(message: string, url?: string, line?: number): void;
  /** Reports an error, which fails any build. */
  error(message: string, url?: string, line?: number): void;
}

/** A page with its content. */
export interface TransformedPage extends PageSummary {
  /** Its content, as a tree. */
  renderable: Element;
}

/** A package's part in the link and render stages. Each hook must depend on its arguments alone. */
export interface PackagePipelineHooks {
  /**
   * Reads files before the site is linked, and returns JSON for the other hooks. The result is kept until one of those
   * files changes, and is part of the manifest. `report` names the config unless it is given a `file`.
   */
  load?(
    context: LoadContext & { report(diagnostic: Partial<Diagnostic> & { message: string }): void },
  ): Promise<unknown>;
  /** Adds entities. Here `renderable` holds only this package's runes, as no step keeps every page's tree. */
  register?(pages: readonly TransformedPage[], registry: EntityRegistry, context: PipelineContext): void;
  /** Adds entities and relations, as `register` does, for a package that needs no page's runes to do so. */
  entities?(registry: EntityRegistry, context: PipelineContext): void;
  /** Adds pages. `site` has the authors' pages, and those that earlier packages added. */
  pages?(site: SiteIndex, context: PipelineContext): GeneratedPage[];
  /** Builds what pages will need from the whole registry. They get it as `site.data(<package name>)`. */
  aggregate?(registry: EntityRegistry, context: PipelineContext & { site: SiteIndex }): unknown;
  /** Changes one page, after its runes have finished. `aggregated` has each package's data under its name. */
  postProcess?(
    page: TransformedPage,
    aggregated: Readonly<Record<string, unknown>>,
    context: PipelineContext & Pick<FinishContext, "site" | "href" | "head">,
  ): TransformedPage | void;
  /** Files to publish beside the pages, such as a feed. `absolute` gives the public URL of a path in the site. */
  files?(site: SiteIndex, context: PipelineContext & { absolute(url: string): string }): GeneratedFile[];
}

/** A set of runes, and all that comes with them. */
export interface RunePackage {
  /** The short name that qualifies its runes, as in `dnd-5e:item`. */
  name: string;
  /** Its name in the reference. */
  displayName?: string;
  /** What its runes are for. */
  description?: string;
  /** Its release, which should be the one in its manifest. */
  version?: string;
  /** A list of runes, or a table of them by tag name. */
  runes: readonly Rune[] | Readonly<Record<string, Rune | RunePackageEntry | Schema>>;
  /** Attributes and advice to add to other packages' runes, by tag name. */
  extends?: Record<string, { schema?: AttributeTable; authoringHints?: string }>;
  /** Identity config by rune name, under `runes` or at the top. For another package's rune it can only add. */
  theme?:
    | {
      runes?: Record<string, RuneConfig>;
      icons?: Record<string, Record<string, string>>;
      css?: string;
      /** The order in which queries give a field's values, by entity type and then by field. */
      orderings?: Record<string, Record<string, readonly string[]>>;
    }
    | Record<string, RuneConfig>;
  /** Styles for pages that use any rune this package defines or extends. */
  css?: string;
  /** Behaviors by rune name. */
  behaviors?: Record<string, Behavior>;
  /** Examples by rune name, beside those that its runes have. */
  fixtures?: Record<string, string>;
  /** Notes on the package as a whole, for the prompt that `refrakt write` gives a model. */
  prompt?: string;
  /** Its runes' words in other languages. It may also translate the words of other packages and of the theme. */
  translations?: Translations;
  /** Its hooks across pages. */
  pipeline?: PackagePipelineHooks;
  /** Loads the emoji for each code, such as `tada` for `:tada:`. It is called only for a page that may have one. */
  emoji?(): Promise<Readonly<Record<string, string>>>;
  /** Plain Markdoc tags. Unlike runes, they get no classes and no universal attributes. */
  tags?: Record<string, Schema>;
  /** Markdoc schemas for Markdown's own nodes, such as `heading`. */
  nodes?: Record<string, Schema>;
  /** Markdoc functions that content may call. */
  functions?: Record<string, ConfigFunction>;
  /** Values that content reads as `$name`. */
  variables?: Record<string, unknown>;
  /** The specifier that it was loaded by. The host sets it. */
  specifier?: string;
}
