import { type Alternate, type Content, type Element, h, icon, type LayoutPage } from "@refrakt/transform";
import { editionsPart } from "./editions.part.ts";

/** The menus that lead to this page in the site's other versions and languages. */
export function switchers({ site, page, words, use }: LayoutPage): Content {
  const { languages, versions } = site.alternates(page.url);
  if (languages.length || versions.length) use(editionsPart);
  return [switcher("version", words.version, versions), switcher("language", words.language, languages)];
}

function switcher(kind: string, name: string, alternates: Alternate[]): Element | undefined {
  const current = alternates.find(({ isCurrent }) => isCurrent);
  if (!current) return undefined;
  const isLanguage = kind === "language";
  const items = alternates.map(({ label, lang, href, isCurrent }) => {
    const marks = isLanguage ? { lang, hreflang: lang } : {};
    return h("li", {}, h("a", { href, ...marks, "aria-current": isCurrent && "true" }, h("bdi", {}, label)));
  });
  return h(
    "details",
    { class: `rf-switcher rf-switcher--${kind}`, name: "rf-switcher" },
    h(
      "summary",
      { "aria-label": `${name}: ${current.label}` },
      isLanguage && icon("lumina/language"),
      h("bdi", {}, current.label),
    ),
    h("ul", {}, items),
  );
}

/** Tells the reader that this is an old version, or that the page is not yet in their language. */
export function editionNotices({ site, page, words }: LayoutPage): Content {
  const { versions } = site.alternates(page.url);
  const [latest] = versions;
  const old = versions.find(({ isCurrent, isDefault }) => isCurrent && !isDefault);
  const notice = (kind: string, ...content: Content[]): Element =>
    h("p", { class: `rf-notice rf-notice--${kind}`, role: "note" }, content);
  return [
    old && notice(
      "version",
      words.oldVersion.replace("{version}", () => old.label),
      " ",
      h("a", { href: latest.href }, words.latestVersion.replace("{version}", () => latest.label)),
    ),
    page.untranslated && notice("language", words.untranslated),
  ];
}
