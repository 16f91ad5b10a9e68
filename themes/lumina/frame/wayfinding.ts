// What tells readers where they are: breadcrumbs, the outline, and the previous and next pages.
import {
  type Child,
  type Content,
  type Element,
  h,
  icon,
  isElement,
  isExternalUrl,
  type LayoutPage,
  runeOf,
  textOf,
} from "@refrakt/transform";
import { isInApi } from "./api-nav.ts";
import { linksIn } from "./links.ts";

/** The folders above the page. A page with a `breadcrumb` of its own needs no second one. */
export function breadcrumbs({ site, page, content, words, href }: LayoutPage): Element | undefined {
  const above = site.ancestors(page.url);
  if (!above.length || content.children.some((child) => runeOf(child) === "breadcrumb")) return undefined;
  const steps = above.map(({ title, url }) =>
    h("li", {}, url ? h("a", { href: href(url) }, url === "/" ? words.home : title) : title)
  );
  return h(
    "nav",
    { class: "rf-crumbs", "aria-label": words.breadcrumbs },
    h("ol", {}, steps, h("li", { "aria-current": "page" }, page.frontmatter.sidebar?.label ?? page.title)),
  );
}

/** The page's top two levels of headings, under a button that opens them where they have no column of their own. */
export function outline({ page, words }: LayoutPage): Element | undefined {
  const title = page.headings.find(({ level }) => level === 1);
  const headings = page.headings.filter((heading) => heading.outline && heading.text && heading !== title);
  const top = headings.reduce((least, { level }) => Math.min(least, level), 6);
  const listed = headings.filter(({ level }) => level <= top + 1);
  if (listed.length < 2 || page.frontmatter.wide) return undefined;
  const items = listed.map(({ id, text, level }) =>
    h("li", { class: level > top && "rf-sub" }, h("a", { href: `#${encodeURIComponent(id)}` }, text))
  );
  return h(
    "nav",
    { class: "rf-outline", "aria-label": words.outline },
    h("button", { type: "button", popovertarget: "rf-outline" }, icon("lumina/outline"), words.outline),
    h("div", { id: "rf-outline", popover: true }, h("p", {}, words.outline), h("ul", {}, items)),
  );
}

interface Stop {
  href: string;
  title: string;
}

/** Links to the pages on either side of this one, in the order of the sidebar, unless the author has placed such links. */
export function pager(input: LayoutPage): Content {
  return pagerLinks(
    input.regions.nav?.length && !isInApi(input) ? neighboursInNav(input) : neighboursInSite(input),
    input,
  );
}

/** Links to a previous and a next page, unless the author has placed their own. */
export function pagerLinks([previous, next]: (Stop | undefined)[], { words, regions, content }: LayoutPage): Content {
  if (content.children.some((child) => runeOf(child) === "pagination")) return undefined;
  if (regions.pagination) return regions.pagination;
  const link = (stop: Stop | undefined, rel: string, label: string): Element | undefined =>
    stop && h("a", { href: stop.href, rel }, h("small", {}, label), " ", stop.title);
  return (previous || next) && h(
    "nav",
    { class: "rf-pager", "aria-label": words.pager },
    link(previous, "prev", words.previous),
    link(next, "next", words.next),
  );
}

function neighboursInSite({ site, page, href }: LayoutPage): (Stop | undefined)[] {
  const { previous, next } = site.neighbours(page.url);
  return [previous, next].map((entry) => entry && { href: href(entry.url!), title: entry.title });
}

function neighboursInNav({ regions, page, href }: LayoutPage): (Stop | undefined)[] {
  // A page that is linked twice counts where it comes last, since shortcuts stand at the top.
  const titles = new Map<string, string>();
  for (const link of linksIn(regions.nav!)) {
    const target = String(link.attributes.href);
    if (isExternalUrl(target) || !target.endsWith("/")) continue;
    titles.delete(target);
    const isBadge = (child: Child): boolean => isElement(child) && /badge/.test(String(child.attributes.class));
    titles.set(target, textOf(link.children.filter((child) => !isBadge(child))).trim());
  }
  const stops = Array.from(titles, ([href, title]) => ({ href, title }));
  const here = href(page.url);
  const at = stops.findIndex((stop) => stop.href === here);
  return at < 0 ? [] : [stops[at - 1], stops[at + 1]];
}
