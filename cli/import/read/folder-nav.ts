import { titleFromName } from "@refrakt/transform/text";
import type { NavItem, Page } from "../site.ts";

/** How a tool lists a folder in its sidebar. */
export interface FolderRules {
  /** A page's path from the top folder. */
  nameOf(page: Page): string;
  /** A page's entry, and its place among its neighbours. */
  entry?(page: Page): NavItem & { order?: number };
  /** A folder's entry. `items` are those of all that is in it, in order. */
  group?(folder: string, items: NavItem[]): NavItem & { order?: number };
  /** Whether pages come before folders. Otherwise the two are mixed. */
  pagesFirst?: boolean;
}

/** The entries for the pages in and below a folder: those with an order, then its index page, then the rest by name. */
export function folderNav(pages: Page[], rules: FolderRules, folder = ""): (NavItem & { order?: number })[] {
  const prefix = folder && `${folder}/`;
  const inside = pages.filter((page) => rules.nameOf(page).startsWith(prefix));
  const parts = Map.groupBy(inside, (page) => /^[^/]*\/?/.exec(rules.nameOf(page).slice(prefix.length))![0]);
  const entries = [...parts].map(([name, members]) => {
    if (!name.endsWith("/")) {
      const rank = /^(index|readme)\.\w+$/i.test(name) ? 0 : 1;
      return { name, rank, item: rules.entry?.(members[0]) ?? { page: members[0] } };
    }
    const path = prefix + name.slice(0, -1);
    const items = folderNav(members, rules, path);
    const item = rules.group?.(path, items) ?? { label: titleFromName(name.slice(0, -1)), items };
    return { name, rank: rules.pagesFirst ? 2 : 1, item };
  });
  const orderOf = ({ order }: NavItem & { order?: number }): number => order ?? Number.MAX_VALUE;
  entries.sort((a, b) => orderOf(a.item) - orderOf(b.item) || a.rank - b.rank || a.name.localeCompare(b.name, "en"));
  return entries.map(({ item }) => item);
}
