import {
  type Child,
  type Element,
  escapeHtml,
  type FileContext,
  type PackagePipelineHooks,
  renderToHtml,
  type SiteConfig,
  type SiteIndex,
  textOf,
  toIsoTime,
} from "@refrakt/transform";
import { blogsOf } from "./blog-pages.ts";
import { type Post, postsIn, timeOf, topicsOf } from "./blog-posts.ts";

const MOST_ENTRIES = 50;

/** Where a folder's feed is, from the root. It is also the id of the `feed` entity that asks for it. */
export function feedPath(folder: string): string {
  return folder.replace(/\/?$/, "/feed.xml");
}

/** A feed is named after its folder's page, or else the site. */
export function feedTitle(folder: string, site: SiteIndex, { siteName }: SiteConfig): string {
  return [...new Set([site.page(folder)?.title, siteName])].filter(Boolean).join(" · ") || folder;
}

/** Writes an Atom feed for each folder that a blog lists. Atom needs a date, so posts without one are left out. */
export const writeFeeds: NonNullable<PackagePipelineHooks["files"]> = (site, { config, absolute }) =>
  blogsOf(site).flatMap(({ folder, url: listedAt, feedCopies = [] }) => {
    const posts = (site.select(postsIn(folder)).matches as Post[]).filter(timeOf).slice(0, MOST_ENTRIES);
    if (!posts.length) return [];
    const title = feedTitle(folder, site, config);
    const self = absolute(feedPath(folder));
    const idOf = (url: string): string => /^https?:/.test(url) ? url : uuidOf(`${title} ${url}`);
    async function body({ content }: FileContext): Promise<string> {
      const lines = [
        '<?xml version="1.0" encoding="utf-8"?>',
        `<feed xmlns="http://www.w3.org/2005/Atom" xml:lang="${escapeXml(config.lang ?? "en")}">`,
        tag("id", idOf(self)),
        tag("title", title),
        tag("subtitle", site.page(folder)?.frontmatter.description),
        tag("updated", posts.map(updatedOf).sort().at(-1)),
        `<author>${tag("name", config.siteName ?? title)}</author>`,
        link("self", self),
        link("alternate", absolute(pagePath(site.page(folder) ? folder : listedAt))),
      ];
      for (const post of posts) {
        lines.push(entry(post, await content(post.sourceUrl), absolute(pagePath(post.sourceUrl)), idOf));
      }
      return [...lines.filter(Boolean), "</feed>\n"].join("\n");
    }
    return [...new Set([feedPath(folder), ...feedCopies])].map((path) => ({ path: path.slice(1), body }));
  });

function entry(post: Post, content: Element | undefined, url: string, idOf: (url: string) => string): string {
  const { title, description } = post.data;
  const isTitle = (child: Child): boolean =>
    typeof child !== "string" && child.name === "h1" && textOf(child) === title;
  const html = content?.children.filter((child) => !isTitle(child)).flatMap((child) => forReaders(child, url))
    .map((child) => renderToHtml(child)).join("");
  const parts = [
    tag("id", idOf(url)),
    tag("title", title),
    link("alternate", url),
    tag("published", timeOf(post)),
    tag("updated", updatedOf(post)),
    ...topicsOf(post, "authors").map((name) => `<author>${tag("name", name)}</author>`),
    tag("summary", description),
    ...topicsOf(post, "tags").map((term) => `<category term="${escapeXml(term)}"/>`),
    html && `<content type="html">${escapeXml(html)}</content>`,
  ];
  return `<entry>\n  ${parts.filter(Boolean).join("\n  ")}\n</entry>`;
}

/** Content for a feed reader, which has none of the site's styles or scripts, and cannot follow a relative link. */
function forReaders(child: Child, page: string): Child[] {
  if (typeof child === "string") return [child];
  if (/^(script|style|template|button)$/.test(child.name) || child.icon) return [];
  const { class: _class, style: _style, srcset: _srcset, sizes: _sizes, hidden: _hidden, ...attributes } =
    child.attributes;
  for (const name of ["href", "src", "poster"]) {
    const url = attributes[name];
    if (typeof url === "string") attributes[name] = URL.parse(url, page)?.href ?? (url[0] === "#" ? page + url : url);
  }
  // Highlighted code keeps its text beside its markup, which would be most of the feed.
  const html = child.name === "code" && child.children.length ? undefined : child.html;
  return [{ ...child, attributes, html, children: child.children.flatMap((inner) => forReaders(inner, page)) }];
}

function updatedOf(post: Post): string {
  return toIsoTime(String(post.data.modified ?? post.data.updated ?? "")) ?? timeOf(post)!;
}

/** With its slash, a page such as `/blog/vue.js` is not taken for a file. */
function pagePath(url: string): string {
  return url.replace(/\/?$/, "/");
}

function tag(name: string, text: string | undefined): string {
  return text ? `<${name}>${escapeXml(text)}</${name}>` : "";
}

function link(rel: string, href: string): string {
  return `<link rel="${rel}" href="${escapeXml(href)}"/>`;
}

/** XML has no way to write most control characters. */
function escapeXml(text: string): string {
  return escapeHtml(text.toWellFormed().replace(/(?![\t\n])[\p{Cc}\uFFFE\uFFFF]/gu, " "));
}

/** An id must be an absolute IRI, which a site without a baseUrl has none of. This one is an FNV-1a hash as a UUID. */
function uuidOf(text: string): string {
  let hash = 0x6c62272e07bb014262b821756295c58dn;
  for (const byte of new TextEncoder().encode(text)) {
    hash = BigInt.asUintN(128, (hash ^ BigInt(byte)) * 0x1000000000000000000013bn);
  }
  const digits = hash.toString(16).padStart(32, "0");
  return digits.replace(/(.{8})(.{4}).(.{3}).(.{3})(.{12})/, "urn:uuid:$1-$2-8$3-8$4-$5");
}
