import { defaultUrls } from "@refrakt/transform/stages";
import { joinPath } from "@refrakt/transform";
import type { OldProject } from "../read/old-project.ts";
import { isDraft, urlOf } from "../read/pages.ts";
import type { Page, Site } from "../site.ts";

/** Gives every page a file and an address of its own, and a `slug` where its file would put it elsewhere. */
export function settleAddresses(old: OldProject, pages: Page[]): void {
  const paths = new Set<string>();
  const urls = new Map<string, Page>();
  for (const page of pages) {
    // These names mean something to Refrakt.
    const wanted = page.path.replace(/\/_(layout\.md$|partials\/)/, "/$1");
    page.path = wanted;
    for (let count = 2; paths.has(page.path.toLowerCase()); count++) {
      page.path = wanted.replace(/\.md$/, `-${count}.md`);
    }
    paths.add(page.path.toLowerCase());
    const { address } = page;
    const rival = urls.get(urlOf(page));
    for (let count = 2; urls.has(urlOf(page)); count++) page.address = `${address.replace(/^\/$/, "/index")}-${count}`;
    if (rival) {
      old.note({ file: page.file }, "address", `Another page is at ${urlOf(rival)}, so this one is at ${urlOf(page)}.`);
    }
    urls.set(urlOf(page), page);
  }
  for (const [folder, members] of Map.groupBy(pages, ({ edition }) => edition.folder)) {
    const nameOf = ({ path }: Page): string => path.slice(folder.length + 1);
    const defaults = defaultUrls(members.map(nameOf));
    for (const page of members) {
      page.changes.slug = defaults.get(nameOf(page)) === page.address ? undefined : page.address;
    }
  }
}

/** Every old address that has no page of its own now, with where it leads. */
export function redirectsOf({ pages, redirects = {} }: Site): Record<string, string> {
  const taken = new Set(pages.map(urlOf));
  const moved = pages.flatMap((page): [string, Page][] => page.oldAddress ? [[page.oldAddress, page]] : []);
  const byOld = new Map(moved);
  const entries = [...Object.entries(redirects), ...moved].flatMap(([written, to]) => {
    const from = `/${joinPath(written.replace(/(^|\/)index\.html$/, ""))}`;
    const target = typeof to === "string" ? byOld.get(to.replace(/(?<=.)\/$/, "")) ?? to : to;
    if (taken.has(from) || (typeof target !== "string" && isDraft(target))) return [];
    return [[from, typeof target === "string" ? target : urlOf(target)]];
  });
  return Object.fromEntries(entries);
}
