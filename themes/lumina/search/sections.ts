import { type Element, headingLevel, type PageSummary } from "@refrakt/transform";
import type { Section } from "./format.ts";

const INLINE = new Set("a abbr b bdi code del em i ins kbd mark q s small strong sub time u".split(" "));
const UNREAD = new Set("button iframe nav script style svg template".split(" "));
/** In an excerpt, these would run into what follows them. */
const SET_APART = new Set("caption dd dt figcaption li p summary td th".split(" "));

/** A page's text by section, the share of it that is links, and the addresses in the site that those lead to. */
export function sectionsOf(
  { title, headings }: PageSummary,
  content: Element,
): { sections: Section[]; linked: number; links: Set<string> } {
  const names = new Map(headings.map(({ id, text }) => [id, text]));
  const sections = [{ id: "", heading: "", prose: "", code: "" }];
  let section = sections[0];
  let last = "";
  let total = 0;
  let linked = 0;
  const links = new Set<string>();

  function visit(element: Element, kind: "prose" | "code", inLink: boolean): void {
    const { name, attributes, children } = element;
    // Spoilers and answers are marked `data-nosnippet`, and a result must not give them away.
    if (UNREAD.has(name) || attributes["aria-hidden"] === "true" || attributes["data-nosnippet"]) return;
    const heading = headingLevel(element) ? names.get(String(attributes.id)) : undefined;
    if (heading !== undefined) {
      if (heading === title && sections.length === 1) return;
      section = { id: String(attributes.id), heading, prose: "", code: "" };
      sections.push(section);
      return;
    }
    if (name === "a" && /^\/(?!\/)/.test(String(attributes.href))) links.add(String(attributes.href).split(/[?#]/)[0]);
    const into = name === "pre" ? "code" : kind;
    const gap = INLINE.has(name) ? "" : " ";
    section[into] += gap;
    for (const child of name === "img" ? [String(attributes.alt ?? "")] : children) {
      if (typeof child !== "string") visit(child, into, inLink || name === "a");
      else {
        section[into] += child;
        total += child.length;
        if (inLink || name === "a") linked += child.length;
        if (into === "prose" && child.trim()) last = child;
      }
    }
    const ending = SET_APART.has(name) && last.trimEnd().at(-1);
    const needsMark = ending && (/^t[dh]$/.test(name) || !".!?:;…。！？".includes(ending));
    section[into] += needsMark ? " · " : gap;
    if (needsMark) last = "";
  }
  visit(content, "prose", false);

  // Code goes last, so that an excerpt is prose wherever prose has the words.
  const tidy = (text: string): string => text.replace(/\s{2,}|[^\S ]/g, " ").trim().replace(/^· | ·$/g, "");
  return {
    sections: sections.map(({ id, heading, prose, code }) => ({ id, heading, text: tidy(prose + code) })),
    linked: linked / (total || 1),
    links,
  };
}
