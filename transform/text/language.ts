/** A language and the direction of its text, as HTML's attributes. */
export interface Language {
  /** A tag such as `en` or `pt-BR`. */
  lang: string;
  /** Absent where the text runs left to right and nothing says otherwise. */
  dir?: "ltr" | "rtl";
}

const RIGHT_TO_LEFT = /^(Adlm|Arab|Aran|Armi|Hebr|Mand|Mend|Nkoo|Rohg|Samr|Syrc|Thaa|Yezi)$/;

/** A language as a tag, even when written as a system names it (`en_US.UTF-8`). Nothing if it is neither. */
export function languageTag(written: string): string | undefined {
  const tag = written.trim().replace(/\.utf-?8$/i, "").replaceAll("_", "-");
  try {
    return Intl.getCanonicalLocales(tag).length ? tag : undefined;
  } catch {
    return undefined;
  }
}

/** Settings whose `lang` is written as a tag. */
export function withLanguageTag<Settings extends Partial<Language>>(settings: Settings): Settings {
  const lang = settings.lang?.includes("_") && languageTag(settings.lang);
  return lang ? { ...settings, lang } : settings;
}

function directionOf(lang: string): "ltr" | "rtl" {
  const tag = lang !== "en" && languageTag(lang);
  return tag && RIGHT_TO_LEFT.test(new Intl.Locale(tag).maximize().script ?? "") ? "rtl" : "ltr";
}

/** A page's language and direction, from its front matter and then the site's settings. A language implies its direction. */
export function languageOf(page: Partial<Language>, site: Partial<Language>): Language {
  const siteLang = site.lang ?? "en";
  const siteDir = site.dir ?? directionOf(siteLang);
  const lang = page.lang ?? siteLang;
  const dir = page.dir ?? (lang === siteLang ? siteDir : directionOf(lang));
  return { lang, dir: page.dir || site.dir || dir === "rtl" || siteDir === "rtl" ? dir : undefined };
}
