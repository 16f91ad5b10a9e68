import { resolve } from "@std/path";
import { asFields, asList, asText, asTexts, at, type Fields, isFields, textAt } from "../../read/values.ts";
import { Modules } from "../../script/modules.ts";
import type { Tool } from "../../site.ts";
import { readBlog } from "./blog.ts";
import { docusaurusDialect } from "./dialect.ts";
import { readDocs } from "./docs.ts";
import { readFrames } from "./frames.ts";
import { readOwnPages } from "./own-pages.ts";
import type { Reading } from "./reading.ts";
import { addRedirects, siteConfig } from "./settings.ts";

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
    else if (name && !/content-(docs|blog|pages)$|google-gtag|ideal-image|sitemap|search|sass|llms/.test(name)) {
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
  const gtag = plugins.find(([name]) => name.endsWith("google-gtag"))?.[1];
  const config = { ...siteConfig(reading, classic, docs, gtag), lang, locales: Object.fromEntries(locales), versions };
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
