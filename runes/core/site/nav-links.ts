import {
  type Element,
  encodePath,
  findAll,
  type FinishContext,
  h,
  icon,
  isElement,
  isExternalUrl,
  type PageInfo,
  runeOf,
} from "@refrakt/transform";
import { linkNames } from "./nav-names.ts";

/** A link of a nav, with the item or title that it stands in and the path in the site that it leads to. */
export interface NavLink {
  link: Element;
  holder: Element;
  path?: string;
}

/** The links of a nav, in order, leaving out those of the runes inside it and those in descriptions. */
export function linksOf(nav: Element, context: FinishContext): NavLink[] {
  const { site, page } = context;
  linkNames(nav, context);
  const links: NavLink[] = [];
  (function visit(holder: Element): void {
    for (const link of holder.children) {
      if (!isElement(link) || runeOf(link) || link.attributes["data-name"] === "description") continue;
      if (link.name !== "a") visit(link);
      else {
        const href = String(link.attributes.href);
        const isElsewhere = isExternalUrl(href) || href.includes("#");
        const path = isElsewhere ? undefined : site.resolveLink(href, nav.place?.file ?? page.file, page.url).path;
        links.push({ link, holder, path });
      }
    }
  })(nav);
  return links;
}

/** Completes a nav's links from the pages that they lead to, and marks the way to the current page. */
export function finishLinks(nav: Element, context: FinishContext): void {
  const { site, page } = context;
  if (nav.props!.auto) addFolder(nav, context);
  const links = linksOf(nav, context);
  for (const entry of links) {
    const { link, holder, path } = entry;
    link.attributes["data-name"] = "link";
    if (path === page.url) link.attributes["aria-current"] = "page";
    const target = path && holder.name === "li" ? site.page(path) : undefined;
    if (target) describe(entry, target, nav);
  }
  const [section] = links.filter(({ path }) => page.url.startsWith(`${path}/`))
    .sort((a, b) => b.path!.length - a.path!.length);
  if (section) section.link.attributes["data-active"] = "ancestor";
}

function addFolder(nav: Element, context: FinishContext): void {
  const { site, page } = context;
  const file = nav.place?.file ?? page.file;
  const { path = "/" } = site.resolveLink("./", file, page.url);
  const folder = file === page.file && site.children(page.url).length ? page.url : path;
  const listed = [...linksOf(nav, context).map(({ path }) => path), file === page.file ? page.url : ""];
  const items = site.children(folder).filter(({ url }) => !url || !listed.includes(url)).map((entry) => {
    const target = entry.url ?? (site.page(entry.folder!)?.generated ? entry.folder : entry.first);
    return h("li", { ref: "item" }, h("a", { href: encodePath(target!) }, entry.title));
  });
  const list = h(nav.props!.ordered ? "ol" : "ul", { ref: "list" }, items);
  if (items.length) nav.children.push(h("div", { ref: "group" }, list));
}

/** Adds what a page's front matter says of it, where the author has not said it in the nav. */
function describe({ link, holder }: NavLink, { frontmatter, file }: PageInfo, nav: Element): void {
  const { layout, auto } = nav.props!;
  const { sidebar, description, icon: name } = frontmatter;
  const hasBadge = findAll(link, (element) => runeOf(element) === "badge").length > 0;
  const isListing = layout === "vertical" || layout === "cards";
  if (sidebar?.badge && isListing && !hasBadge) link.children.push(" ", h("span", { ref: "badge" }, sidebar.badge));
  if (layout !== "cards" && !(auto && (layout === "menubar" || layout === "columns"))) return;
  if (name) link.children.unshift({ ...icon(name), place: { file, line: 1 } });
  if (!description || holder.children.some((child) => isElement(child, "p"))) return;
  holder.children.splice(holder.children.indexOf(link) + 1, 0, h("p", { ref: "description" }, description));
}
