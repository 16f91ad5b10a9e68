import { isExternalUrl } from "@refrakt/transform";
import { decodePath } from "@refrakt/transform/stages";
import type { Nodes, Parent } from "mdast";
import { fromMarkdown } from "mdast-util-from-markdown";
import type { NavItem, Page } from "../site.ts";

/** Reads a `SUMMARY.md`. Its headings are groups, but for the title. `pageAt` gets each link's path and label. */
export function readSummary(text: string, pageAt: (path: string, label: string) => Page | undefined): NavItem[] {
  // These tools allow spaces in a link's path.
  const source = text.replace(/\]\(([^<()"\n]* [^()"\n]*\.md)\)/g, "](<$1>)");
  const inside = ({ children }: Parent): string =>
    children.length ? source.slice(children[0].position!.start.offset, children.at(-1)!.position!.end.offset) : "";

  function entries(node: Nodes): NavItem[] {
    if (node.type === "link") {
      const label = node.title ?? inside(node);
      if (isExternalUrl(node.url)) return [{ label, href: node.url }];
      const [path, fragment] = decodePath(node.url).split("#");
      const page = path ? pageAt(path, label) : undefined;
      return [page && fragment ? { label, href: `${page.address}#${fragment}` } : { label, page }];
    }
    if (node.type !== "listItem") return "children" in node ? node.children.flatMap(entries) : [];
    const [first, ...others] = node.children;
    if (!first) return [];
    const [own = { label: "children" in first ? inside(first) : "" }, ...siblings] = entries(first);
    const items = others.flatMap(entries);
    return [items.length ? { ...own, items } : own, ...siblings];
  }

  const top: NavItem[] = [];
  let group = top;
  const blocks = fromMarkdown(source).children.filter(({ type }) => type !== "html");
  for (const [index, node] of blocks.entries()) {
    if (node.type === "thematicBreak") group = top;
    else if (node.type !== "heading") group.push(...entries(node));
    else if (index > 0 || node.depth > 1) {
      group = [];
      top.push({ label: inside(node).replace(/\s*<a .*<\/a>/, ""), items: group });
    }
  }
  return top;
}
