import { isExternalUrl } from "@refrakt/transform";
import { join } from "@std/path";
import type { OldProject } from "../../read/old-project.ts";
import {
  addressOf,
  globs,
  htmlRedirects,
  ignored,
  inLanguage,
  MARKDOWN,
  pagesIn,
  readPage,
  ROOT,
} from "../../read/pages.ts";
import { asFields, asList, asText, asTexts, at, textAt } from "../../read/values.ts";
import type { NavItem, Page, Site, Tool } from "../../site.ts";
import { readBlog } from "./blog.ts";
import { mkdocsDialect } from "./dialect.ts";
import { convertFields } from "./frontmatter.ts";
import { readNav } from "./nav.ts";
import { TAG_LIST } from "./plugins.ts";
import { readSettings, type Settings, siteConfig } from "./settings.ts";

/** Plugins that come across, or whose work Refrakt does anyway. */
const HANDLED =
  /^(search|redirects|blog|i18n|macros|markdownextradata|exclude|minify|optimize|privacy|offline|typeset|autorefs|llmstxt|section-index|literate-nav|awesome-(pages|nav)|include-markdown|mermaid2|git-revision-date.*|social|meta|tags)$/;

export const mkdocs: Tool = (old, file) => {
  const settings = readSettings(old, file);
  const { docs, values, plugins } = settings;
  for (const name of Object.keys(plugins).filter((name) => !HANDLED.test(name))) {
    if (name === "rss" && plugins.blog) continue;
    old.note({ file, near: name }, "plugin", `The plugin "${name}" has no equivalent, so what it added is not there.`);
  }
  const isIgnored = ignored(`/templates/\n${textAt(values, "exclude_docs") ?? ""}`);
  const isExcluded = globs(asTexts(plugins.exclude?.glob).map((glob) => glob.replace(/\*+/g, "**")));
  const skips = (name: string): boolean => isIgnored(name) || isExcluded(name);
  const languages = languagesOf(settings);
  const pages = readPages(old, settings, skips, languages.map(({ locale }) => locale));

  const redirects = redirectsOf(settings, pages);
  const tagsPage = pages.find(({ path }) => path === `content/${asText(plugins.tags?.tags_file)}`);
  if (tagsPage && !TAG_LIST.test(tagsPage.body)) tagsPage.body += "\n\n[TAGS]\n";
  const posts = readBlog(old, settings, pages, redirects);
  const originals = pages.filter((page) => !page.edition.prefix && !posts.includes(page));
  const items = readNav(old, settings, originals);
  // With tabs, each top section is in the header and has a sidebar of its own.
  const hasTabs = asTexts(at(values, "theme.features")).includes("navigation.tabs");
  const sections = hasTabs ? items.filter((item) => item.items?.length) : [];
  const tab = (item: NavItem): NavItem => ({ label: item.label, href: item.href, page: pagesIn([item])[0] });

  const config = siteConfig(old, settings);
  return {
    config: {
      ...config,
      lang: languages[0]?.locale ?? config.lang,
      locales: Object.fromEntries(languages.map(({ locale, label }) => [locale, { label }])),
      socialCards: plugins.social && true,
    },
    pages,
    folders: [{ from: docs, to: "content", whole: true, skips }],
    sidebars: [...sections.map((item) => ({ items: [item], pages: pagesIn([item]) })), { items, pages: originals }],
    frames: [{ edition: ROOT, header: hasTabs ? items.map(tab) : [], copyright: textAt(values, "copyright") }],
    redirects,
    dialect: mkdocsDialect(old, settings),
  } satisfies Site;
};

/** The languages of the static-i18n plugin, with the default first. */
function languagesOf({ plugins }: Settings): { locale: string; label?: string }[] {
  return asList(plugins.i18n?.languages).map(asFields).filter(({ build }) => build !== false)
    .sort((a, b) => Number(b.default === true) - Number(a.default === true))
    .map(({ locale, name }) => ({ locale: String(locale), label: asText(name) }));
}

function readPages(old: OldProject, settings: Settings, skips: (name: string) => boolean, languages: string[]): Page[] {
  const { docs, values, plugins } = settings;
  const isDraft = ignored(textAt(values, "draft_docs") ?? "");
  const names = old.list(docs).filter((name) => MARKDOWN.test(name) && !skips(name));
  const isUnused = (name: string): boolean =>
    (/(^|\/)README\.md$/.test(name) && names.includes(name.replace(/README\.md$/, "index.md"))) ||
    (plugins["literate-nav"] !== undefined && name.endsWith("SUMMARY.md"));
  return names.filter((name) => !isUnused(name)).map((name) => {
    const language = languages.find((each) => name.startsWith(`${each}/`) || name.endsWith(`.${each}.md`));
    const own = !language
      ? name
      : name.startsWith(`${language}/`)
      ? name.slice(language.length + 1)
      : name.replace(`.${language}.md`, ".md");
    const page = readPage(old, join(docs, name), own, inLanguage(language === languages[0] ? undefined : language));
    if (isDraft(name)) page.changes.draft = true;
    convertFields(old, settings, page);
    return page;
  });
}

function redirectsOf({ values, plugins }: Settings, pages: Page[]): Record<string, Page | string> {
  const hasFolders = values.use_directory_urls !== false;
  const redirects: Record<string, Page | string> = hasFolders ? {} : htmlRedirects(pages);
  for (const [from, written] of Object.entries(asFields(plugins.redirects?.redirect_maps))) {
    const [path, fragment] = String(written).split("#");
    const isFolder = hasFolders || /(^|\/)(index|README)\.md$/.test(from);
    const to = isExternalUrl(path) ? String(written) : `${addressOf(path)}${fragment ? `#${fragment}` : ""}`;
    redirects[addressOf(from) + (isFolder ? "" : ".html")] = to;
  }
  return redirects;
}
