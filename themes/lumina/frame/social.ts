import { type Element, h, icon, type LayoutPage, lookup, type SocialLink } from "@refrakt/transform";
import { BRANDS } from "./brands.ts";
import { repositoryUrl } from "./repository.ts";

/** The links to the site's repository and to its owners elsewhere, as icons. */
export function socialLinks(input: LayoutPage): Element | undefined {
  const { config, words } = input;
  const links = (config.social ?? []).map((link): SocialLink => typeof link === "string" ? { href: link } : link);
  const repository = repositoryUrl(config);
  if (repository && !links.some(({ href }) => href.replace(/\/$/, "") === repository)) {
    const brand = brandAt(repository);
    links.unshift(brand ? { href: repository } : { href: repository, icon: "git", label: words.repository });
  }
  return links.length ? h("div", { class: "rf-social" }, links.map((link) => socialLink(link, input))) : undefined;
}

function hostOf(href: string): string | undefined {
  return URL.parse(href)?.hostname.replace(/^www\./, "");
}

function brandAt(href: string): string | undefined {
  return Object.keys(BRANDS).find((name) => BRANDS[name][1].test(hostOf(href) ?? ""));
}

function socialLink({ href: url, icon: written, label }: SocialLink, { href, words, config }: LayoutPage): Element {
  const kind = url.startsWith("mailto:") ? "email" : /\.(xml|rss|atom)$/.test(url) ? "feed" : "website";
  const name = written?.replace(/^(twitter|x\.com)$/, "x") ?? brandAt(url) ?? kind;
  const brand = lookup(BRANDS, name);
  const isOwn = lookup(config.icons, name) !== undefined;
  const drawn = isOwn ? name : brand ? `brand/${name}` : name === kind ? `lumina/${kind}` : name;
  const text = label ?? brand?.[0] ?? (kind === "website" ? hostOf(url) || url : words[kind]);
  // With a place, an icon that does not exist is reported.
  const place = written && !brand ? { file: "refrakt.config.json", line: 1 } : undefined;
  return h("a", { class: "rf-tool", href: href(url), rel: "me", "aria-label": text, title: text }, {
    ...icon(drawn),
    place,
  });
}
