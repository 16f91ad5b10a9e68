import { isExternalUrl, joinPath } from "@refrakt/transform";
import { folderNav } from "../../read/folder-nav.ts";
import type { OldProject } from "../../read/old-project.ts";
import { urlOf } from "../../read/pages.ts";
import { asFields, asList, asText, isFields, textAt } from "../../read/values.ts";
import { reportUnknowns } from "../../script/report-unknowns.ts";
import { Unknown } from "../../script/unknown.ts";
import type { Frame, NavItem, Page, Sidebar } from "../../site.ts";
import type { Locale } from "./mod.ts";

/** The sidebars, header and footer of one language. */
export function readNavigation(
  old: OldProject,
  config: string,
  { settings, edition }: Locale,
  all: Page[],
): { sidebars: Sidebar[]; frame: Frame } {
  const theme = asFields(settings.themeConfig);
  const addressOf = (page: Page): string => page.oldAddress ?? urlOf(page);
  const byAddress = new Map(all.map((page) => [addressOf(page), page]));
  const pages = all.filter((page) => page.edition.folder === edition.folder && page.changes.layout !== "default");

  function entries(list: unknown, base = ""): NavItem[] {
    return asList(list).filter(isFields).flatMap((item): NavItem[] => {
      const inner = asText(item.base) ?? base;
      const items = entries(item.items, inner);
      const label = asText(item.text ?? item.title)?.replace(/<\/?code>/g, "`").replace(/<[^>]+>/g, "");
      const link = asText(item.link);
      if (link === undefined) {
        return item.text ?? item.title ? [{ label, items, collapsed: item.collapsed === true }] : items;
      }
      const path = isExternalUrl(link) ? link : `/${joinPath(inner, link)}`;
      const page = byAddress.get(`/${joinPath(path.replace(/\.(md|html)$/, "").replace(/\/index$/, ""))}`);
      return [{ label, page, href: page ? undefined : path, items, collapsed: item.collapsed === true }];
    });
  }

  /** Whatever cannot be read is replaced by the folder's pages that the rest does not name. */
  function sidebarFor(prefix: string, value: unknown): Sidebar {
    const start = `/${joinPath(prefix)}/`.replace("//", "/");
    const shown = pages.filter((page) => `${addressOf(page)}/`.startsWith(start));
    const items = isFields(value) ? entries(value.items, asText(value.base)) : entries(value);
    reportUnknowns(old, config, value, "the sidebar goes by the pages' titles and the folder's order there");
    if (!lacksEntries(value)) return { items, pages: shown };
    const named = JSON.stringify(items, (key, each) => key === "page" ? each?.path : each);
    const rest = shown.filter(({ path }) => !named.includes(JSON.stringify(path)));
    const nameOf = (page: Page): string => page.path.slice(edition.folder.length + 1);
    const folder = joinPath(start.slice(Math.max(edition.prefix.length, 0)));
    const isFolder = rest.every((page) => nameOf(page).startsWith(`${folder}/`));
    return { items: [...items, ...folderNav(rest, { nameOf }, isFolder ? folder : "")], pages: shown };
  }

  const sidebar = settings.themeConfig instanceof Unknown
    ? settings.themeConfig
    : theme.sidebar ?? asFields(theme)["..."];
  const prefixes = isFields(sidebar) ? Object.entries(sidebar) : [["/", sidebar] as const];
  const sidebars = prefixes.map(([prefix, value]) => [prefix === "..." ? "/" : prefix, value] as const)
    .sort(([a], [b]) => b.length - a.length).map(([prefix, value]) => sidebarFor(prefix, value));
  reportUnknowns(old, config, [theme.nav, asFields(theme.footer).nav], "the header or the footer lacks it");
  const copyright = [textAt(theme, "footer.message"), textAt(theme, "footer.copyright")].filter(Boolean).join("<br>");
  return {
    sidebars,
    frame: { edition, header: entries(theme.nav), footer: entries(asFields(theme.footer).nav), copyright },
  };
}

/** Whether whole entries are unknown, and not only their labels. */
function lacksEntries(value: unknown): boolean {
  if (Array.isArray(value)) return value.some(lacksEntries);
  return isFields(value) ? [value.items, value.link, value["..."]].some(lacksEntries) : value instanceof Unknown;
}
