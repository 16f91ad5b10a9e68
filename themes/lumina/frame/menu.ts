import {
  type Child,
  type Content,
  type Element,
  h,
  isElement,
  type LayoutPage,
  type NavEntry,
} from "@refrakt/transform";
import { apiEntries } from "./api-nav.ts";
import { headerLinks } from "./header.ts";
import { linksIn } from "./links.ts";
import { socialLinks } from "./social.ts";

/** With more entries than this, only the folders around the current page start open. */
const OPEN_LIMIT = 40;

/** The nav region, or else a tree of the site's pages. A site of one page has neither. */
export function siteNav(input: LayoutPage): Content {
  const { regions, site, page, words } = input;
  const own = regions.nav ?? [];
  const entries = own.length ? apiEntries(input) : site.sidebar(page.url);
  const all = [...own];
  if (entries.length) {
    const attributes = { class: "rf-tree", "aria-label": own.length ? entries[0].title : words.sidebar };
    all.push(h("nav", attributes, tree(entries, input, count(entries) <= OPEN_LIMIT)));
  }
  // Shortcuts at the top may also lead to this page, and one mark is enough.
  const current = linksIn(all).filter(({ attributes }) => attributes["aria-current"]);
  for (const { attributes } of current.slice(0, -1)) delete attributes["aria-current"];
  return all.length ? all : undefined;
}

function count(entries: NavEntry[]): number {
  return entries.reduce((sum, { children }) => sum + 1 + (children ? count(children) : 0), 0);
}

function holds({ url, children }: NavEntry, wanted: string): boolean {
  return url === wanted || (children?.some((child) => holds(child, wanted)) ?? false);
}

function tree(entries: NavEntry[], input: LayoutPage, allOpen: boolean, trail = ""): Element {
  const { page, href } = input;
  const items = entries.map((entry) => {
    const { title, url, first, children, badge } = entry;
    const path = `${trail}/${title}`;
    const link = (url || !children) &&
      h(
        "a",
        { href: href(url ?? first!), class: !url && "rf-fold", "aria-current": url === page.url && "page" },
        title,
        badge && [" ", h("span", { class: "rf-tree__badge" }, badge)],
      );
    // A folder with a page of its own is a link, with the control that opens it at its side.
    const folder = children && h(
      "details",
      { "data-fold": path, open: allOpen || holds(entry, page.url) },
      h("summary", {}, link ? h("span", { class: "rf-sr-only" }, title) : title),
      tree(children, input, allOpen, path),
    );
    return h("li", {}, link, folder);
  });
  return h("ul", {}, items);
}

/**
 * The sidebar. As a popover it opens and closes with no script, and the docs layout's styles pin it open where there
 * is room. It repeats the header's links, which a narrow header hides.
 */
export function menu(input: LayoutPage, links: Child[], content: Content[]): Element | undefined {
  const { words } = input;
  const hasOwn = content.some(Boolean);
  if (!hasOwn && !links.length) return undefined;
  return h(
    "aside",
    {
      id: "rf-menu",
      class: hasOwn ? "rf-sidebar" : "rf-sidebar rf-sidebar--links",
      popover: true,
      "aria-label": words.menu,
    },
    headerLinks(links.map(forDrawer), words.headerLinks),
    content,
    socialLinks(input),
  );
}

/** A copy of the header's links with no ids, in which a menu unfolds in place and does not float. */
function forDrawer(child: Child): Child {
  if (typeof child === "string") return child;
  const [button, panel] = child.children;
  if (isElement(button) && button.attributes.popovertarget && isElement(panel)) {
    return h(
      "details",
      { class: "rf-nav__fold" },
      h("summary", { class: "rf-nav__label" }, button.children.map(forDrawer)),
      panel.children.map(forDrawer),
    );
  }
  return { ...child, attributes: { ...child.attributes, id: undefined }, children: child.children.map(forDrawer) };
}
