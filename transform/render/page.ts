import type { CompiledPage } from "../compile/page.ts";
import type { Engine } from "../contract/engine.ts";
import type { SiteIndex } from "../contract/site-index.ts";
import { isListed, type PageSummary } from "../contract/summary.ts";
import type { Reader } from "../load/source.ts";
import { type Diagnostic, messageOf } from "../text/diagnostic.ts";
import { type Language, languageOf } from "../text/language.ts";
import { type Child, type Element, h } from "../tree/element.ts";
import { renderToHtml, scriptJson } from "../tree/html.ts";
import { assetHead } from "./asset-head.ts";
import { renderContent, type RenderedContent } from "./content.ts";
import { buildSeoHead } from "./head.ts";
import { drawIcons } from "./icons.ts";
import { layoutTransform } from "./layout.ts";
import { pageTint } from "./page-tint.ts";
import { fitPictures } from "./pictures.ts";
import { functionSource } from "./scripts.ts";
import { withSiteHead } from "./site-head.ts";

/** One page, rendered. */
export interface RenderedPage {
  /** Its address, title, front matter and headings. */
  page: PageSummary;
  /** The `lang` and `dir` of its `<html>`. Content that is not translated yet has its own, on `tree`. */
  language: Language;
  /** The whole document. */
  html: string;
  /** The page's own content. */
  tree: Element;
  /** What it and its `_layout.md` files put in each region. */
  regions: Record<string, Child[]>;
  /** The title, description, canonical link, Open Graph and JSON-LD, and what runes and the config added to the head. */
  head: Element[];
  /** The rest of the head: the tags that load its icon, styles and scripts. */
  assetTags: Element[];
  /** The children of `<body>`: the content in its layout. */
  body: Child[];
  /** Its Schema.org data. */
  jsonLd: Record<string, unknown>[];
  /** The page as plain Markdown. A redirect and the not-found page have none. */
  markdown?: string;
  /** Where it redirects to. */
  redirect?: string;
  /** The paths of the style sheets, scripts and library files that it needs. */
  assets: string[];
  /** What the theme's search index keeps of it. */
  search?: unknown;
  /** The faults that rendering it found. */
  diagnostics: Diagnostic[];
}

/** Renders a compiled page, whose tree it changes. It reports faults and never throws. */
export async function renderPage(
  engine: Engine,
  compiled: CompiledPage,
  site: SiteIndex,
  reader: Reader,
): Promise<RenderedPage> {
  const { summary: page } = compiled;
  try {
    return await assemble(await renderContent(engine, compiled, site, { reader }));
  } catch (error) {
    const message = `The theme "${engine.theme.name}" or a package failed on this page: ${messageOf(error)}`;
    const diagnostics: Diagnostic[] = [{ id: "render-threw", level: "error", file: page.file, line: 1, message }];
    const lists = { head: [], assetTags: [], body: [], jsonLd: [], assets: [] };
    const language = languageOf(page.frontmatter, engine.config);
    return { page, language, html: "", tree: compiled.tree, regions: {}, ...lists, diagnostics };
  }
}

async function assemble(content: RenderedContent): Promise<RenderedPage> {
  const { engine, page, tree, regions, jsonLd, assets, diagnostics } = content;
  const { config, theme, words, urls } = engine;
  const language = languageOf(page.frontmatter, config);
  const redirect = page.frontmatter.redirect && content.link(page.frontmatter.redirect, { file: page.file, line: 1 });
  if (redirect) {
    const head = [
      h("title", {}, page.title),
      { ...h("script"), html: `${functionSource(followRedirect)}(${scriptJson(redirect)})` },
      h("meta", { "http-equiv": "refresh", content: `0; url=${redirect}` }),
      h("link", { rel: "canonical", href: content.absolute(page.frontmatter.redirect!) }),
    ];
    const body = h("body", {}, h("main", {}, h("p", {}, `${words.redirect} `, h("a", { href: redirect }, redirect))));
    return {
      page,
      language,
      html: documentHtml(content, head, body),
      tree,
      regions,
      head,
      assetTags: [],
      body: body.children,
      jsonLd: [],
      redirect,
      assets: [],
      diagnostics,
    };
  }

  const search = isListed(page) && config.search !== false
    ? theme.search?.read(page, tree, urls.href(page.url, true), config)
    : undefined;
  const hasTitle = page.headings.some(({ level }) => level === 1);
  const markdown = content.site.markdownOf(page.url)
    ? `${hasTitle ? "" : `# ${page.title}\n\n`}${content.markdown}\n`
    : undefined;
  const body = layoutTransform(content);
  await fitPictures(body, content);
  await drawIcons(body, engine, ({ place }, id, message, hint) => {
    // Those in the content have been reported already.
    if (place?.file === "refrakt.config.json") diagnostics.push({ id, level: "warning", ...place, message, hint });
  });
  const head = withSiteHead(content, [...buildSeoHead(content), ...content.head]);
  const assetTags = assetHead(content);
  const html = documentHtml(content, [...head, ...assetTags], body);
  return {
    page,
    language,
    html,
    tree,
    regions,
    head,
    assetTags,
    body: body.children,
    jsonLd,
    markdown,
    assets: [...assets.linked, ...assets.fetched, ...engine.assets.fonts.all],
    search,
    diagnostics,
  };
}

/** Runs in the browser. A refresh alone would drop the query and the fragment that the reader came with. */
function followRedirect(to: string): void {
  const url = new URL(to, location.href);
  url.search ||= location.search;
  url.hash ||= location.hash;
  location.replace(url);
}

function documentHtml(content: RenderedContent, head: Element[], body: Element): string {
  const { engine: { config }, page } = content;
  const tint = pageTint(content);
  Object.assign(body.attributes, tint.body);
  const basics = [
    h("meta", { charset: "utf-8" }),
    h("meta", { name: "viewport", content: "width=device-width, initial-scale=1" }),
  ];
  const attributes = { ...languageOf(page.frontmatter, config), ...tint.html };
  return `<!DOCTYPE html>\n${renderToHtml(h("html", attributes, h("head", {}, basics, head), body))}\n`;
}
