// The names of a story, and the bonds between them, across the site.
import type { EntityRegistry, PipelineContext, RuneContext, SiteIndex } from "@refrakt/transform";
import { type Child, h } from "@refrakt/transform";
import { indexTerms, isInContent, namedAnchor, type Term, termHref, type TermIndex, termNamed } from "../kit/mod.ts";

const TYPES = ["character", "realm", "faction", "lore", "plot"] as const;

/** The attributes of all that has a name in a story. */
export const NAMED = {
  tags: { type: "list", description: "Labels, shown at its foot." },
  autoLink: { type: "boolean", default: true, description: "Whether the first use of its name on a page links here." },
} as const;

/** One end of a bond. It has a place if the site describes it. */
export interface Party {
  /** The same for every name that it goes by. */
  key: string;
  name: string;
  place?: Pick<Term, "url" | "anchor">;
}

/** A bond, with its ends found. */
export interface Bond {
  from: Party;
  to: Party;
  type?: string;
  status: string;
  bidirectional: boolean;
}

/** What the package knows of the whole site. */
export interface Story {
  /** Every name, and those that link themselves. */
  names?: TermIndex;
  autoLinked?: TermIndex;
  bonds: Bond[];
}

type NameData = { name: string; aliases: string[]; autoLink: boolean };

/** Adds a named thing to the registry, and gives the id that its root must have. */
export function registerName(
  type: typeof TYPES[number],
  name: string,
  { aliases = [], tags = [], autoLink }: { aliases?: string[]; tags?: string[]; autoLink: boolean },
  context: Pick<RuneContext, "node" | "id" | "register">,
): string {
  const anchor = namedAnchor(name, context);
  context.register({ type, id: name, anchor, data: { name, aliases, tags, autoLink } });
  return anchor;
}

/** Indexes the site's names, and finds the ends of its bonds. */
export function gatherStory(registry: EntityRegistry, context: PipelineContext): Story {
  // Another package may have its own kind of "character".
  const entities = TYPES.flatMap((type) => registry.getAll(type))
    .filter((entity) => isInContent(entity) && entity.anchor && Array.isArray(entity.data.aliases));
  const termsOf = (pick: (data: NameData) => string[]): Term[] =>
    entities.flatMap(({ data, sourceUrl: url, anchor }) =>
      pick(data as NameData).flatMap(spellings).map((text) => ({ text, url, anchor: anchor!, exact: true }))
    );
  const index = (wanted: (data: NameData) => boolean): TermIndex | undefined =>
    indexTerms([
      ...termsOf((data) => wanted(data) ? [data.name] : []),
      ...termsOf((data) => wanted(data) ? data.aliases : []),
    ]);
  const names = index(() => true);

  const titles = new Map(entities.map(({ sourceUrl, anchor, data }) => [`${sourceUrl}#${anchor}`, String(data.name)]));
  for (const entity of entities) {
    const first = registry.getById(entity.type, entity.id)!;
    if (first.place?.file === entity.place?.file) continue;
    const message = `The ${entity.type} "${entity.id}" is also in ${first.place?.file}, and its name links there.`;
    context.info(message, entity.sourceUrl, entity.place?.line);
  }

  const party = (name: string): Party => {
    const term = termNamed(names, name);
    if (!term) return { key: name.toLowerCase(), name };
    const key = `${term.url}#${term.anchor}`;
    return { key, name: titles.get(key)!, place: { url: term.url, anchor: term.anchor } };
  };
  // Authors often write a bond on the pages of both its ends.
  const bonds = new Map<string, Bond>();
  for (const { data } of registry.getAll("bond")) {
    const bond = { ...data, from: party(String(data.from)), to: party(String(data.to)) } as Bond;
    const ends = [bond.from.key, bond.to.key];
    const key = JSON.stringify([bond.bidirectional ? ends.sort() : ends, bond.type, bond.bidirectional]);
    if (!bonds.has(key)) bonds.set(key, bond);
  }
  return { names, autoLinked: index(({ autoLink }) => autoLink), bonds: [...bonds.values()] };
}

/** Names keep their capitals, so that Hope is not every hope. Their article need not: "the Silver Order". */
function spellings(name: string): string[] {
  const rest = /^The (.+)$/.exec(name)?.[1];
  return rest ? [name, `the ${rest}`, ...rest.includes(" ") ? [rest] : []] : [name];
}

/** What the package's `aggregate` hook made. */
export function storyOf(site: SiteIndex): Story {
  return site.data("storytelling") as Story | undefined ?? { bonds: [] };
}

/** A name, as a link if the site describes what it names. */
export function nameLink({ name, place }: Pick<Party, "name" | "place">, from: string): Child {
  return place ? h("a", { href: termHref(place, from) }, name) : name;
}
