import { isExternalUrl, joinPath } from "@refrakt/transform";
import { join } from "@std/path";
import { escaped } from "../../markdown/tag-text.ts";
import { inLanguage, pagesIn } from "../../read/pages.ts";
import { asFields, asList, asText, at, isFields, textAt } from "../../read/values.ts";
import { reportUnknowns } from "../../script/report-unknowns.ts";
import type { Frame, NavItem } from "../../site.ts";
import { messagesIn, type Reading, translationsOf } from "./reading.ts";

/** The navbar, the footer and the announcement bar, in each language. */
export function readFrames(reading: Reading): Frame[] {
  const { old, file, settings, docs } = reading;
  const theme = asFields(settings.themeConfig);
  reportUnknowns(old, file, [at(theme, "navbar.items"), theme.footer], "the header or the footer lacks it");

  function entries(list: unknown, translate: (key: string, text: string) => string | undefined): NavItem[] {
    return asList(list).filter(isFields).flatMap((item): NavItem[] => {
      // Refrakt has its own search box and switchers.
      if (/^(search|localeDropdown|docsVersionDropdown)$/.test(String(item.type))) return [];
      const set = docs.get(asText(item.docsPluginId) ?? "default");
      const page = item.type === "docSidebar"
        ? pagesIn(set?.sidebars.get(String(item.sidebarId)) ?? [])[0]
        : set?.byId.get(String(item.docId));
      const html = asText(item.html ?? item.value) ?? "";
      const link = asText(item.to ?? item.href) ?? /href="([^"]+)"/.exec(html)?.[1];
      const href = link === undefined || isExternalUrl(link) ? link : `/${joinPath(link)}`;
      const inHtml = html.replace(/<[^>]*?(?:alt="([^"]*)"[^>]*)?>/g, "$1").trim();
      const text = asText(item.label ?? item.title ?? item["aria-label"]) ??
        (inHtml || URL.parse(href ?? "")?.hostname);
      const label = text && escaped(translate(item.title && !item.label ? "title" : "item.label", text)!);
      return [{ label, page, href, items: entries(item.items, translate) }];
    });
  }

  return reading.languages.map((language) => {
    const [navbar, footer] = ["navbar.json", "footer.json"].map((name) =>
      messagesIn(reading, language && join(translationsOf(reading, language, "theme-classic"), name))
    );
    return {
      edition: inLanguage(language),
      header: entries(at(theme, "navbar.items"), (key, text) => navbar(`${key}.${text}`, text)),
      footer: entries(at(theme, "footer.links"), (key, text) => footer(`link.${key}.${text}`, text)),
      copyright: footer("copyright", textAt(theme, "footer.copyright")),
      banner: textAt(theme, "announcementBar.content"),
    };
  });
}
