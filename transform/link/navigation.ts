import type { NavEntry, NavigationQueries } from "../contract/site-index.ts";
import type { PageInfo } from "../contract/summary.ts";
import { titleFromName } from "../text/names.ts";
import { folderOf } from "../tree/url.ts";

interface Branch {
  url: string;
  page?: PageInfo;
  /** The path of its first file, which sorts a folder that has no page. */
  file: string;
  children: Branch[];
}

/** The most entries that one list shows, and the most pages that a sidebar shows in full. */
const LIST_LIMIT = 40;
const SMALL_SITE = 120;
/** The same for pages that a package has put in an order of its own, where the ends of a run say nothing of its middle. */
const ORDERED_LIST_LIMIT = 300;

/** Arranges pages into folders by their URLs. */
export function createNavigation(pages: PageInfo[], homeTitle: string, lang = "en"): NavigationQueries {
  const root: Branch = { url: "/", file: "", children: [] };
  const branches = new Map([["/", root]]);
  const branchAt = (url: string, file: string): Branch => {
    if (!branches.has(url)) {
      branches.set(url, { url, file, children: [] });
      branchAt(folderOf(url) || "/", file).children.push(branches.get(url)!);
    }
    return branches.get(url)!;
  };
  const sortKey = (file: string): string =>
    file.toLowerCase().replace(/\.\w+$/, "").replace(/\d+/g, (digits) => digits.padStart(12, "0"));
  for (const page of pages) if (!page.frontmatter.sidebar?.hidden) branchAt(page.url, sortKey(page.file)).page = page;

  const { compare } = new Intl.Collator(lang);
  const reading: Branch[] = [];
  const orderOf = ({ page }: Branch): number =>
    page?.frontmatter.sidebar?.order ?? page?.frontmatter.order ?? Number.MAX_VALUE;
  (function arrange(branch: Branch): void {
    if (branch.page) reading.push(branch);
    branch.children.sort((a, b) => orderOf(a) - orderOf(b) || compare(a.file, b.file)).forEach(arrange);
  })(root);
  const positions = new Map(reading.map(({ url }, index) => [url, index]));

  const firstUrl = (branch: Branch): string => branch.page ? branch.url : firstUrl(branch.children[0]);
  const entry = (branch: Branch): NavEntry => {
    const { url, page } = branch;
    const { label, badge } = page?.frontmatter.sidebar ?? {};
    if (page || branch === root) return { title: label ?? page?.title ?? homeTitle, url, ...badge && { badge } };
    return { title: titleFromName(url.slice(url.lastIndexOf("/") + 1)), first: firstUrl(branch), folder: url };
  };

  function list(siblings: Branch[], trail: Set<Branch>): NavEntry[] {
    const isOrdered = siblings.some(({ page }) => page?.generated && page.frontmatter.order !== undefined);
    if (siblings.length <= (isOrdered ? ORDERED_LIST_LIMIT : LIST_LIMIT) || pages.length <= SMALL_SITE) {
      return siblings.map((branch) => {
        const isOpen = branch.children.length && (pages.length <= SMALL_SITE || trail.has(branch));
        return isOpen ? { ...entry(branch), children: list(branch.children, trail) } : entry(branch);
      });
    }
    let size = LIST_LIMIT;
    while (size * LIST_LIMIT < siblings.length) size *= LIST_LIMIT;
    return Array.from({ length: Math.ceil(siblings.length / size) }, (_, index) => {
      const run = siblings.slice(index * size, (index + 1) * size);
      const folded = { title: `${entry(run[0]).title} … ${entry(run.at(-1)!).title}`, first: firstUrl(run[0]) };
      return run.some((branch) => trail.has(branch)) ? { ...folded, children: list(run, trail) } : folded;
    });
  }

  const above = (url: string): Branch[] => {
    const parent = folderOf(url) || "/";
    return url === "/" ? [] : [...above(parent), branches.get(parent) ?? []].flat();
  };
  return {
    sidebar: (url) => list(root.children, new Set([...above(url), branches.get(url) ?? root])),
    ancestors: (url) => above(url).map(entry),
    children: (url) => branches.get(url)?.children.map(entry) ?? [],
    neighbours(url) {
      const at = positions.get(url) ?? NaN;
      return { previous: reading[at - 1] && entry(reading[at - 1]), next: reading[at + 1] && entry(reading[at + 1]) };
    },
  };
}
