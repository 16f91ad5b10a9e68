import type { Place } from "../text/diagnostic.ts";

/** Something on a page that other pages can refer to. Every page is a `page`, and every heading a `heading`. */
export interface Entity {
  type: string;
  /** Unique within its type. If it repeats, `getById` gives the first. */
  id: string;
  /** The URL of its page. */
  sourceUrl: string;
  /** The id of its element on that page. */
  anchor?: string;
  /** Its `name`, `title` or `text` is what `findByName` searches. */
  data: Record<string, unknown>;
  /** Where it was written. */
  place?: Place;
}

/** Reads the site's entities. */
export interface EntityQueries {
  getAll(type: string): Entity[];
  getByUrl(type: string, url: string): Entity[];
  getById(type: string, id: string): Entity | undefined;
  getTypes(): string[];
  /** Entities of any type whose name, title or text is this, in any letter case. */
  findByName(name: string): Entity[];
}

/** The site's entities. */
export interface EntityRegistry extends EntityQueries {
  register(entity: Entity): void;
}
