// What a reader can do with a page, and learn about it, besides reading it.
import { type Element, formatDay, h, icon, type LayoutPage, parseDay, toChildren } from "@refrakt/transform";
import { editUrl } from "./repository.ts";

/** The button that copies the page's Markdown. */
export function copyMarkdown({ site, page, config, words, href }: LayoutPage): Element | undefined {
  const path = site.markdownOf(page.url);
  if (!path || config.copyMarkdown === false) return undefined;
  const button = h(
    "button",
    { type: "button", class: "rf-copy-page", "data-href": href(path), "data-done": words.copied },
    icon("lumina/copy"),
    icon("lumina/copied"),
    h("span", {}, words.copyMarkdown),
    h("span", { class: "rf-sr-only", role: "status" }),
  );
  return h("aside", { class: "rf-page-tools", "aria-label": words.pageTools }, button);
}

/** The link to edit the page, and the day of its last change. */
export function pageFacts({ page, config, words }: LayoutPage): Element | undefined {
  const edit = editUrl(config, page);
  const day = config.lastUpdated && parseDay(page.modified ?? "");
  const [before, after] = words.lastUpdated.split("{date}");
  const facts = toChildren([
    edit && h("a", { href: edit }, icon("lumina/edit"), words.editPage),
    day &&
    h("p", {}, before, h("time", { datetime: day }, formatDay(day, page.frontmatter.lang ?? config.lang)), after),
  ]);
  return facts.length ? h("aside", { class: "rf-page-facts", "aria-label": words.pageFacts }, facts) : undefined;
}

/** The pages that link to this one. */
export function backlinks({ site, page, config, words, href }: LayoutPage): Element | undefined {
  const sources = config.backlinks ? site.backlinks(page.url) : [];
  if (!sources.length) return undefined;
  return h(
    "nav",
    { class: "rf-backlinks", "aria-label": words.backlinks },
    h("p", {}, words.backlinks),
    h("ul", {}, sources.map(({ url, title }) => h("li", {}, h("a", { href: href(url) }, title)))),
  );
}
