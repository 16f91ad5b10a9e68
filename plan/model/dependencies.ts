import { type Finder, isSettled, isTask, type Item, type Reference } from "./item.ts";

const OWN_ID = /^(SPEC|WORK|BUG|ADR)-\d+$/;

/** Whether a reference is meant as an id. Prose such as `UTF-8` is only if an item has that id. */
export function namesItem({ id, via }: Reference, item: Item, find: Finder): boolean {
  if (via === "tag") return true;
  if (find(id).some((other) => other.id === item.id)) return false;
  // In the middle of a sentence, a milestone's name is usually just a version.
  return OWN_ID.test(id) || find(id).some(({ type }) => via !== "word" || type !== "milestone");
}

/** The references in an item's own text to what it waits for. */
export function blockingReferences(item: Item, find: Finder): Reference[] {
  return item.references.filter((reference) => reference.blocks && namesItem(reference, item, find));
}

/** The ids that an item depends on: those that it names, and those that say they block it. */
export function dependenciesOf(item: Item, find: Finder): string[] {
  const named = blockingReferences(item, find).map(({ id }) => find(id)[0]?.id ?? id);
  return [...new Set([...named, ...find.naming(item.id, "blocks").map(({ id }) => id).filter((id) => id !== item.id)])];
}

/** The items that depend on one. */
export function dependentsOf<T extends Item>({ id }: Item, items: readonly T[], find: Finder): T[] {
  return items.filter((other) => dependenciesOf(other, find).includes(id));
}

/**
 * The dependencies that still hold an item up. One that cannot be found does: its file may only be broken. Superseded
 * work is stood in for by what replaced it.
 */
export function blockersOf(item: Item, find: Finder): string[] {
  const ids = new Set(dependenciesOf(item, find));
  for (const id of ids) {
    if (!find(id).some((other) => isTask(other) && other.status === "superseded")) continue;
    for (const heir of find.naming(id, "supersedes")) if (heir.id !== item.id) ids.add(heir.id);
  }
  return [...ids].filter((id) => !find(id).length || !find(id).every(isSettled));
}

/** The loops among work items and bugs, each as a path that ends where it began. */
export function findCycles<T extends Item>(items: readonly T[], find: Finder<T>): T[][] {
  const cycles: T[][] = [];
  const seen = new Set<T>();
  const path: { item: T; ahead: T[] }[] = [];
  const enter = (item: T): void => {
    seen.add(item);
    path.push({ item, ahead: dependenciesOf(item, find).flatMap((id) => find(id)).filter(isTask).reverse() });
  };
  for (const start of items.filter(isTask)) {
    if (!seen.has(start)) enter(start);
    while (path.length) {
      const next = path.at(-1)!.ahead.pop();
      if (!next) path.pop();
      else if (!seen.has(next)) enter(next);
      else {
        const from = path.findIndex(({ item }) => item === next);
        if (from >= 0) cycles.push([...path.slice(from).map(({ item }) => item), next]);
      }
    }
  }
  return cycles;
}
