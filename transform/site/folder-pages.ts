import type { GeneratedPage } from "../contract/output.ts";
import type { NavEntry, SiteIndex } from "../contract/site-index.ts";
import type { PageSummary } from "../contract/summary.ts";
import { titleFromName } from "../text/names.ts";
import { type Element, h } from "../tree/element.ts";
import { encodePath, folderOf, joinPath } from "../tree/url.ts";

/** For each folder that has no page of its own, one that lists what is in it. */
export function folderPages(site: SiteIndex, summaries: readonly PageSummary[]): GeneratedPage[] {
  // Each folder's URL, with the folder on disk whose layouts it takes.
  const folders = new Map<string, string>();
  for (const page of site.pages("/")) {
    let folder = page.file.replace(/\/(index|readme)\.\w+$/i, "");
    for (let url = folderOf(page.url); url && !folders.has(url); url = folderOf(url)) {
      folder = folderOf(folder);
      folders.set(url, folder);
    }
  }
  const bare = [...folders].filter(([url]) => !site.page(url) && site.children(url).length);
  const descriptions = new Map(bare.length ? summaries.map(({ url, description }) => [url, description]) : []);

  function item({ title, url, folder, first }: NavEntry): Element {
    const about = url
      ? descriptions.get(url)
      : site.children(folder!).slice(0, 6).map(({ title }) => title).join(" · ");
    // A folder whose own page is unlisted or hidden is entered by its first page.
    const target = url ?? (site.page(folder!) ? first! : folder!);
    return h("li", {}, h("a", { href: encodePath(target) }, title), about && h("p", {}, about));
  }
  return bare.map(([url, folder]) => {
    const title = titleFromName(url.slice(url.lastIndexOf("/") + 1));
    return {
      url,
      file: joinPath(folder, "(folder page)"),
      source: "",
      content: [h("h1", { id: "top" }, title), h("ul", { class: "rf-folder" }, site.children(url).map(item))],
      // It says nothing that its pages do not, so it stays out of search, the sitemap and the reading order.
      frontmatter: { title, unlisted: true },
      fallback: true,
    };
  });
}
