import type { Engine } from "../contract/engine.ts";
import type { Entity, EntityRegistry } from "../contract/entities.ts";
import type { Match, Query, QueryEngine, QueryFault } from "../contract/query.ts";
import { didYouMean } from "../text/suggest.ts";
import { folderOf } from "../tree/url.ts";
import { exactly, passes, readFilter, valuesOf } from "./query-filter.ts";
import { createOrdering, readSort } from "./query-order.ts";

/** Answers queries from a registry. */
export function createQueryEngine(engine: Engine, registry: EntityRegistry): QueryEngine {
  const { catalog, config } = engine;
  const ordering = createOrdering(engine);
  const allowsPatterns = config.security !== "strict";
  // These stay out of the registry, where a package expects the entities of its own type to have its own data.
  const typedPages = Map.groupBy(registry.getAll("page").flatMap(asOwnType), ({ type }) => type);

  function ofType(type: string, faults: QueryFault[]): Match[] {
    const found = [...registry.getAll(type), ...typedPages.get(type) ?? []];
    const known = [...registry.getTypes(), ...typedPages.keys()];
    const hint = !found.length && !catalog.runes.has(type) && didYouMean(type, known);
    if (hint) faults.push({ message: `Nothing has the type "${type}".`, hint });
    return found;
  }

  function candidates({ types, relatedTo, under }: Query, faults: QueryFault[]): Match[] {
    const found = relatedTo === undefined
      ? [...new Set(types ?? registry.getTypes().filter((type) => type !== "heading"))]
        .flatMap((type) => ofType(type, faults))
      : registry.getRelated(relatedTo).flatMap(({ kind, target }) => {
        const match = [...asOwnType(target), target].find(({ type }) => !types || types.includes(type));
        return match ? { ...match, kind } : [];
      });
    return under === undefined ? found : below(under, found);
  }

  function find(query: Query, faults: QueryFault[]): Match[] {
    const all = candidates(query, faults);
    const clauses = readFilter(query.filter, faults, allowsPatterns);
    // A field that nothing has yet is no fault, unless it looks like a slip.
    for (
      const field of new Set([...clauses, ...readSort(query.sort)].map(({ field }) => field).concat(query.group ?? []))
    ) {
      if (all.some((match) => valuesOf(match, field).length || catalog.runes.get(match.type)?.accepts[field])) continue;
      const fields = new Set(all.flatMap(({ data }) => Object.keys(data ?? {})));
      const hint = !fields.has(field) && !/^tags?$/.test(field) && didYouMean(field, fields);
      if (hint) faults.push({ message: `Nothing here has the field "${field}".`, hint });
    }
    return all.filter(passes(exactly(query.where))).filter(passes(clauses)).filter(({ id }) => id !== query.except);
  }

  return {
    select(query) {
      const { sort, group, offset = 0, limit = Infinity } = query;
      const faults: QueryFault[] = [];
      const found = find(query, faults);
      const matches = ordering.sort(found, sort).slice(offset, offset + limit);
      return { count: found.length, matches, groups: group ? ordering.group(matches, group, sort) : [], faults };
    },
    tally(query, valueFilter) {
      const faults: QueryFault[] = [];
      const found = find(query, faults);
      // A call that is replayed from JSON has null for what was left out.
      const counts = passes(readFilter(valueFilter ?? "", faults, allowsPatterns));
      const sum = (matches: Match[]): { count: number; value: number } => (
        { count: matches.length, value: matches.filter(counts).length }
      );
      const groups = (query.group ? ordering.group(found, query.group, query.sort) : []).map(({ key, matches }) => {
        const [sentiment, other] = new Set(matches.map((match) => valuesOf(match, "sentiment")[0] ?? ""));
        return { key, ...sum(matches), sentiment: other === undefined ? sentiment : "" };
      });
      return { ...sum(found), groups, faults };
    },
  };
}

/** A page as an entity of the type, and with the id, that its front matter gives. */
function asOwnType(page: Entity): Entity[] {
  const { type, id = page.id } = page.type === "page" ? page.data : {} as Entity["data"];
  return typeof type === "string" && type && type !== "page" ? [{ ...page, type, id: String(id) }] : [];
}

function below(folder: string, matches: Match[]): Match[] {
  const start = folder.replace(/\/?$/, "/");
  // A slug may have moved a page's URL out of its folder.
  const inside = matches.filter(({ sourceUrl, place }) =>
    sourceUrl !== folder && (sourceUrl.startsWith(start) || `/${place?.file}`.startsWith(start))
  );
  const parents = new Set(inside.map(({ sourceUrl }) => folderOf(sourceUrl)));
  return inside.filter(({ sourceUrl, data }) => data.date || !parents.has(sourceUrl));
}
