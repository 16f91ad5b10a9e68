// Sorting and grouping entities.
import type { Engine } from "../contract/engine.ts";
import type { Match, Selection } from "../contract/query.ts";
import { lookup } from "../text/names.ts";
import { toIsoTime } from "../text/time.ts";
import { readAmounts } from "../text/values/money.ts";
import { valuesOf } from "./query-filter.ts";

/** Values sort by their class first: those with a declared order, numbers, dates, other text, and last none. */
type Key = [valueClass: number, number: number, text: string];

const NONE = 4;

/** Reads `priority,-date` or `date-desc`. */
export function readSort(sort = ""): { field: string; way: number }[] {
  return (sort.match(/[^\s,]+/g) ?? []).map((written) => ({
    field: written.replace(/^-|-(asc|desc)$/g, ""),
    way: /^-|-desc$/.test(written) ? -1 : 1,
  }));
}

/** Puts entities in order, and in groups. */
export interface Ordering {
  sort(matches: Match[], sort: string | undefined): Match[];
  /** Groups run from the highest if `sort` starts with the same field and does. */
  group(matches: Match[], field: string, sort: string | undefined): Selection["groups"];
}

/** A field has a declared order in a package's `orderings`, or in the `matches` of the rune named after its type. */
export function createOrdering({ catalog, config }: Engine): Ordering {
  const orderings = Object.assign({}, ...catalog.packages.map(({ theme }) => theme?.orderings));
  let collator: Intl.Collator | undefined;

  function keyOf(type: string, field: string, value: string | undefined): Key {
    if (!value) return [NONE, 0, ""];
    const order = lookup(lookup<Record<string, string[]>>(orderings, type), field) ??
      lookup(catalog.runes.get(type)?.accepts, field)?.matches;
    if (Array.isArray(order) && order.includes(value)) return [0, order.indexOf(value), ""];
    // A title is a name, even if it is 1984 or starts with a date.
    if (/^(title|name)$/.test(field)) return [3, 0, value];
    if (/^-?\d+(\.\d+)?$/.test(value)) return [1, Number(value), ""];
    const time = toIsoTime(value);
    if (time) return [2, Date.parse(time), ""];
    // An id such as CAD-12 is no amount.
    const [money] = /^(-?[A-Z]{0,2}\p{Sc}|\d)/u.test(value) ? readAmounts([value], config.lang) : [];
    return money ? [1, Number(money.low), ""] : [3, 0, value];
  }

  function compare(a: Key, b: Key, way: number): number {
    if (a[0] !== b[0]) return a[0] - b[0];
    if (a[2] === b[2]) return way * (a[1] - b[1]);
    collator ??= new Intl.Collator(config.lang ?? "en", { numeric: true });
    return way * collator.compare(a[2], b[2]);
  }

  return {
    sort(matches, sort) {
      const fields = readSort(sort);
      const keyed = matches.map((match) => ({
        match,
        keys: fields.map(({ field }) => keyOf(match.type, field, valuesOf(match, field)[0])),
      }));
      keyed.sort((a, b) => fields.reduce((found, { way }, at) => found || compare(a.keys[at], b.keys[at], way), 0));
      return keyed.map(({ match }) => match);
    },
    group(matches, field, sort) {
      const [first] = readSort(sort);
      const pairs = matches.flatMap((match) => {
        const values = valuesOf(match, field);
        return (values.length ? [...new Set(values)] : [""]).map((key) => ({ key, match }));
      });
      return Array.from(Map.groupBy(pairs, ({ key }) => key), ([key, members]) => ({
        group: { key, matches: members.map(({ match }) => match) },
        rank: keyOf(members[0].match.type, field, key),
      })).sort((a, b) => compare(a.rank, b.rank, first?.field === field ? first.way : 1)).map(({ group }) => group);
    },
  };
}
