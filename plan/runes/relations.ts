// What an item's page learns from the rest of the site.
import { type Child, type Element, type FinishContext, h, runeOf, textOf, walk } from "@refrakt/transform";
import { isTask } from "../model/item.ts";
import { type ItemType, KINDS } from "../model/kinds.ts";
import { MENTION } from "../text/references.ts";
import { type Entry, entryWithId } from "./entries.ts";
import { groupTitle, itemRows, progress } from "./pieces.ts";
import { selectItems, sortBy } from "./query.ts";

export const RELATION_WORDS = {
  work: "Work",
  dependsOn: "Depends on",
  neededBy: "Needed by",
  supersededBy: "Superseded by",
  referencedBy: "Referenced by",
  progress: "{done} of {total} done",
};

/** Links the ids in an item's text, and lists the items that are tied to it. */
export function finishItem(type: ItemType, root: Element, context: FinishContext): void {
  const { words } = context;
  const id = String(root.props![KINDS[type].idAttribute]);
  linkIds(root, (named) => named === id ? undefined : entryWithId(named, context));
  // The page that expands an item chooses what else to show, with `relationships`.
  if (root.props!.isExpanded) return;

  const tied = (kind: string[], sort?: string): Entry[] =>
    selectItems({ relatedTo: id, where: { kind }, sort }, context).entries;
  const work = type === "milestone"
    ? selectItems({ types: ["work", "bug"], where: { milestone: [id] }, sort: sortBy("status") }, context).entries
    : tied(["implemented-by"], sortBy("status")).filter(isTask);
  const relations: Record<string, Entry[]> = {
    supersededBy: tied(["superseded-by"]),
    work,
    dependsOn: tied(["blocked-by"]),
    neededBy: tied(["blocks"]),
  };
  const listed = new Set(Object.values(relations).flat().map((entry) => entry.id));
  relations.referencedBy = selectItems({ relatedTo: id, sort: "type,id" }, context).entries.filter((entry) =>
    entry.references.some((named) => named.id === id) && !listed.has(entry.id) && listed.add(entry.id)
  );

  const groups = Object.entries(relations).filter(([, related]) => related.length).map(([name, related]) =>
    h(
      "div",
      { ref: "relation", role: "group", "aria-label": words[name] },
      groupTitle(words[name], related.length),
      name === "work" && progress(related, words),
      itemRows(related, undefined, "ul", words),
    )
  );
  if (groups.length) root.children.push(h("div", { ref: "relations" }, groups));
}

function linkIds(root: Element, find: (id: string) => Entry | undefined): void {
  const link = (id: string): Child => {
    const entry = find(id);
    return entry?.href && !entry.isRepeated ? h("a", { href: entry.href, title: entry.title }, id) : id;
  };
  const pattern = new RegExp(`(${MENTION.source})`);
  walk(root, (element) => {
    const isForeign = element !== root && runeOf(element) !== undefined;
    if (isForeign || /^(a|code|pre|h[1-6]|summary)$/.test(element.name)) return false;
    element.children = element.attributes["data-name"] === "milestone-badge"
      ? [link(textOf(element))]
      : element.children.flatMap((child) =>
        typeof child === "string" ? child.split(pattern).map((piece, index) => index % 2 ? link(piece) : piece) : child
      );
  });
}
