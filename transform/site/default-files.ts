// The files that every site has besides its pages.
import type { Engine } from "../contract/engine.ts";
import type { GeneratedFile } from "../contract/output.ts";
import { isListed, type PageSummary } from "../contract/summary.ts";
import { isFilePage, type SitePage } from "../link/route-table.ts";
import { parseDay } from "../text/dates.ts";
import { escapeHtml } from "../tree/html.ts";
import { isExternalUrl } from "../tree/url.ts";

/** The most addresses that the sitemap protocol allows in one file. */
const SITEMAP_LIMIT = 50_000;

/** `sitemap.xml`, `robots.txt`, `llms.txt` and `_redirects`. */
export function defaultFiles(engine: Engine, pages: SitePage[]): GeneratedFile[] {
  const { origin, absolute } = engine.urls;
  const listed = pages.filter(({ summary }) => isListed(summary));
  const redirects = pages.filter(({ summary }) => summary.frontmatter.redirect);
  return [
    ...sitemaps(engine, listed.map(({ summary }) => summary)),
    {
      path: "robots.txt",
      body: `User-agent: *\nAllow: /\n${origin ? `\nSitemap: ${absolute("/sitemap.xml")}\n` : ""}`,
    },
    { path: "llms.txt", body: () => llmsText(engine, listed) },
    ...redirects.length ? [{ path: "_redirects", body: () => redirectRules(engine, redirects) }] : [],
    // Without this, GitHub Pages hides `_refrakt/` and rewrites the Markdown copies.
    { path: ".nojekyll", body: "" },
  ];
}

function sitemaps({ urls }: Engine, pages: PageSummary[]): GeneratedFile[] {
  const document = (root: string, entries: string[]): string =>
    `<?xml version="1.0" encoding="UTF-8"?>\n<${root} xmlns="http://www.sitemaps.org/schemas/sitemap/0.9">\n` +
    `${entries.join("")}</${root}>\n`;
  const entry = ({ url, frontmatter }: PageSummary): string => {
    const day = parseDay(String(frontmatter.modified ?? frontmatter.date ?? ""));
    const modified = day ? `<lastmod>${day}</lastmod>` : "";
    return `<url><loc>${escapeHtml(urls.origin + urls.href(url, true))}</loc>${modified}</url>\n`;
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
function redirectRules({ urls }: Engine, pages: SitePage[]): string {
  return pages.flatMap(({ summary, index }) => {
    const { url, file, frontmatter: { redirect = "" } } = summary;
    const target = isExternalUrl(redirect) ? undefined : index.resolveLink(redirect, file, url);
    const to = target ? urls.href(target.path ?? url, target.isPage ?? false) + target.suffix : redirect;
    const from = new Set([urls.href(url, false), urls.href(url, !isFilePage(summary))]);
    return [...from].map((path) => `${path.replaceAll("*", "%2A")} ${to.replace(/\s/g, encodeURIComponent)} 301\n`);
  }).join("");
}
