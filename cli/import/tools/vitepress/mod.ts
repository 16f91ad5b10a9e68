import { joinPath } from "@refrakt/transform";
import { join } from "@std/path";
import { globs, htmlRedirects, inLanguage, readPage } from "../../read/pages.ts";
import { asFields, asText, asTexts, type Fields, isFields, merged, textAt } from "../../read/values.ts";
import { Modules } from "../../script/modules.ts";
import { reportUnknowns } from "../../script/report-unknowns.ts";
import { Callable } from "../../script/unknown.ts";
import type { Edition, Page, Tool } from "../../site.ts";
import { vitepressDialect } from "./dialect.ts";
import { readNavigation } from "./nav.ts";
import { siteConfig } from "./settings.ts";

/** A language, with the settings that its pages had. `folder` is where its pages were. */
export interface Locale {
  folder: string;
  edition: Edition;
  settings: Fields;
}

export const vitepress: Tool = (old, file) => {
  const modules = new Modules(old);
  const read = old.isFile(file) ? modules.config(file) : {};
  if (!isFields(read)) reportUnknowns(old, file, read, "the site has its folders' order and no settings");
  const settings = asFields(read);
  const folder = old.named(textAt(settings, "srcDir") ?? ".");
  const isExcluded = globs(["**/dist/**", "public/**", ...asTexts(settings.srcExclude)]);
  const sources = old.list(folder).filter((name) => name.endsWith(".md") && !isExcluded(name));
  const names = sources.map((name) => rewritten(name, settings.rewrites));
  const locales = localesOf(settings, names, (below) => {
    const own = ["ts", "mts", "js", "mjs"].map((ending) => join(folder, below, `config.${ending}`)).find((path) =>
      old.isFile(path)
    );
    return asFields(own && /defineAdditionalConfig|themeConfig/.test(old.read(own)!) && modules.config(own));
  });

  const pages = sources.flatMap((source, index): Page | [] => {
    if (/\[\w+\]/.test(source)) {
      old.note(
        { file: join(folder, source) },
        "generated",
        "A script made pages from this template, and they are not there.",
      );
      return [];
    }
    const name = names[index];
    const locale = locales.findLast((each) => name.startsWith(`${each.folder}/`));
    const own = locale ? name.slice(locale.folder.length + 1) : name;
    const page = readPage(old, join(folder, source), own, locale?.edition);
    page.address = `/${joinPath(own.replace(/(^|\/)index\.md$|\.md$/, ""))}`;
    if (locale === locales[0]) page.oldAddress = `/${joinPath(locale.folder, page.address)}`;
    const { layout, sidebar } = page.fields;
    const isBare = layout === "home" || layout === "page" || layout === false || sidebar === false;
    // VitePress publishes a page that calls itself a draft.
    Object.assign(page.changes, { layout: isBare ? "default" : undefined, sidebar: undefined, draft: undefined });
    return page;
  }).sort((a, b) => Number(!a.oldAddress) - Number(!b.oldAddress));

  const navigation = locales.map((locale) => readNavigation(old, file, locale, pages));
  return {
    config: siteConfig(old, file, locales),
    pages,
    folders: [{ from: folder, to: "content" }, { from: join(folder, "public"), to: "public", whole: true }],
    sidebars: navigation.flatMap(({ sidebars }) => sidebars),
    frames: navigation.map(({ frame }) => frame),
    redirects: settings.cleanUrls ? {} : htmlRedirects(pages),
    dialect: vitepressDialect(folder, settings.markdown),
  };
};

/** A page's path after `rewrites`, which is a function or a table of patterns such as `packages/:name/:rest*`. */
function rewritten(name: string, rewrites: unknown): string {
  if (rewrites instanceof Callable) return asText(rewrites.call([name])) ?? name;
  const parameter = /:(\w+)(\([^)]*\)|[*+?])?|\(\.\*\)/g;
  for (const [from, to] of Object.entries(asFields(rewrites))) {
    const keys: string[] = [];
    const pattern = from.replace(new RegExp(`${parameter.source}|[^\\w/]`, "g"), (piece, key, more) => {
      if (piece.length === 1) return RegExp.escape(piece);
      keys.push(key ?? "");
      return key && !more ? "([^/]+)" : "(.*)";
    });
    const match = new RegExp(`^${pattern}$`).exec(name);
    if (match) return joinPath(String(to).replace(parameter, (_, key = "") => match[keys.indexOf(key) + 1]));
  }
  return name;
}

/** The languages that have pages here. The first is at the root of the new site, even if it had a folder. */
function localesOf(settings: Fields, names: string[], ownConfig: (folder: string) => Fields): Locale[] {
  const listed = asFields(settings.locales);
  const folders = Object.keys(listed).filter((key) => names.some((name) => name.startsWith(`${key}/`)));
  const hasRoot = "root" in listed || !folders.length ||
    names.filter((name) => !folders.includes(name.split("/")[0])).length > 2;
  return [...hasRoot ? [""] : [], ...folders].map((folder, index) => ({
    folder,
    edition: inLanguage(index ? folder : undefined),
    settings: merged(merged(settings, asFields(listed[folder || "root"])), ownConfig(folder)),
  }));
}
