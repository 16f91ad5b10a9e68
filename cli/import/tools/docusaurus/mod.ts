import { joinPath } from "@refrakt/transform";
import type { SiteConfig } from "@refrakt/transform/config";
import { resolve } from "@std/path";
import { urlOf } from "../../read/pages.ts";
import { baseUrlOf, colorInStyles, headTag, repositoryIn, rooted } from "../../read/settings.ts";
import { asFields, asList, asText, asTexts, at, type Fields, isFields, textAt } from "../../read/values.ts";
import { Modules } from "../../script/modules.ts";
import { reportUnknowns } from "../../script/report-unknowns.ts";
import { Callable } from "../../script/unknown.ts";
import type { Tool } from "../../site.ts";
import { readBlog } from "./blog.ts";
import { docusaurusDialect } from "./dialect.ts";
import { readDocs } from "./docs.ts";
import { readFrames } from "./frames.ts";
import { readOwnPages } from "./own-pages.ts";
import type { Reading } from "./reading.ts";

/** The names and options in a list of plugins or presets. */
function entriesOf(list: unknown): [name: string, options: Fields][] {
  return asList(list).map((entry) => [asText([entry].flat()[0]) ?? "", asFields(asList(entry)[1])]);
}

export const docusaurus: Tool = (old, file) => {
  const modules = new Modules(old, { "@site/": old.root });
  const read = modules.config(file);
  if (!isFields(read)) {
    old.note({ file }, "unread", "These settings cannot be read, so the site has Docusaurus's defaults.");
  }
  const settings = asFields(read);
  const plugins = entriesOf(settings.plugins);
  const preset = entriesOf(settings.presets).find(([name]) => /classic|openapi/.test(name));
  const classic = preset?.[1] ?? {};
  const ownPlugins = (kind: string): Fields[] =>
    plugins.filter(([name]) => name.endsWith(`content-${kind}`)).map(([, options]) => options);
  const instances = (kind: string): Fields[] => [
    ...classic[kind] === false || (!preset && ownPlugins(kind).length) ? [] : [asFields(classic[kind])],
    ...ownPlugins(kind),
  ];
  const lang = textAt(settings, "i18n.defaultLocale") ?? "en";
  const others = asTexts(at(settings, "i18n.locales")).filter((each) => each !== lang);
  const translated = others.filter((each) =>
    old.isFolder(resolve(old.root, textAt(settings, "i18n.path") ?? "i18n", each))
  );
  if (translated.length < others.length) {
    const message = `There are no translations for ${others.filter((each) => !translated.includes(each)).join(", ")}.`;
    old.note({ file, near: "i18n" }, "setting", message, "If a service holds them, download them and import again.");
  }
  const statics = asTexts(settings.staticDirectories ?? "static").map((name) => ({
    from: old.named(name),
    to: "public",
    whole: true,
  }));
  const languages = [undefined, ...translated];
  const reading: Reading = {
    old,
    file,
    settings,
    modules,
    languages,
    pages: [],
    folders: statics,
    sidebars: [],
    redirects: {},
    docs: new Map(),
  };

  for (const options of instances("docs")) readDocs(reading, options);
  for (const options of instances("blog")) readBlog(reading, options);
  for (const options of instances("pages")) readOwnPages(reading, options);
  for (const [name, options] of plugins) {
    if (name.endsWith("client-redirects")) addRedirects(reading, options);
    else if (name && !/content-(docs|blog|pages)$|ideal-image|sitemap|search|sass|llms/.test(name)) {
      old.note(
        { file, near: name },
        "plugin",
        `The plugin "${name}" has no equivalent, so what it added is not there.`,
      );
    }
  }

  const { pages, folders, sidebars, redirects, versions } = reading;
  const [docs = {}] = instances("docs");
  const locales = [lang, ...translated].map((
    locale,
  ) => [locale, { label: textAt(settings, `i18n.localeConfigs.${locale}.label`) }]);
  const config = { ...siteConfig(reading, classic, docs), lang, locales: Object.fromEntries(locales), versions };
  return {
    config,
    pages,
    folders,
    sidebars,
    redirects,
    frames: readFrames(reading),
    dialect: docusaurusDialect(old.root, settings),
  };
};

function addRedirects({ old, file, pages, redirects }: Reading, options: Fields): void {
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

function siteConfig({ old, file, settings }: Reading, classic: Fields, docs: Fields): SiteConfig {
  const theme = asFields(settings.themeConfig);
  const [light, dark] = ["src", "srcDark"].map((key) => rooted(textAt(theme, `navbar.logo.${key}`)));
  const styles = asTexts(at(classic, "theme.customCss")).map((name) => resolve(old.root, name));
  const anyDoc = { locale: textAt(settings, "i18n.defaultLocale") ?? "en", docPath: "", versionDocsDirPath: "" };
  const editUrl = docs.editUrl instanceof Callable ? docs.editUrl.call([anyDoc]) : docs.editUrl;
  const attributes = (value: unknown, key: string): unknown => typeof value === "string" ? { [key]: value } : value;
  reportUnknowns(old, file, [settings.title, settings.url, settings.baseUrl], "that setting is left out");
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
    ],
    ...repositoryIn(asText(editUrl)),
    lastUpdated: docs.showLastUpdateTime === true || undefined,
  };
}
