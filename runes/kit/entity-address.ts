import { encodePath, type Entity, isSafeUrl, lookup, type SiteConfig } from "@refrakt/transform";

/** The link to an entity: its place in the site, or else the address that a pattern or its own `url` gives it. */
export function entityAddress({ id, sourceUrl, anchor, data }: Entity, config: SiteConfig): string | undefined {
  if (sourceUrl) return encodePath(sourceUrl) + (anchor ? `#${encodeURIComponent(anchor)}` : "");
  return matchXref(id, config)?.href ?? (typeof data.url === "string" && isSafeUrl(data.url) ? data.url : undefined);
}

/** The link that the first matching pattern under `xrefs` makes of an id. */
export function matchXref(
  id: string,
  { xrefs = [] }: SiteConfig,
): { href: string; label: string; type: string } | undefined {
  for (const { match, template, type = "external", label = "{id}" } of xrefs) {
    const found = new RegExp(`^(?:${match})$`).exec(id);
    if (!found) continue;
    const fill = (text: string, encode: (value: string) => string): string =>
      text.replace(/\{(\w+)\}/g, (_, name) => encode(lookup({ id, ...found.groups }, name) ?? ""));
    const bySegment = (value: string): string => value.toWellFormed().split("/").map(encodeURIComponent).join("/");
    return { href: fill(template, bySegment), label: fill(label, String), type };
  }
}
