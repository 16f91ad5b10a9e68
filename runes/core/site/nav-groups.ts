import {
  type Child,
  type Element,
  findAll,
  h,
  isElement,
  type Node,
  type RuneContext,
  textOf,
} from "@refrakt/transform";
import { list } from "./nav-items.ts";

interface Group {
  title?: Child[];
  body: Child[];
  startsColumn?: boolean;
}

/** Reads a nav's content as groups, and sets them out as its layout needs. */
export function arrange(nodes: Node[], layout: string, ordered: boolean, context: RuneContext): Element[] {
  const groups: Group[] = [{ body: [] }];
  for (const node of nodes) {
    if (node.type === "heading") {
      if (layout === "strip") {
        context.warn("A strip is one row of links, and has no groups.", { at: node, hint: 'Use layout="menubar".' });
      }
      groups.push({ title: context.renderInside(node), body: [] });
    } else if (node.type === "hr" && layout === "columns") groups.push({ body: [], startsColumn: true });
    else groups.at(-1)!.body.push(...node.type === "list" ? [list(node, ordered, context)] : context.render(node));
  }
  const drawn = ({ title, body }: Group): Element[] => {
    if (layout === "menubar" && title && body.length) return [menu(title, body, context.id("menu"))];
    return title || body.length ? [h("div", { ref: "group" }, title && h("p", { ref: "title" }, title), body)] : [];
  };
  if (!groups.some(({ startsColumn }) => startsColumn)) return groups.flatMap(drawn);

  const columns = [h("div", { ref: "column" })];
  for (const group of groups) {
    if (group.startsColumn) columns.push(h("div", { ref: "column" }));
    columns.at(-1)!.children.push(...drawn(group));
  }
  return columns.filter(({ children }) => children.length);
}

/** A popover opens, and closes on Escape or a click elsewhere, with no script. */
function menu(title: Child[], body: Child[], id: string): Element {
  const first = body[0];
  const last = body.at(-1);
  if (body.length > 1 && isProse(first)) first.attributes["data-name"] = "intro";
  if (body.length > 1 && isProse(last)) last.attributes["data-name"] = "footer";
  // A button cannot hold a link, so a title that has one also heads its menu.
  const isLink = findAll(title, ({ name }) => name === "a").length > 0;
  return h(
    "div",
    { ref: "group" },
    h("button", { ref: "trigger", type: "button", popovertarget: id }, isLink ? textOf(title) : title),
    h("div", { ref: "panel", id, popover: true }, isLink && h("p", { ref: "title" }, title), body),
  );
}

function isProse(child: Child | undefined): child is Element {
  return isElement(child) && child.attributes["data-name"] !== "list" && child.props?.layout !== "columns";
}
