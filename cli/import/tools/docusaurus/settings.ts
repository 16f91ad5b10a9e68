import { joinPath } from "@refrakt/transform";
import type { SiteConfig } from "@refrakt/transform/config";
import { resolve } from "@std/path";
import { urlOf } from "../../read/pages.ts";
import {
  baseUrlOf,
  colorInStyles,
  googleAnalytics,
  headTag,
  reportThemeSettings,
  repositoryIn,
  rooted,
} from "../../read/settings.ts";
import { asFields, asList, asText, asTexts, at, type Fields, textAt } from "../../read/values.ts";
import { reportUnknowns } from "../../script/report-unknowns.ts";
import { Callable } from "../../script/unknown.ts";
import type { Reading } from "./reading.ts";

export function addRedirects({ old, file, pages, redirects }: Reading, options: Fields): void {
  reportUnknowns(old, file, options.redirects, "those redirects are left out");
  for (const { from, to } of asList(options.redirects).map(asFields)) {
    for (const address of typeof to === "string" ? asTexts(from) : []) redirects[address] = String(to);
  }
  for (const page of pages) {
    const address = page.oldAddress ?? urlOf(page);
    const made = options.createRedirects instanceof Callable ? options.createRedirects.call([address]) : [];
    reportUnknowns(old, file, made, "those redirects are left out");
    const withEndings = address === "/" ? [] : asTexts(options.fromExtensions).map((ending) => `${address}.${ending}`);
    for (const from of [...asTexts(made), ...withEndings]) redirects[`/${joinPath(from)}`] = page;
  }
}

export function siteConfig({ old, file, settings }: Reading, classic: Fields, docs: Fields, gtag?: Fields): SiteConfig {
  const theme = asFields(settings.themeConfig);
  const [light, dark] = ["src", "srcDark"].map((key) => rooted(textAt(theme, `navbar.logo.${key}`)));
  const styles = asTexts(at(classic, "theme.customCss")).map((name) => resolve(old.root, name));
  const anyDoc = { locale: textAt(settings, "i18n.defaultLocale") ?? "en", docPath: "", versionDocsDirPath: "" };
  const editUrl = docs.editUrl instanceof Callable ? docs.editUrl.call([anyDoc]) : docs.editUrl;
  const attributes = (value: unknown, key: string): unknown => typeof value === "string" ? { [key]: value } : value;
  reportUnknowns(old, file, [settings.title, settings.url, settings.baseUrl], "that setting is left out");
  const { googleAnalytics: universal, googleTagManager } = classic;
  reportThemeSettings(old, file, {
    googleAnalytics: universal,
    googleTagManager,
    clientModules: settings.clientModules,
  });
  return {
    siteName: textAt(settings, "title"),
    description: textAt(settings, "tagline"),
    baseUrl: baseUrlOf(textAt(settings, "url"), textAt(settings, "baseUrl")),
    logo: dark ? { light, dark } : light,
    favicon: rooted(textAt(settings, "favicon")),
    defaultImage: rooted(textAt(theme, "image")),
    brandColor: colorInStyles(old, styles, "--ifm-color-primary"),
    head: [
      ...asList(settings.headTags).map(asFields).flatMap((tag) => headTag(tag.tagName, tag.attributes, tag.innerHTML)),
      ...asList(settings.scripts).flatMap((script) => headTag("script", attributes(script, "src"))),
      ...asList(theme.metadata).flatMap((meta) => headTag("meta", meta)),
      ...googleAnalytics(old, file, "gtag", at(gtag ?? classic.gtag ?? theme.gtag, "trackingID")),
    ],
    ...repositoryIn(asText(editUrl)),
    lastUpdated: docs.showLastUpdateTime === true || undefined,
  };
}
