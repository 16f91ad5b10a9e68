import type { Catalog } from "../contract/catalog.ts";
import type { Diagnostic, Place } from "../text/diagnostic.ts";
import { lookup } from "../text/names.ts";
import { type Element, runeOf, walk } from "../tree/element.ts";

type Thing = Record<string, unknown>;

const URL_PROPERTY = /^(url|item|image|logo|sameAs|\w+Url|@id)$/;

/** Gathers the Schema.org things that a tree's elements describe, and notes what a rich result would also need. */
export function collectJsonLd(
  tree: Element,
  catalog: Catalog,
  absolute: (url: string, place?: Place) => string | undefined,
  diagnostics: Diagnostic[],
): Thing[] {
  const things: Thing[] = [];
  walk(tree, (element) => {
    if (!element.schema) return;
    const thing = {
      "@context": "https://schema.org",
      "@type": element.schema["@type"],
      ...tidy(element.schema, (url) => absolute(url, element.place)) as Thing,
    };
    things.push(thing);
    const type = String(thing["@type"]);
    const needs = lookup(catalog.runes.get(runeOf(element) ?? "")?.schemaOrg, type) ?? [];
    // `a|b` is met by either.
    const missing = needs.filter((need) => !need.split("|").some((name) => name in thing));
    if (!missing.length || !element.place) return;
    const message = `Search engines show a ${type} as a rich result only if it has: ${
      missing.join(", ").replaceAll("|", " or ")
    }.`;
    diagnostics.push({ id: "rich-result", level: "note", ...element.place, message });
  });
  return things;
}

/** A copy without empty values, and with absolute URLs. */
function tidy(value: unknown, absolute: (url: string) => string | undefined, key = ""): unknown {
  if (typeof value === "string") {
    return (value && URL_PROPERTY.test(key) ? absolute(value) : value.replace(/\s+/g, " ").trim()) || undefined;
  }
  if (typeof value !== "object" || value === null) return value ?? undefined;
  if (Array.isArray(value)) {
    const items = value.map((item) => tidy(item, absolute, key)).filter((item) => item !== undefined);
    return items.length ? items : undefined;
  }
  const entries = Object.entries(value).map(([name, item]) => [name, tidy(item, absolute, name)]).filter(([, item]) =>
    item !== undefined
  );
  return entries.some(([name]) => name !== "@type") ? Object.fromEntries(entries) : undefined;
}
