import Slugger from "github-slugger";
import type { Catalog } from "../contract/catalog.ts";
import type { Heading, PageSummary } from "../contract/summary.ts";
import { type Child, type Element, headingLevel, isElement, runeOf, textOf, walk } from "../tree/element.ts";
import { isExternalUrl } from "../tree/url.ts";

/**
 * Gives every heading an id as GitHub would, and lists the page's headings, ids and links. Those inside
 * `data-outline-scope` belong to a quoted document: they are not in the outline, and their ids start with its value.
 */
export function surveyTree(tree: Element, catalog: Catalog): Pick<PageSummary, "headings" | "anchors" | "links"> {
  const found: { element: Element; outline: boolean; prefix: string }[] = [];
  const anchors = new Set<string>();
  const links = new Set<string>();
  const visit = (element: Element, outline: boolean, prefix: string): void => {
    const { id, href, "data-outline-scope": scope } = element.attributes;
    if (id !== undefined) anchors.add(String(id));
    if (typeof href === "string" && !isExternalUrl(href)) links.add(href);
    if (headingLevel(element)) found.push({ element, outline, prefix });
    const rune = runeOf(element);
    const inner = outline && !scope && (!rune || catalog.runes.get(rune)?.outline === true);
    for (const child of element.children) {
      if (typeof child !== "string") visit(child, inner, scope ? `${scope}--` : prefix);
    }
  };
  visit(tree, true, "");

  const sluggers = new Map<string, Slugger>();
  const headings = found.map(({ element, outline, prefix }): Heading => {
    const slugger = sluggers.get(prefix) ?? sluggers.set(prefix, new Slugger()).get(prefix)!;
    const text = visibleText(element.children).trim();
    while (element.attributes.id === undefined) {
      const written = withEmojiCodes(element.children).trim();
      const slug = prefix + slugger.slug(/[\p{L}\p{N}_ -]/u.test(written) ? written : "section");
      if (!anchors.has(slug)) element.attributes.id = slug;
    }
    return { level: headingLevel(element), text, id: String(element.attributes.id), outline };
  });
  for (const { id } of headings) anchors.delete(id);
  return { headings, anchors: [...anchors], links: [...links] };
}

/** GitHub makes a heading's id from `:tada:`, not from the emoji. */
function withEmojiCodes(children: Child[]): string {
  const restore = (child: Child): Child =>
    isElement(child)
      ? child.attributes["data-emoji"] as string ?? { ...child, children: child.children.map(restore) }
      : child;
  return visibleText(children.map(restore));
}

function visibleText(children: Child[]): string {
  const isMark = (child: Child): boolean => isElement(child, "sup") && child.attributes.class === "rf-footnote-ref";
  return textOf(children.filter((child) => !isMark(child))).replaceAll("\n", " ");
}

/** The start of a page's first paragraph, cut at a word to fit a search result. */
export function leadOf(tree: Element): string | undefined {
  let lead = "";
  walk(tree, (element) => {
    if (!lead && element.name === "p" && element.attributes["data-name"] !== "eyebrow") {
      lead = visibleText(element.children).trim();
    }
    return !lead && !/^([ou]l|nav|aside|table|details)$/.test(element.name);
  });
  return lead.length > 160 ? `${lead.slice(0, 159).replace(/\s+\S*$/, "").toWellFormed()}…` : lead || undefined;
}

/** The minutes that a page takes at 230 words each. Two characters of Chinese or Japanese count as a word. */
export function readingTimeOf(tree: Element): number {
  let words = 0;
  walk(tree, ({ name, children }) => {
    if (/^(svg|math|script|style)$/.test(name)) return false;
    for (const child of children) {
      if (typeof child === "string") words += child.match(/[\u3040-\u9fff]{1,2}|[^\s\u3040-\u9fff]+/g)?.length ?? 0;
    }
  });
  return Math.max(1, Math.round(words / 230));
}
