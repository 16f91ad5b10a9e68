import { logoOf } from "../config/identity.ts";
import { parseDay } from "../text/dates.ts";
import { type Element, h } from "../tree/element.ts";
import { scriptJson } from "../tree/html.ts";
import { standingOf } from "./alternates.ts";
import type { RenderedContent } from "./content.ts";

/** What search engines and link previews read: the title, description, canonical link, Open Graph and JSON-LD. */
export function buildSeoHead(
  { engine: { config, urls }, page, site: index, jsonLd, absolute, link, assets }: RenderedContent,
): Element[] {
  const { url, title, frontmatter } = page;
  const isHome = url === "/";
  const isMissing = url === "/404";
  const description = frontmatter.description ?? (isHome ? config.description : undefined) ?? page.description;
  const { original, isOutdated, translations } = standingOf(page, index.alternates(url));
  const own = urls.origin && !isMissing ? urls.href(url, true) : undefined;
  const canonical = (original ?? own) && urls.origin + (original ?? own);
  const card = config.socialCards ? index.card?.(urls.href(url, true)) : undefined;
  if (card) assets.fetched.add(card);
  const standIn = card ?? config.defaultImage;
  const image = frontmatter.image ? absolute(frontmatter.image) : standIn && urls.absolute(standIn);
  const published = parseDay(frontmatter.date ?? "");
  if (frontmatter.image) link(frontmatter.image, { file: page.file, line: 1 });

  const logo = logoOf(config) && urls.absolute(logoOf(config)!);
  const about = { "@context": "https://schema.org", name: config.siteName, url: canonical };
  const site = isHome && canonical && config.siteName
    ? [{ ...about, "@type": "WebSite", description }, { ...about, "@type": "Organization", logo }]
    : [];
  const tags = (key: string, values: Record<string, string | undefined>): Element[] =>
    Object.entries(values).flatMap(([name, content]) => content ? h("meta", { [key]: name, content }) : []);
  return [
    h("title", {}, config.siteName && config.siteName !== title ? `${title} · ${config.siteName}` : title),
    ...tags("name", {
      description,
      author: frontmatter.author,
      robots: isMissing || isOutdated || frontmatter.draft || frontmatter.noindex || config.noindex
        ? "noindex"
        : undefined,
      "twitter:card": image ? "summary_large_image" : "summary",
    }),
    ...canonical ? [h("link", { rel: "canonical", href: canonical })] : [],
    ...translations.map(({ hreflang, href }) => h("link", { rel: "alternate", hreflang, href: urls.origin + href })),
    ...tags("property", {
      "og:title": title,
      "og:description": description,
      "og:type": published ? "article" : "website",
      "og:url": canonical,
      "og:site_name": config.siteName,
      "og:image": image,
      "article:published_time": published,
    }),
    ...[...jsonLd, ...site].map((thing) => ({
      ...h("script", { type: "application/ld+json" }),
      html: scriptJson(thing),
    })),
  ];
}
