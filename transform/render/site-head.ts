import type { HeadTag } from "../config/identity.ts";
import { type Element, h } from "../tree/element.ts";
import type { RenderedContent } from "./content.ts";

/** Adds the config's `head` to a page's. One of the site's tags takes the place of ours that says the same thing. */
export function withSiteHead(content: RenderedContent, ours: Element[]): Element[] {
  const added = (content.engine.config.head ?? []).map((tag) => elementOf(tag, content));
  const subjects = new Set(added.map(subjectOf).filter(Boolean));
  return [...ours.filter((element) => !subjects.has(subjectOf(element))), ...added];
}

function subjectOf({ name, attributes }: Element): unknown {
  if (name === "meta") return attributes.name ?? attributes.property;
  return name === "title" ? name : attributes.rel === "canonical" && attributes.rel;
}

function elementOf({ tag, attrs, content }: HeadTag, { engine: { urls }, site, page }: RenderedContent): Element {
  const element = h(tag, { ...attrs }, content);
  for (const name of ["href", "src"]) {
    const url = String(attrs?.[name]);
    // A path that the site lacks belongs to its host, as that of an analytics script may, and gets no base path.
    const target = /^\/(?!\/)/.test(url) && site.resolveLink(url, page.file, page.url);
    if (target && !target.fault) element.attributes[name] = urls.href(target.path!, !!target.isPage) + target.suffix;
  }
  if (!content || tag === "title") return element;
  // Browsers read code as it stands, up to the first closing tag. The others hold HTML.
  const isCode = tag === "script" || tag === "style";
  return {
    ...element,
    html: isCode ? content.replace(/<(?=\/(script|style))/gi, "<\\").replace(/<(?=!--)/g, "\\u003c") : content,
  };
}
