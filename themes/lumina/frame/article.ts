import {
  type Child,
  type Content,
  type Element,
  h,
  headingLevel,
  icon,
  isElement,
  type LayoutPage,
  toChildren,
} from "@refrakt/transform";
import { editionNotices } from "./editions.ts";

/** The page's own content, which gets its title as a heading if it has none. `intro` follows the title. */
export function main(input: LayoutPage, intro?: Content): Element {
  const { page, content, words } = input;
  const hasTitle = page.headings.some(({ level }) => level === 1);
  const [first] = content.children;
  // A title that comes from the heading that opens the page is not shown twice.
  const repeats = !hasTitle && !page.frontmatter.title && isElement(first) && headingLevel(first) > 0 &&
    page.headings[0]?.text === page.title;
  const title = h("h1", { class: repeats ? "rf-sr-only" : undefined }, page.title);
  const children = hasTitle ? content.children : [title, ...content.children];
  const afterTitle = children.findIndex((child) => isElement(child, "h1")) + (repeats ? 2 : 1);
  const article = { ...content, children: children.toSpliced(afterTitle, 0, ...toChildren(intro)) };
  return h(
    "main",
    { id: "rf-main", class: "rf-main", "data-heading-link": words.headingLink },
    editionNotices(input),
    article,
  );
}

function hasCode(child: Child): boolean {
  return typeof child !== "string" && (child.name === "pre" || child.children.some(hasCode));
}

/** The pattern for copy buttons, on a page that has code to copy. */
export function copyTemplate({ content, regions, words }: LayoutPage): Element | undefined {
  if (!hasCode(content) && !Object.values(regions).some((region) => region?.some(hasCode))) return undefined;
  const button = h(
    "button",
    { type: "button", class: "rf-tool rf-copy", "aria-label": words.copy, "data-done": words.copied },
    icon("lumina/copy"),
    icon("lumina/copied"),
  );
  return h("template", { id: "rf-copy" }, button, h("span", { class: "rf-sr-only", role: "status" }));
}
