// What the site's query engine must be told of a plan: its fields, and the order of their values.
import { reportFaults } from "@refrakt/runes/kit";
import { didYouMean, type FinishContext, type Query } from "@refrakt/transform";
import { CHOICES, type ItemType, KINDS, TYPES } from "../model/kinds.ts";
import { entriesOf, type Entry } from "./entries.ts";
import { TIES } from "./graph.ts";

type Warn = FinishContext["warn"];

/** The fields that an author may filter, sort and group by. */
export const FIELDS: string[] = [
  ...new Set([
    "id",
    "type",
    "title",
    "name",
    "url",
    "status",
    "created",
    "modified",
    ...TYPES.flatMap((type) => KINDS[type].attributes),
  ]),
];

const PRESSING = [
  "blocked",
  "in-progress",
  "active",
  "review",
  "ready",
  "confirmed",
  "proposed",
  "reported",
  "pending",
  "draft",
  "planning",
];
const ORDER = {
  ...CHOICES,
  type: TYPES,
  status: [...new Set([...PRESSING, ...TYPES.flatMap((type) => KINDS[type].statuses).sort()])],
  kind: Object.entries(TIES).flat(),
};

/** Every type has the same orders, so that a list of several types has one order too. */
export const ORDERINGS: Record<string, Record<string, readonly string[]>> = Object.fromEntries(
  TYPES.map((type) => [type, ORDER]),
);

/** The items that a query finds, and the same in its groups. */
export function selectItems(
  query: Query,
  context: FinishContext,
): { entries: Entry[]; groups: { key: string; entries: Entry[] }[] } {
  const { matches, groups, faults } = context.site.select({
    ...query,
    filter: knownClauses(query.filter, context.warn),
  });
  reportFaults(faults, context);
  return {
    entries: entriesOf(matches, context),
    groups: groups.map(({ key, matches }) => ({ key, entries: entriesOf(matches, context) })),
  };
}

/** A sort by one field, with ties going to the most urgent item. Dates run from the newest. */
export function sortBy(field: string): string {
  if (/^(-?date|date-desc)$/.test(field)) return "-day,-id";
  return `${field === "date-asc" ? "day" : field},priority,complexity,id`;
}

/** A plan's fields are fixed, so a clause that names another can only be a mistake. */
export function knownClauses(filter = "", warn: Warn): string {
  return (filter.match(/(?:"[^"]*"|\S)+/g) ?? []).filter((clause) => {
    const [field, value] = clause.replaceAll('"', "").split(/:(.*)/);
    if (value && FIELDS.includes(field)) return true;
    const hint = (value && didYouMean(field, FIELDS)) || `Write field:value, with one of: ${FIELDS.join(", ")}.`;
    warn(`The filter "${clause}" is not understood, so it is left out.`, { hint });
  }).join(" ");
}

/** The types that a list names. `all` stands for the given ones. */
export function readTypes(names: string[], all: ItemType[], warn: Warn): ItemType[] {
  return [
    ...new Set(names.flatMap((name) => {
      const type = TYPES.find((known) => name === known || name === `${known}s`);
      if (!type && name !== "all") warn(`There is no type "${name}".`, { hint: `Use all, or: ${TYPES.join(", ")}.` });
      return name === "all" ? all : type ?? [];
    })),
  ];
}
