// The files that every site has besides its pages.
import type { SiteUrls } from "../config/urls.ts";
import type { Engine } from "../contract/engine.ts";
import type { GeneratedFile } from "../contract/output.ts";
import { isListed } from "../contract/summary.ts";
import { isFilePage, type SitePage } from "../link/route-table.ts";
import { standingOf } from "../render/alternates.ts";
import { parseDay } from "../text/dates.ts";
import { escapeHtml } from "../tree/html.ts";
import { isExternalUrl, joinPath } from "../tree/url.ts";
import type { LinkedEdition } from "./across-editions.ts";

/** The most addresses that the sitemap protocol allows in one file. */
const SITEMAP_LIMIT = 50_000;

/** `sitemap.xml`, `robots.txt` and `_redirects` for the whole site, and `llms.txt` for each edition. The root is first. */
export function defaultFiles(parts: LinkedEdition[]): GeneratedFile[] {
  const { origin, absolute } = parts[0].edition.engine.urls;
  const listed = ({ pages }: LinkedEdition): SitePage[] => pages.filter(({ summary }) => isListed(summary));
  const hasRedirects = parts.some(({ pages }) => pages.some(({ summary }) => summary.frontmatter.redirect));
  const indexed = parts.filter(({ edition }) => !edition.version && !edition.engine.config.noindex).flatMap((part) =>
    listed(part).filter(({ summary }) => !summary.untranslated && !summary.frontmatter.noindex)
      .map((page) => ({ page, urls: part.edition.engine.urls }))
  );
  return [
    ...sitemaps(parts[0].edition.engine, indexed),
    {
      path: "robots.txt",
      body: `User-agent: *\nAllow: /\n${origin ? `\nSitemap: ${absolute("/sitemap.xml")}\n` : ""}`,
    },
    ...parts.map((part) => ({
      path: joinPath(part.edition.name, "llms.txt"),
      body: () => llmsText(part.edition.engine, listed(part).filter(({ summary }) => !summary.frontmatter.noindex)),
    })),
    ...hasRedirects ? [{ path: "_redirects", body: () => parts.map(redirectRules).join("") }] : [],
    // Without this, GitHub Pages hides `_refrakt/` and rewrites the Markdown copies.
    { path: ".nojekyll", body: "" },
  ];
}

function sitemaps({ urls, config }: Engine, pages: { page: SitePage; urls: SiteUrls }[]): GeneratedFile[] {
  const xhtml = config.locales ? ' xmlns:xhtml="http://www.w3.org/1999/xhtml"' : "";
  const document = (root: string, entries: string[]): string =>
    `<?xml version="1.0" encoding="UTF-8"?>\n<${root} xmlns="http://www.sitemaps.org/schemas/sitemap/0.9"${xhtml}>\n` +
    `${entries.join("")}</${root}>\n`;
  const entry = ({ page: { summary, index }, urls }: typeof pages[number]): string => {
    const { url, frontmatter } = summary;
    const translations = standingOf(summary, index.alternates(url)).translations.map(({ hreflang, href }) =>
      `<xhtml:link rel="alternate" hreflang="${escapeHtml(hreflang)}" href="${escapeHtml(urls.origin + href)}"/>`
    );
    const day = parseDay(String(summary.modified ?? frontmatter.modified ?? frontmatter.date ?? ""));
    const modified = day ? `<lastmod>${day}</lastmod>` : "";
    return `<url><loc>${escapeHtml(urls.origin + urls.href(url, true))}</loc>${modified}${
      translations.join("")
    }</url>\n`;
  };
  const part = (path: string, start: number): GeneratedFile => (
    { path, body: () => document("urlset", pages.slice(start, start + SITEMAP_LIMIT).map(entry)) }
  );
  if (pages.length <= SITEMAP_LIMIT) return [part("sitemap.xml", 0)];
  const length = Math.ceil(pages.length / SITEMAP_LIMIT);
  const parts = Array.from({ length }, (_, index) => part(`sitemap-${index + 1}.xml`, index * SITEMAP_LIMIT));
  const entries = parts.map(({ path }) => `<sitemap><loc>${escapeHtml(urls.absolute(path))}</loc></sitemap>\n`);
  return [{ path: "sitemap.xml", body: document("sitemapindex", entries) }, ...parts];
}

function llmsText({ config, urls, words }: Engine, pages: SitePage[]): string {
  const line = (text: string): string => text.replace(/\s+/g, " ").replace(/[\\[\]<]/g, "\\$&");
  const home = pages.find(({ summary }) => summary.url === "/")?.summary;
  const about = config.description ?? home?.description;
  const entries = pages.map(({ summary: { url, title, description }, index }) => {
    const href = urls.absolute(index.markdownOf(url) ?? url).replace(/[()]/g, "\\$&");
    return `- [${line(title)}](${href})${description ? `: ${line(description)}` : ""}\n`;
  });
  const title = config.siteName ?? home?.title ?? words.home;
  return `# ${line(title)}\n\n${about ? `> ${line(about)}\n\n` : ""}## Pages\n\n${entries.join("")}`;
}

/** The form that Netlify and Cloudflare read. To them `*` is a wildcard, and a space ends an address. */
function redirectRules({ edition: { engine: { urls } }, pages }: LinkedEdition): string {
  return pages.filter(({ summary }) => summary.frontmatter.redirect).flatMap(({ summary, index }) => {
    const { url, file, frontmatter: { redirect = "" } } = summary;
    const target = isExternalUrl(redirect) ? undefined : index.resolveLink(redirect, file, url);
    const to = target ? urls.href(target.path ?? url, target.isPage ?? false) + target.suffix : redirect;
    const from = new Set([urls.href(url, false), urls.href(url, !isFilePage(summary))]);
    return [...from].map((path) => `${path.replaceAll("*", "%2A")} ${to.replace(/\s/g, encodeURIComponent)} 301\n`);
  }).join("");
}
