import type { Place } from "../text/diagnostic.ts";

/** An element's HTML attributes. `true` writes the name alone; `false` and `undefined` write nothing. */
export type Attributes = Record<string, string | number | boolean | undefined>;

/** One node of a page. It is plain JSON, and also a Markdoc `Tag`. */
export interface Element {
  /** The mark by which Markdoc knows a tag. */
  $$mdtype: "Tag";
  /** Its HTML name. */
  name: string;
  /** Its HTML attributes. */
  attributes: Attributes;
  /** The elements and the text inside it. */
  children: Child[];
  /** On a rune's root: its attributes and the properties its transform added. Never written as HTML. */
  props?: Record<string, unknown>;
  /** The Schema.org thing that this element describes. It becomes the page's JSON-LD. */
  schema?: Record<string, unknown>;
  /** Trusted markup, written in place of `children`. Never put an author's text here unescaped. */
  html?: string;
  /** The name of an icon to draw inside this element. */
  icon?: string;
  /** Where the author wrote it. Set on runes, links and images. */
  place?: Place;
}

/** An element or text. */
export type Child = Element | string;

/** What `h` accepts as children: lists are flattened, and empty values are left out. */
export type Content = Child | number | false | null | undefined | readonly Content[];

/** Makes an element. The attribute `ref` names it as a part of its rune: `ref: "body"` gives `rf-hint__body`. */
export function h(name: string, attributes: Attributes = {}, ...content: Content[]): Element {
  if ("ref" in attributes) {
    const { ref, ...others } = attributes;
    attributes = { "data-name": ref, ...others };
  }
  return { $$mdtype: "Tag", name, attributes, children: toChildren(content) };
}

/** Flattens content into a list of children. */
export function toChildren(content: Content, into: Child[] = []): Child[] {
  if (Array.isArray(content)) { for (const item of content) toChildren(item, into); }
  else if (typeof content === "number") into.push(String(content));
  else if (content) into.push(content as Child);
  return into;
}

/** A decorative icon, by its name in the theme, the config or the Lucide set. */
export function icon(name: string, attributes: Attributes = {}): Element {
  return { ...h("span", { class: "rf-glyph", "aria-hidden": "true", ...attributes }), icon: name };
}

/** Whether a child is an element and, if a name is given, of that name. */
export function isElement(child: Child | undefined, name?: string): child is Element {
  return typeof child === "object" && (name === undefined || child.name === name);
}

/** The name of the rune whose root this is, if it is one. */
export function runeOf(child: Child | undefined): string | undefined {
  return typeof child === "object" ? child.attributes["data-rune"] as string | undefined : undefined;
}

/** All the text inside. */
export function textOf(content: Child | readonly Child[] | undefined): string {
  if (typeof content !== "object") return content ?? "";
  let text = "";
  for (const child of "children" in content ? content.children : content) text += textOf(child);
  return text;
}

/** Visits every element, parents first. Return `false` to skip an element's children. */
export function walk(content: Child | readonly Child[], visit: (element: Element) => unknown): void {
  if (typeof content === "string") return;
  if ("children" in content) walkElement(content, visit);
  else for (const child of content) if (typeof child !== "string") walkElement(child, visit);
}

function walkElement(element: Element, visit: (element: Element) => unknown): void {
  if (visit(element) === false) return;
  for (const child of element.children) if (typeof child !== "string") walkElement(child, visit);
}

/** The outermost elements that pass a test, in document order. */
export function findAll(content: Child | readonly Child[], test: (element: Element) => boolean): Element[] {
  const found: Element[] = [];
  walk(content, (element) => !(test(element) && found.push(element)));
  return found;
}

const BLOCK =
  /^(address|article|aside|blockquote|caption|center|col|colgroup|d[dlt]|details|div|fieldset|figcaption|figure|footer|form|h[1-6r]|header|li|nav|[ou]l|p|pre|section|summary|t[dhr]|table|tbody|tfoot|thead)$/;

/** Whether an HTML element of this name ends a paragraph. */
export function isBlockName(name: string): boolean {
  return BLOCK.test(name);
}

/** A heading's level from 1 to 6, which `aria-level` overrides, or 0 for any other element. */
export function headingLevel({ name, attributes }: Element): number {
  const level = name.length === 2 && name[0] === "h" ? Number(name[1]) || 0 : 0;
  return level && (/^[1-6]$/.test(String(attributes["aria-level"])) ? Number(attributes["aria-level"]) : level);
}
