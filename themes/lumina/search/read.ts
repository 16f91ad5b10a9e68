import { type Element, fingerprint, type PageSummary, type SiteConfig } from "@refrakt/transform";
import type { PageText } from "./format.ts";
import { sectionsOf } from "./sections.ts";

/** What search reads of a page. One with `search: false` in its front matter is left out. */
export function readPage(
  page: PageSummary,
  content: Element,
  href: string,
  config: SiteConfig = {},
): PageText | undefined {
  const { title, url, frontmatter: { search, description = "", tags = [], keywords = [], boost = 1, lang } } = page;
  if (search === false) return undefined;
  const { sections, linked, links } = sectionsOf(page, content);
  sections[0].text = `${description} ${sections[0].text}`.trim();
  const name = url.slice(url.lastIndexOf("/") + 1);
  return {
    href,
    id: fingerprint(href).slice(-10),
    lang: String(content.attributes.lang ?? lang ?? config.lang ?? "en"),
    // A page that is mostly links names everything, and explains nothing.
    weight: Math.round(Math.max(boost, 0) * (1 - 0.7 * linked) * 20) / 20,
    fields: {
      title,
      name,
      folder: url.slice(0, -name.length),
      description,
      keyword: keywords.join(" "),
      heading: tags.join(" "),
    },
    sections,
    links: [...links].filter((link) => link !== href).sort(),
  };
}
