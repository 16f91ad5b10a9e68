import { joinPath } from "@refrakt/transform";
import { parse } from "jsonc-parser";
import { slug } from "github-slugger";
import { join, resolve } from "@std/path";
import { asPost, blogIndex } from "../../read/blog.ts";
import type { OldProject } from "../../read/old-project.ts";
import { inLanguage, MARKDOWN, readPage, ROOT } from "../../read/pages.ts";
import { asFields, asList, asText, asTexts, at, type Fields, isFields, textAt } from "../../read/values.ts";
import { Modules } from "../../script/modules.ts";
import { reportUnknowns } from "../../script/report-unknowns.ts";
import { Unknown } from "../../script/unknown.ts";
import type { Edition, Page, Tool } from "../../site.ts";
import { starlightDialect } from "./dialect.ts";
import { readSidebars } from "./nav.ts";
import { redirectsOf, siteConfig } from "./settings.ts";

/** A language. `folder` is where its pages were. */
export interface Locale {
  folder: string;
  lang: string;
  label?: string;
  edition: Edition;
}

/** The arguments that an integration or a plugin in a list was called with. */
function callTo(list: unknown, module: string): unknown[] | undefined {
  return asList(list).flat().find((each): each is Unknown => each instanceof Unknown && each.origin?.module === module)
    ?.args;
}

export const starlight: Tool = (old, file) => {
  const read = new Modules(old).config(file);
  const astro = asFields(read);
  const [given] = callTo(astro.integrations, "@astrojs/starlight") ?? [read];
  if (!isFields(given) || given === read) {
    old.note({ file }, "unread", "Starlight's settings cannot be read, so the site has its folders' order.");
  }
  const options = given === read ? {} : asFields(given);
  const source = old.named(textAt(astro, "srcDir") ?? "src");
  const docs = join(source, "content/docs");
  const locales = localesOf(options);
  const names = old.list(docs).filter((name) => MARKDOWN.test(name) && !/(^|\/)_[^/]*$/.test(name));
  const pages = names.map((name) => pageAt(old, docs, name, locales)).sort((a, b) =>
    Number(!a.oldAddress) - Number(!b.oldAddress)
  );

  const blog = callTo(options.plugins, "starlight-blog");
  const home = `/${textAt(blog?.[0], "prefix") ?? "blog"}`;
  const posts = pages.filter(({ address }) => blog && address.startsWith(`${home}/`));
  for (const post of posts) asPost(post, asText(post.fields.date), asFields(at(blog![0], "authors")));
  const topics = callTo(options.plugins, "starlight-sidebar-topics")?.[0];
  const { sidebars, header } = readSidebars(
    old,
    file,
    { sidebar: options.sidebar, topics, locales },
    pages.filter((page) => !posts.includes(page)),
  );
  if (posts.length) {
    pages.push(
      blogIndex(file, {
        address: home,
        folder: home,
        title: textAt(blog![0], "title") ?? "Blog",
        perPage: at(blog![0], "postCount") ?? 5,
      }),
    );
    header.push({ page: pages.at(-1) });
  }

  for (const name of old.list(join(source, "pages"))) {
    old.note(
      { file: join(source, "pages", name) },
      "generated",
      "Astro made a page or a file from this code, and it is not there.",
    );
  }
  for (const plugin of asList(options.plugins)) {
    const name = plugin instanceof Unknown ? plugin.origin?.module : undefined;
    if (!name || /^starlight-(blog|sidebar-topics|links-validator|llms-txt)$/.test(name)) continue;
    old.note({ file, near: name }, "plugin", `The plugin "${name}" has no equivalent, so what it added is not there.`);
  }
  if (options.components) {
    old.note(
      { file, near: "components" },
      "setting",
      "The components that replaced parts of the old theme are left out.",
    );
  }
  reportUnknowns(old, file, [astro.redirects, astro.base, options.title], "that setting is left out");
  return {
    config: siteConfig(old, astro, options, locales),
    pages,
    folders: [{ from: docs, to: "content" }, {
      from: old.named(textAt(astro, "publicDir") ?? "public"),
      to: "public",
      whole: true,
    }],
    sidebars,
    frames: [{ edition: ROOT, header }],
    redirects: redirectsOf(old, file, astro, pages),
    dialect: starlightDialect({ "~/": source, "@/": source, ...aliasesOf(old) }),
  };
};

/** The prefixes of imports that `tsconfig.json` names, and their folders. */
function aliasesOf(old: OldProject): Record<string, string> {
  const options = at(parse(old.read(join(old.root, "tsconfig.json")) ?? ""), "compilerOptions");
  return Object.fromEntries(
    Object.entries(asFields(at(options, "paths"))).map((
      [prefix, folders],
    ) => [
      prefix.replace("*", ""),
      resolve(old.root, textAt(options, "baseUrl") ?? ".", asTexts(folders)[0]?.replace("*", "") ?? ""),
    ]).filter(([prefix]) => prefix),
  );
}

/** The default language is first. It is at the root of the new site, even if it had a folder. */
function localesOf({ locales, defaultLocale = "root" }: Fields): Locale[] {
  const listed = Object.entries(asFields(locales)).sort(([a], [b]) =>
    Number(b === defaultLocale) - Number(a === defaultLocale)
  );
  return (listed.length ? listed : [["root", {}] as const]).map(([key, locale], index) => ({
    folder: key === "root" ? "" : key,
    lang: textAt(locale, "lang") ?? (key === "root" ? "en" : key),
    label: textAt(locale, "label"),
    edition: inLanguage(index ? key : undefined),
  }));
}

function pageAt(old: OldProject, docs: string, name: string, locales: Locale[]): Page {
  const locale = locales.find(({ folder }) => name.startsWith(`${folder}/`));
  const own = locale ? name.slice(locale.folder.length + 1) : name;
  const page = readPage(old, join(docs, name), own, locale?.edition);
  const { fields, changes } = page;
  const byName = own.replace(MARKDOWN, "").split("/").map((part) => slug(part)).join("/");
  const named = asText(fields.slug)?.replace(new RegExp(`^/?${RegExp.escape(locale?.folder ?? "")}(/|$)`), "");
  page.address = `/${joinPath((named ?? byName).replace(/(^|\/)index$/, ""))}`;
  if (locale === locales[0]) page.oldAddress = `/${joinPath(locale.folder, page.address)}`;

  const { label, order, hidden, badge } = asFields(fields.sidebar);
  if (fields.sidebar) changes.sidebar = { label, order, hidden, badge: asText(badge) ?? textAt(badge, "text") };
  if (fields.template === "splash") Object.assign(changes, { template: undefined, layout: "default" });
  if (fields.pagefind === false) Object.assign(changes, { pagefind: undefined, search: false });
  if (typeof fields.lastUpdated === "string") {
    Object.assign(changes, { lastUpdated: undefined, modified: fields.lastUpdated });
  }
  return page;
}
