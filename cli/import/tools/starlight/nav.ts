import { isExternalUrl, joinPath } from "@refrakt/transform";
import { escaped } from "../../markdown/tag-text.ts";
import { folderNav } from "../../read/folder-nav.ts";
import type { OldProject } from "../../read/old-project.ts";
import { pagesIn } from "../../read/pages.ts";
import { asFields, asList, asText, at, isFields, textAt } from "../../read/values.ts";
import { reportUnknowns } from "../../script/report-unknowns.ts";
import type { NavItem, Page, Sidebar } from "../../site.ts";
import type { Locale } from "./mod.ts";

/** The sidebars, and the header's entries for the topics of the sidebar-topics plugin. */
export function readSidebars(
  old: OldProject,
  config: string,
  { sidebar, topics, locales }: { sidebar: unknown; topics: unknown; locales: Locale[] },
  all: Page[],
): { sidebars: Sidebar[]; header: NavItem[] } {
  const originals = all.filter(({ edition }) => !edition.prefix);
  const byAddress = new Map(originals.map((page) => [page.address, page]));
  const nameOf = ({ path }: Page): string => path.slice("content/".length);
  const isListed = (page: Page): boolean => at(page.fields, "sidebar.hidden") !== true && page.address !== "/404";

  function generated(folder: string, pages = originals): NavItem[] {
    return folderNav(pages.filter(isListed), {
      nameOf,
      entry: (page) => ({ page, order: at(page.fields, "sidebar.order") as number | undefined }),
      group: (path, items) => ({ label: path.split("/").at(-1), items, order: (items[0] as { order?: number }).order }),
    }, joinPath(folder));
  }

  function entries(list: unknown, lang: string): NavItem[] {
    return asList(list).flatMap((written): NavItem[] => {
      const item = typeof written === "string" ? { slug: written } : asFields(written);
      const inLanguage = (value: unknown): string | undefined => asText(value) ?? asText(asFields(value)[lang]);
      const text = asText(asFields(item.translations)[lang]) ?? inLanguage(item.label);
      const label = text && escaped(text);
      const badge = asText(item.badge) ?? inLanguage(at(item, "badge.text"));
      const items = item.autogenerate
        ? generated(textAt(item, "autogenerate.directory") ?? "")
        : entries(item.items, lang);
      const link = asText(item.slug ?? item.link);
      if (link === undefined) return label ? [{ label, badge, items, collapsed: item.collapsed === true }] : items;
      const page = isExternalUrl(link) ? undefined : byAddress.get(`/${joinPath(link.replace(/^index$/, ""))}`);
      return [{
        label,
        badge,
        page,
        href: page ? undefined : isExternalUrl(link) ? link : `/${joinPath(link)}`,
        items,
      }];
    });
  }

  const isPartial = reportUnknowns(
    old,
    config,
    topics ?? sidebar,
    "the sidebar goes by the pages' titles and the folders' order there",
  );
  const isTranslated = /"translations"/.test(JSON.stringify(sidebar ?? ""));
  const sidebars = (isTranslated ? locales : locales.slice(0, 1)).flatMap(({ lang, edition }): Sidebar[] => {
    const pages = all.filter((page) => page.edition.folder === edition.folder && page.changes.layout !== "default");
    const own = asList(topics).filter(isFields).map(({ items }) => entries(items, lang));
    const items = own[0] ?? (sidebar ? entries(sidebar, lang) : generated(""));
    const named = new Set(pagesIn([...own.flat(), ...items]));
    if (isPartial) items.push(...generated("", originals.filter((page) => !named.has(page) && page.address !== "/")));
    return [...own.slice(1).map((items) => ({ items, pages: pagesIn(items) })), { items, pages }];
  });
  const header = entries(asList(topics).map((topic) => ({ ...asFields(topic), items: [] })), locales[0].lang);
  return { sidebars, header };
}
