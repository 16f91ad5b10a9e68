import { entityAddress } from "@refrakt/runes/kit";
import { type Entity, type FinishContext, parseDay } from "@refrakt/transform";
import { type Finder, finderOf, type Item, listOf, priorityOf } from "../model/item.ts";
import { TYPES } from "../model/kinds.ts";
import { type Stage, stageOf } from "../model/stages.ts";

/** What is known of an item, wherever it is written. */
export interface ItemData extends Item {
  created?: string;
  modified?: string;
}

/** An item in the site. One from the plan folder may have no page. */
export interface Entry extends ItemData {
  href?: string;
  /** Its own day, or else the day it was made. */
  day?: string;
  /** The day of its last change. */
  changed?: string;
  /** Set if another item has its id. */
  isRepeated?: boolean;
}

/** The part of a rune's context that finding items takes. */
export type Site = Pick<FinishContext, "site" | "config">;

/** The values that an item has for the attributes that it leaves out. */
export const DEFAULTS: Record<string, string> = { priority: "medium", complexity: "unknown", severity: "major" };

const SENTIMENTS: Partial<Record<Stage, string>> = { done: "positive", active: "caution", blocked: "negative" };

/** An item as an entity's data. Its attributes are at the top as well, where filters and templates look for them. */
export function entityData(item: ItemData): Record<string, unknown> {
  const { type, id, title, status, attributes, criteria, created, modified } = item;
  const completed = parseDay(item.completed ?? "");
  // With no offsets in it, an edit to an item's prose leaves the pages that list it alone.
  const references = new Map(
    item.references.map(({ id, via, blocks }) => [`${id} ${via} ${blocks}`, { id, at: 0, via, blocks }]),
  );
  return {
    ...attributes,
    ...type === "bug" && { priority: priorityOf(item) },
    tags: listOf(attributes.tags),
    source: listOf(attributes.source),
    type,
    id,
    title,
    status,
    sentiment: SENTIMENTS[stageOf(status)] ?? "neutral",
    attributes,
    criteria: criteria.map(({ text, checked }) => ({ text, checked })),
    progressDone: criteria.filter(({ checked }) => checked).length,
    progressTotal: criteria.length,
    references: [...references.values()],
    completed,
    created,
    modified,
    day: parseDay(attributes.date ?? attributes.target ?? created ?? ""),
    changed: parseDay(modified ?? completed ?? created ?? ""),
  };
}

/** Whether an entity is a plan item. Another package, or a page's front matter, may use the same types. */
export function isItem({ type, data }: Entity): boolean {
  return data.type === type && Array.isArray(data.references) && data.attributes !== undefined;
}

/** The items among some entities. */
export function entriesOf(entities: Entity[], { config }: Site): Entry[] {
  return entities.filter(isItem).map((entity) => ({
    ...entity.data as unknown as ItemData,
    href: entityAddress(entity, config),
  }));
}

/** One item. A page that asks depends on no other. */
export function entryWithId(id: string, context: Site): Entry | undefined {
  return entriesOf(TYPES.flatMap((type) => context.site.getById(type, id) ?? []), context)[0];
}

/** Every item in the site, and a way to find them. */
export function planOf(context: Site): { entries: Entry[]; find: Finder<Entry> } {
  const entries = entriesOf(TYPES.flatMap((type) => context.site.getAll(type)), context);
  return { entries, find: finderOf(entries) };
}

/** The items that name an id as their source. */
export function derivedFrom(id: string, entries: Entry[]): Entry[] {
  return entries.filter(({ references }) => references.some((named) => named.via === "source" && named.id === id));
}
