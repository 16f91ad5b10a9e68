import {
  type Child,
  type Element,
  encodePath,
  findAll,
  type FinishContext,
  h,
  isElement,
  runeOf,
  textOf,
} from "@refrakt/transform";

/** With more links than this, only the groups around the current page start open. */
const OPEN_LIMIT = 40;

/** Makes a nav's groups, and its items that have lists of their own, fold. In a sidebar they do unless told not to. */
export function foldGroups(nav: Element, { page, warn }: FinishContext): void {
  const { layout, collapsible, defaultOpen = "", isInLayout } = nav.props!;
  const wanted = String(defaultOpen).split(",").map((title) => title.trim().toLowerCase()).filter(Boolean);
  if (!(collapsible ?? (wanted.length || (isInLayout && layout === "vertical")))) return;
  const links = findAll(nav, ({ name }) => name === "a");
  const startsOpen = layout !== "vertical" || (!collapsible && !wanted.length && links.length <= OPEN_LIMIT);
  // A page that the nav does not list opens the group of a page below it, or else above it.
  const here = links.findLast(({ attributes }) => attributes["aria-current"]) ??
    links.find(({ attributes }) => String(attributes.href).startsWith(`${encodePath(page.url)}/`)) ??
    links.find(({ attributes }) => attributes["data-active"]);
  const titles: string[] = [];

  (function visit(element: Element, trail: string): void {
    const [head, ...body] = element.children;
    const folds = isElement(head) && startsGroup(element, head, body);
    const title = folds ? textOf(head.children.filter((child) => !isBadge(child))).trim() : "";
    const key = folds ? `${trail}/${title}` : trail;
    for (const child of element.children) if (isElement(child) && !runeOf(child)) visit(child, key);
    if (!folds) return;
    titles.push(title.toLowerCase());
    const open = startsOpen || wanted.includes(title.toLowerCase()) ||
      findAll(element, (link) => link === here).length > 0;
    // A title that is a link stays one, with the control that opens the group at its side.
    const isLink = findAll(head, ({ name }) => name === "a").length > 0;
    const summary = isLink
      ? h("summary", { ref: "toggle" }, h("span", { class: "rf-sr-only" }, title))
      : h("summary", { ref: head.name === "p" ? "title" : "label" }, head.children);
    element.children = [...isLink ? [head] : [], h("details", { ref: "fold", "data-fold": key, open }, summary, body)];
  })(nav, nav.place?.file ?? "");

  for (const title of wanted.filter((title) => !titles.includes(title))) {
    warn(`defaultOpen names "${title}", and the nav has no such group.`, { hint: `It has: ${titles.join(", ")}.` });
  }
}

function partOf(child: Child): unknown {
  return isElement(child) && child.attributes["data-name"];
}

function startsGroup(element: Element, head: Element, body: Child[]): boolean {
  if (partOf(element) === "group") return partOf(head) === "title" && body.length > 0;
  return partOf(element) === "item" && body.some((child) => partOf(child) === "list");
}

function isBadge(child: Child): boolean {
  return partOf(child) === "badge" || runeOf(child) === "badge";
}
