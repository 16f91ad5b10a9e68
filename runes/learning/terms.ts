// Concepts across the site: their index, and the links to them.
import type { Child, Entity, EntityRegistry, SiteIndex, TransformedPage } from "@refrakt/transform";
import { textOf } from "@refrakt/transform";
import { indexTerms, isInContent, linkTerms, type Term, type TermIndex } from "../kit/mod.ts";

/** What the registry knows of a concept. */
export type ConceptData = {
  name: string;
  aliases: string[];
  category?: string;
  /** Its first paragraph, with emphasis and code but nothing that belongs to its page. */
  definition: Child[];
  autoLink: boolean;
  inGlossary: boolean;
};

/** The data of a `concept` entity. */
export function conceptOf({ data }: Entity): ConceptData {
  return data as ConceptData;
}

/** The site's concepts. Where a term is defined twice, a glossary's entry comes first. */
export function allConcepts(registry: Pick<EntityRegistry, "getAll">): Entity[] {
  // Another package may have its own kind of "concept".
  return registry.getAll("concept").filter((entity) => isInContent(entity) && entity.anchor && entity.data.definition)
    .sort((a, b) => Number(conceptOf(b).inGlossary) - Number(conceptOf(a).inGlossary));
}

function plural(name: string): string[] {
  if (!/[a-z]{3}$/i.test(name)) return [];
  if (/[^aeiou]y$/.test(name)) return [`${name.slice(0, -1)}ies`];
  return [/(s|x|z|ch|sh)$/.test(name) ? `${name}es` : `${name}s`];
}

/** Indexes every way to write some concepts. An acronym keeps its case, so that "REST" leaves "rest" alone. */
export function indexConcepts(concepts: Entity[], lang = "en"): TermIndex | undefined {
  const names = (pick: (data: ConceptData) => string[]): Term[] =>
    concepts.flatMap((entity) =>
      pick(conceptOf(entity)).map((text) => (
        { text, url: entity.sourceUrl, anchor: entity.anchor!, exact: /\p{Lu}/u.test(text) && !/\p{Ll}/u.test(text) }
      ))
    );
  const written = [...names(({ name }) => [name]), ...names(({ aliases }) => aliases)];
  const plurals = /^en\b/i.test(lang)
    ? written.flatMap((term) => plural(term.text).map((text) => ({ ...term, text })))
    : [];
  return indexTerms([...written, ...plurals]);
}

/** Links the first use of each concept on a page, with its definition as the link's title. */
export function linkConcepts(page: TransformedPage, index: TermIndex, site: SiteIndex): void {
  const pages = new Map<string, Map<string | undefined, Entity>>();
  linkTerms(page, index, ({ url, anchor }) => {
    if (!pages.has(url)) pages.set(url, new Map(site.getByUrl("concept", url).map((each) => [each.anchor, each])));
    const text = textOf(conceptOf(pages.get(url)!.get(anchor)!).definition).replace(/\s+/g, " ").trim();
    const title = text.length > 200 ? `${text.slice(0, 199).toWellFormed()}…` : text;
    return { class: "rf-term", title: title || undefined };
  });
}
