import type { Place } from "../text/diagnostic.ts";

/** Something on a page that other pages can refer to. Every page is a `page`, and every heading a `heading`. */
export interface Entity {
  /** Its kind, such as `page` or `character`. */
  type: string;
  /** Unique within its type. If it repeats, `getById` gives the first. */
  id: string;
  /** The URL of its page. It is empty if there is none, as for a plan item outside the content. */
  sourceUrl: string;
  /** The id of its element on that page. */
  anchor?: string;
  /** Its `name`, `title` or `text` is what `findByName` searches. */
  data: Record<string, unknown>;
  /** Where it was written. A rune that starts there is its content. */
  place?: Place;
}

/** A tie from one entity to another, which holds one way only. */
export interface Relation {
  /** The id of the entity that has the tie. */
  fromId: string;
  /** The id of the one that it leads to. */
  toId: string;
  /** What the tie is, such as `blocked-by`. */
  kind: string;
  /** The type of the one that it leads to, where its id is not enough. */
  toType?: string;
}

/** Reads the site's entities. */
export interface EntityQueries {
  /** Every entity of a type. */
  getAll(type: string): Entity[];
  /** The entities of a type on one page. */
  getByUrl(type: string, url: string): Entity[];
  /** The entity of a type that has an id. */
  getById(type: string, id: string): Entity | undefined;
  /** The types that have any entities. */
  getTypes(): string[];
  /** Entities of any type whose name, title or text is this, in any letter case. */
  findByName(name: string): Entity[];
  /** The ties from an entity, each with the entity that it leads to. Those that lead to none are left out. */
  getRelated(id: string, only?: { kind?: string; type?: string }): (Relation & { target: Entity })[];
}

/** The site's entities. */
export interface EntityRegistry extends EntityQueries {
  /** Adds an entity. */
  register(entity: Entity): void;
  /** Adds a tie, unless it is there already. */
  relate(relation: Relation): void;
}
