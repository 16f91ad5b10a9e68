import {
  type Child,
  type Element,
  findAll,
  h,
  isElement,
  type Node,
  type RuneContext,
  runeOf,
  textOf,
} from "@refrakt/transform";

/** A list of a nav. An item that is only a name is left for `finish` to link, once the site's pages are known. */
export function list(node: Node, ordered: boolean, context: RuneContext): Element {
  const items = node.children.map((item) => {
    const [first] = item.children;
    const hasLine = first?.type === "inline" || first?.type === "paragraph";
    const others = item.children.slice(hasLine ? 1 : 0);
    const rest = others.flatMap((child) => {
      if (child.type === "paragraph") return h("p", { ref: "description" }, context.renderInside(child));
      return child.type === "list" ? list(child, ordered, context) : context.render(child);
    });
    const line = !hasLine ? [] : first.type === "paragraph" ? context.renderInside(first) : context.render(first);
    return h("li", { ref: "item" }, head(line, item, others.some(({ type }) => type === "list")), rest);
  });
  return h(ordered ? "ol" : "ul", { ref: "list" }, items);
}

/** An item's first line as one element, with its badges inside. */
function head(line: Child[], item: Node, heads: boolean): Child[] {
  const badges = line.filter((child) => runeOf(child) === "badge");
  const label = line.filter((child) => !badges.includes(child));
  const shown = label.filter((child) => isElement(child) || child.trim());
  if (!shown.length) return line;
  if (shown.length === 1 && isElement(shown[0], "a")) {
    shown[0].children.push(...badges.flatMap((badge) => [" ", badge]));
    return shown;
  }
  if (findAll(label, ({ name }) => name === "a").length) return line;
  if (shown.some((child) => isElement(child))) return [h("span", {}, line)];
  const slug = textOf(label).trim();
  const place = { file: item.location?.file ?? "", line: item.lines[0] + 1 };
  return [{ ...h("span", {}, slug, badges.map((badge) => [" ", badge])), props: { slug, heads }, place }];
}
