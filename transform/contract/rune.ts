import type { Node } from "./markdoc.ts";
import { type Attributes, type Content, type Element, h } from "../tree/element.ts";
import type { AttributePreset, AttributeTable, AttributeValues } from "./attributes.ts";
import type { ContentModel, ResolvedContent } from "./content-model.ts";
import type { RuneConfig } from "./identity.ts";
import type { FinishContext, LoadContext, RuneContext } from "./rune-context.ts";

/**
 * Runs in the browser, once for each element it applies to. Its source text is what ships, so it must use nothing
 * from outside itself but the browser's globals.
 */
export type Behavior = (element: HTMLElement) => unknown;

/** CSS, a behavior, or both, that several runes share. A page loads it once, and only if it needs it. */
export interface Part {
  /** Names its files in the built site. */
  name: string;
  /** Its styles. */
  css?: string;
  /** Runs in the browser on each element that `selector` matches. */
  behavior?: Behavior;
  /**
   * Runs on the same elements while the page is still being read, so that what it restores never jumps. It is written
   * into the pages that load the part's `css` or `behavior`, and may run several times on an element that is not yet whole.
   */
  beforePaint?: Behavior;
  /** The elements that the behavior runs on. */
  selector?: string;
  /** Parts whose behaviors go in this one's script, since one file compresses better than several. */
  includes?: readonly Part[];
  /** Loads it only where an element passes this test: a rune's root, or for a theme's part any in the content. */
  neededBy?(element: Element): boolean;
}

/** Files to publish on demand, such as a browser library, by name. */
export type Files = Record<string, () => Promise<string | Uint8Array<ArrayBuffer>>>;

/** A use of a rune, for the reference, the manual and the tests. */
export interface Example {
  /** What it shows. */
  title?: string;
  /** Its Markdown. */
  source: string;
  /** Other files that it needs in the content folder, by path. */
  files?: Record<string, string>;
}

/** Everything about a rune. */
export interface RuneDefinition<
  Own extends AttributeTable = AttributeTable,
  Base extends AttributeTable = AttributeTable,
  Model = ContentModel | undefined,
  Word extends string = string,
  Loaded = unknown,
> {
  /** Its tag name. */
  name: string;
  /** Its other tag names. */
  aliases?: readonly string[];
  /** One sentence. */
  description: string;
  /** Its group in the reference, such as `Content` or `Layout`. */
  category?: string;
  /**
   * For a rune that few sites need. `refrakt write` tells a model of it only if the request names it, and another
   * package may take its name without a warning.
   */
  extra?: boolean;
  /** For a child tag, the rune it belongs in. There its name wins over any other rune's. */
  parent?: string;
  /** `block` (the default) stands between paragraphs, `inline` within them, and `either` wherever it is written. */
  placement?: "block" | "inline" | "either";
  /** `raw` keeps the body as text, for `context.source()`. `none` needs no closing tag or slash. */
  body?: "markdown" | "raw" | "none";
  /** With `body: "none"`, the one rune that may still be written inside it. */
  wraps?: string;
  /**
   * The language of the fences that it draws with no tags around them. `math` takes formulas between dollars too.
   * `context.node.type` is then not `tag`, its warnings are notes, and making nothing leaves the text as it was written.
   */
  draws?: string;
  /** Whether fences directly inside it are always code, even in a language that another rune draws. */
  keepsFences?: boolean;
  /** Attributes that it shares with other runes. */
  base?: AttributePreset<Base>;
  /** Its own attributes. */
  attributes?: Own;
  /** Attributes that it does without on purpose, each with what to write instead. `data` also stands for `data-*`. */
  leftOut?: Record<string, string>;
  /** How the Markdown inside it is divided up. */
  contentModel?: Model;
  /** Whether headings inside it belong in the page's outline. */
  outline?: boolean;
  /** The words it writes, in English. A site replaces one with the key `<rune>.<word>`. */
  words?: Record<Word, string>;
  /** Reads files or imports a library before the transform, for each use that an author wrote. */
  load?(attributes: AttributeValues<Own & Base>, context: LoadContext): Promise<Loaded>;
  /** Makes the rune's root element, or nothing. The engine adds `data-rune`, `id`, `class` and the properties. */
  transform(
    content: ResolvedContent<Model>,
    attributes: AttributeValues<Own & Base>,
    context: RuneContext<Word, Loaded>,
  ): Element | undefined;
  /** The Markdown that it stands for, such as a fence. A rune directly around it gets that node in its place. */
  standsFor?(attributes: AttributeValues<Own & Base>, context: RuneContext<Word, Loaded>): Node;
  /** Makes this a directive: it is taken out of its parent's content, and changes the parent's root instead. */
  decorate?(parent: Element, own: Element): void;
  /** The cross-page step: changes the element in place when the page is rendered. Inner runes finish first. */
  finish?(element: Element, context: FinishContext<Word>): void | Promise<void>;
  /** Its classes, and the elements that are added to it. */
  identity?: RuneConfig;
  /** The Schema.org types it can emit, each with the properties that search engines need for a rich result. */
  schemaOrg?: Record<string, readonly string[]>;
  /** Its default styles, written with `--rf-*` tokens. */
  css?: string;
  /** Runs in the browser on each of its roots. */
  behavior?: Behavior;
  /** The shared styles and behaviors that a page with it loads. */
  uses?: readonly Part[];
  /** Files that `finish` can publish, such as a browser library. */
  files?: Files;
  /** Icons that it draws, as SVG by name. Themes and sites may replace them. */
  icons?: Record<string, string>;
  /** Advice for people and models who write it. */
  authoringHints?: string;
  /** Uses of it, for the reference and the tests. */
  examples?: readonly Example[];
}

/** A rune, ready to put in a package. */
export interface Rune extends Omit<RuneDefinition, "transform" | "load" | "standsFor"> {
  /** Tells it from a plain Markdoc schema. */
  kind: "rune";
  /** The definition's `load`, without its types. */
  load?(attributes: Record<string, unknown>, context: LoadContext): Promise<unknown>;
  /** The definition's `standsFor`, without its types. */
  standsFor?(attributes: Record<string, unknown>, context: RuneContext): Node;
  /** The definition's `transform`, without its types. */
  transform(content: unknown, attributes: Record<string, unknown>, context: RuneContext): Element | undefined;
}

/**
 * Defines a rune, with its attributes and content typed into its transform.
 *
 * ```ts
 * import { defineRune, h, renderDocument } from "@refrakt/transform";
 * import { lumina } from "@refrakt/themes";
 * import { assertStringIncludes } from "@std/assert";
 *
 * const badge = defineRune({
 *   name: "badge",
 *   description: "A short label within a line.",
 *   placement: "inline",
 *   attributes: { tone: { type: "string", matches: ["new", "old"], default: "new" } },
 *   identity: { modifiers: { tone: {} } },
 *   transform: ({ body }, _attributes, { render }) => h("span", {}, render(body)),
 * });
 * const packages = [{ name: "own", runes: [badge] }];
 * const { html } = await renderDocument("Search {% badge %}beta{% /badge %}", { packages, theme: lumina });
 * assertStringIncludes(html, "rf-badge--new");
 * ```
 */
export function defineRune<
  const Own extends AttributeTable = Record<never, never>,
  Base extends AttributeTable = Record<never, never>,
  const Model extends ContentModel | undefined = undefined,
  Word extends string = never,
  Loaded = undefined,
>(definition: RuneDefinition<Own, Base, Model, Word, Loaded>): Rune {
  return { ...definition, kind: "rune" } as unknown as Rune;
}

/** The parts of a rune's root element. */
export interface Renderable {
  /** The rune whose identity it takes. The default is the rune whose transform returns it. */
  rune?: string;
  /** The default is `div`. */
  tag?: string;
  /** Its HTML attributes. */
  attributes?: Attributes;
  /** Values for modifiers, structure, `finish` and component overrides, beyond the rune's attributes. JSON only. */
  properties?: Record<string, unknown>;
  /** Gives elements among the children their BEM element names. */
  refs?: Record<string, Element | Element[] | undefined>;
  /** Its type in the page's JSON-LD, such as `Recipe`. */
  schemaOrgType?: string;
  /** The Schema.org properties. Empty ones are left out, and links are made absolute. */
  schema?: object;
  /** Its content. */
  children: Content;
}

/** Makes a rune's root element, with its properties and Schema.org data. */
export function createComponentRenderable(parts: Renderable): Element {
  const { rune, tag = "div", attributes, properties, refs = {}, schemaOrgType, schema, children } = parts;
  for (const [name, named] of Object.entries(refs)) {
    for (const element of [named ?? []].flat()) element.attributes["data-name"] = name;
  }
  const root = h(tag, rune ? { "data-rune": rune, ...attributes } : { ...attributes }, children);
  if (properties) root.props = properties;
  if (schemaOrgType || schema) root.schema = { "@type": schemaOrgType, ...schema };
  return root;
}
