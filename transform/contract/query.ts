import type { Entity } from "./entities.ts";

/** A question about the site's entities. It is JSON. */
export interface Query {
  /** The default is all but `heading`. A page also counts as the `type` in its front matter. */
  types?: string[];
  /** Only those whose page is below this folder, by address or by file. An undated page that heads a folder is not. */
  under?: string;
  /** Only those that the entity with this id has a relation to. Each then has the field `kind`. */
  relatedTo?: string;
  /** As authors write it: `status:ready,review url:/blog/* id:/^SPEC-/`. */
  filter?: string;
  /** The values that each field may have, with no patterns in them. Like `filter`, it ignores letter case. */
  where?: Record<string, string[]>;
  /** The id of one to leave out. */
  except?: string;
  /** Fields, with commas between. `-date` and `date-desc` run from the highest. Those that lack one come last. */
  sort?: string;
  /** The field to group by. An entity with a list there is in a group for each value. */
  group?: string;
  /** How many to pass over, after sorting. */
  offset?: number;
  /** The most to give, after sorting and before grouping. */
  limit?: number;
}

/** An entity that a query found. */
export interface Match extends Entity {
  /** How it is related, if the query has `relatedTo`. */
  kind?: string;
}

/** A likely mistake in a query, for the rune that asked to report. */
export interface QueryFault {
  /** What is wrong. */
  message: string;
  /** How to mend it. */
  hint?: string;
}

/** The entities that a query found. */
export interface Selection {
  /** How many there are before `offset` and `limit`. */
  count: number;
  /** Those after `offset` and `limit`, in order. */
  matches: Match[];
  /** The same ones by the query's `group`. Those with no value come last, under an empty key. */
  groups: { key: string; matches: Match[] }[];
  /** Likely mistakes in the query. */
  faults: QueryFault[];
}

/** How many entities a query found. */
export interface Tally {
  /** All of them. */
  count: number;
  /** Those that also pass the second filter. */
  value: number;
  /** The same by the query's `group`, each with the `sentiment` that its members share. */
  groups: { key: string; count: number; value: number; sentiment: string }[];
  /** Likely mistakes in the query. */
  faults: QueryFault[];
}

/** Lists and counts entities. A page that asks is rendered again only when its answer changes. */
export interface QueryEngine {
  /** The entities that a query finds. */
  select(query: Query): Selection;
  /** How many it finds, and how many of those pass a second filter. */
  tally(query: Query, valueFilter?: string): Tally;
}
