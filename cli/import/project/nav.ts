import { titleFromName } from "@refrakt/transform/text";
import type { Document } from "../markdown/document.ts";
import { destination, escaped, runeText, tagText } from "../markdown/tag-text.ts";
import { isDraft } from "../read/pages.ts";
import { textAt } from "../read/values.ts";
import type { NavItem } from "../site.ts";
import { linkTo } from "./links.ts";

/** Entries as a `nav` rune. Without a `layout` it is a sidebar. */
export function navText(entries: NavItem[], document: Document, layout?: string): string {
  const items = pruned(entries);
  const isGroup = ({ items }: NavItem): boolean => Boolean(items?.length);
  // Whatever follows a heading is in its group, so from the first group on every entry is a heading.
  const split = items.some(isGroup) ? items.findIndex(isGroup) : items.length;
  const groups = items.slice(split).map(({ items = [], ...own }) => {
    const heading = own.page || own.href ? line(own, document, true) : labelOf(own);
    return `## ${heading}\n\n${list(items, document)}`.trimEnd();
  });
  const collapsible = !layout && items.some(({ collapsed }) => collapsed) || undefined;
  const open = items.filter((item) => collapsible && isGroup(item) && !item.collapsed);
  const defaultOpen = open.map((item) => document.plain(labelOf(item))).filter((title) => !title.includes(",")).join(
    ", ",
  );
  const blocks = [list(items.slice(0, split), document), ...groups].filter(Boolean);
  return runeText("nav", { layout, collapsible, defaultOpen: defaultOpen || undefined }, blocks.join("\n\n"));
}

/** Without drafts, which are not published, and without groups that hold nothing. */
function pruned(items: NavItem[]): NavItem[] {
  return items.map((item) => ({
    ...item,
    page: item.page && isDraft(item.page) ? undefined : item.page,
    items: pruned(item.items ?? []),
  })).filter(({ page, href, items }) => page || href || items.length);
}

function list(items: NavItem[], document: Document, margin = ""): string {
  return items.map((item) => {
    const below = item.items?.length ? `\n${list(item.items, document, `${margin}  `)}` : "";
    return `${margin}- ${line(item, document)}${below}`;
  }).join("\n");
}

function labelOf({ label, page, href }: NavItem): string {
  const text = label ??
    escaped(page?.title ?? href ?? titleFromName(page?.address.split("/").at(-1) || (page ? "home" : "more")));
  return text.replace(/\s+/g, " ").replace(/(?<!\\)\{%/g, "\\{%").replace(/^(\d+)\. /, "$1\\. ").trim();
}

function line(item: NavItem, document: Document, needsLink = false): string {
  const { label, page, href, badge } = item;
  // A page that is named by its address shows its own title, in the reader's language.
  const isTitle = label === undefined ||
    label === (textAt(page?.changes.sidebar ?? page?.fields.sidebar, "label") ?? page?.title);
  const isNamed = page && isTitle && !badge && !needsLink && /^[\w/.-]+$/.test(page.address) &&
    !/\b_|_\b/.test(page.address);
  if (isNamed && page.edition.folder === document.page.edition.folder) return page.address;
  const target = page ? linkTo(page, document) : href && document.link(href);
  const text = target ? `[${labelOf(item)}](${destination(target)})` : labelOf(item);
  return badge ? `${text} ${tagText("badge")}${escaped(badge)}{% /badge %}` : text;
}
