import { CHOICES, type ItemType, KINDS } from "./kinds.ts";

/** An id that an item names. */
export interface Reference {
  id: string;
  /** Its offset in the text. */
  at: number;
  /**
   * A `ref` tag, an id in the prose, a word that may be a custom id, an entry in a list of what the item blocks, or the
   * value of an attribute.
   */
  via: "tag" | "mention" | "word" | "blocks" | "source" | "supersedes";
  /** Whether the item waits for it. */
  blocks: boolean;
}

/** What the commands and the runes both know of an item. It is JSON. */
export interface Item {
  type: ItemType;
  id: string;
  title: string;
  /** As written, even if it is not a valid one. */
  status: string;
  attributes: Record<string, string>;
  criteria: { text: string; checked: boolean }[];
  references: Reference[];
  /** What its resolution's `Completed:` line says, which should start with a day. */
  completed?: string;
  /** Set if its file has a merge conflict, so that nothing in it is certain. */
  isConflicted?: boolean;
}

/** Finds the items that have an id. A merge can leave more than one. */
export interface Finder<T extends Item = Item> {
  (id: string): T[];
  /** The items that say they block or supersede an id. */
  naming(id: string, via: "blocks" | "supersedes"): T[];
}

/** An id such as `WORK-012`, as its prefix and its number. */
export const NUMBERED_ID = /^([A-Z][A-Z\d]*)-(\d+)$/;

/** Finds items by id, in any letter case. */
export function finderOf<T extends Item>(items: readonly T[]): Finder<T> {
  const byId = Map.groupBy(items, ({ id }) => id.toLowerCase());
  const ties = items.flatMap((item) =>
    item.references.filter(({ via }) => via === "blocks" || via === "supersedes")
      .map(({ id, via }) => ({ key: `${via} ${id.toLowerCase()}`, item }))
  );
  const byTie = Map.groupBy(ties, ({ key }) => key);
  return Object.assign((id: string) => byId.get(id.toLowerCase()) ?? [], {
    naming: (id: string, via: string) => byTie.get(`${via} ${id.toLowerCase()}`)?.map(({ item }) => item) ?? [],
  });
}

/** Whether it is something to do, as opposed to a document or a milestone. */
export function isTask({ type }: Pick<Item, "type">): boolean {
  return type === "work" || type === "bug";
}

/** Whether it is done, closed, accepted or complete. */
export function isSettled({ type, status, isConflicted }: Pick<Item, "type" | "status" | "isConflicted">): boolean {
  return KINDS[type].settled.includes(status) && !isConflicted;
}

/** Whether it was given up or replaced. Such work counts as neither done nor left to do. */
export function isRetired({ status }: Pick<Item, "status">): boolean {
  return ["cancelled", "superseded", "deprecated", "rejected"].includes(status);
}

/** Whether anything is left to do or to decide. */
export function isOpen(item: Item): boolean {
  return !isSettled(item) && !isRetired(item);
}

/** Whether someone is working on it. */
export function isStarted(item: Pick<Item, "type" | "status">): boolean {
  return isTask(item) && (item.status === "in-progress" || item.status === "review");
}

/** Whether its status says that it can be started. */
export function isReady({ type, status }: Item): boolean {
  return (type === "work" && status === "ready") || (type === "bug" && status === "confirmed");
}

/** The values in a comma-separated attribute, or in a flag that may repeat. */
export function listOf(value: string | string[] | undefined): string[] {
  return [value ?? []].flat().join(",").split(",").map((part) => part.trim()).filter(Boolean);
}

/** Its priority. A bug has the one that ranks with its severity. */
export function priorityOf({ type, attributes }: Item): string {
  if (type !== "bug") return attributes.priority ?? "medium";
  return CHOICES.priority[rank(CHOICES.severity, attributes.severity ?? "major")] ?? "medium";
}

/** A value's place in a list. One that is not listed comes last. */
export function rank(order: readonly string[], value: string | undefined): number {
  const index = order.indexOf(value ?? "");
  return index < 0 ? order.length : index;
}

/** Orders text with numbers by their value, so `WORK-99` comes before `WORK-100`, whatever the locale. */
export function compareNames(a: string, b: string): number {
  const first = sortKey(a);
  const second = sortKey(b);
  return first === second ? 0 : first < second ? -1 : 1;
}

/** Names in that order. */
export function sortNames(names: string[]): string[] {
  return names.map((name) => `${sortKey(name)}\0${name}`).sort().map((keyed) => keyed.slice(keyed.indexOf("\0") + 1));
}

function sortKey(name: string): string {
  return name.replace(/\d+/g, (digits) => digits.padStart(20, "0"));
}

/** The order in which to take up work: the most urgent, then the simplest, then the oldest. */
export function byUrgency(a: Item, b: Item): number {
  return rank(CHOICES.priority, priorityOf(a)) - rank(CHOICES.priority, priorityOf(b)) ||
    rank(CHOICES.complexity, a.attributes.complexity ?? "unknown") -
      rank(CHOICES.complexity, b.attributes.complexity ?? "unknown") ||
    compareNames(a.id, b.id);
}

/** How many items have each status. */
export function countByStatus(items: readonly Item[]): Record<string, number> {
  const groups = [...Map.groupBy(items, ({ status }) => status)];
  groups.sort(([a, [{ type }]], [b]) => rank(KINDS[type].statuses, a) - rank(KINDS[type].statuses, b));
  return Object.fromEntries(groups.map(([status, group]) => [status, group.length]));
}
