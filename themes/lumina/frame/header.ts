import {
  type Child,
  type Element,
  findAll,
  h,
  headingLevel,
  icon,
  isElement,
  isExternalUrl,
  type LayoutPage,
  textOf,
} from "@refrakt/transform";
import { searchButton } from "../search/markup.ts";
import { linksIn } from "./links.ts";
import { switchers } from "./editions.ts";
import { logoAndName } from "./logo.ts";
import { socialLinks } from "./social.ts";

/** The header region, as the site's name and what follows it. */
export interface HeaderContent {
  brand: Child[];
  links: Child[];
}

/** Reads the header region. A site that does not start it with a name or a logo gets them from its config. */
export function readHeader(input: LayoutPage): HeaderContent {
  const { regions, config, site, page, words, href } = input;
  const home = href("/");
  const here = href(page.url);
  const siteName = (): string => config.siteName ?? site.page("/")?.title ?? words.home;
  const blocks = (regions.header ?? []).filter((child) => isElement(child) || child.trim());
  for (const link of linksIn(blocks)) {
    const { attributes } = link;
    if (attributes.href === here) attributes["aria-current"] = "page";
    if (!hasName(link)) attributes["aria-label"] = attributes.href === home ? siteName() : nameFromUrl(link);
  }

  const [first, ...others] = blocks;
  if (isElement(first) && isBrand(first, home)) {
    const label = !hasName(first) && siteName();
    const brand = linksIn(first).length
      ? first.children
      : [h("a", { href: home, "aria-label": label }, first.children)];
    return { brand, links: others };
  }
  return { brand: [h("a", { href: home }, logoAndName(input, siteName()))], links: blocks };
}

function isBrand(block: Element, home: string): boolean {
  if (block.name !== "p" && !headingLevel(block)) return false;
  const [link, ...others] = linksIn(block);
  const hasLogo = findAll(block, ({ name }) => name === "img").length > 0;
  return !link || (!others.length && (link.attributes.href === home || hasLogo || block.name !== "p"));
}

function hasName(element: Element): boolean {
  const labelled = findAll(element, ({ attributes }) => Boolean(attributes.alt || attributes["aria-label"]));
  return textOf(element).trim() !== "" || labelled.length > 0;
}

/** A link that is only an icon is named by its title, or else by where it leads. */
function nameFromUrl({ attributes: { title, href } }: Element): string {
  const url = String(href);
  return String(title ?? ((isExternalUrl(url) && URL.parse(url)?.hostname.replace(/^www\./, "")) || url));
}

/** The header's links. A `nav` that the author wrote is not put inside another. */
export function headerLinks(links: Child[], label: string): Element | undefined {
  if (!links.length) return undefined;
  const hasNav = findAll(links, ({ name }) => name === "nav").length > 0;
  return h(hasNav ? "div" : "nav", { class: "rf-links", "aria-label": !hasNav && label }, links);
}

/** The bar at the top of every page. */
export function header(input: LayoutPage, { brand, links }: HeaderContent, hasMenu: boolean): Element {
  const { config, words } = input;
  const button = (name: string, label: string, popovertarget?: string): Element =>
    h(
      "button",
      { type: "button", class: `rf-tool rf-tool--${name}`, "aria-label": label, popovertarget },
      icon(`lumina/${name}`),
    );
  return h(
    "header",
    { class: "rf-header" },
    h("div", { class: "rf-brand" }, brand),
    headerLinks(links, words.headerLinks),
    config.search !== false && searchButton(input),
    switchers(input),
    socialLinks(input),
    button("scheme", words.darkTheme),
    hasMenu && button("menu", words.menu, "rf-menu"),
  );
}
