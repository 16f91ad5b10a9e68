// What only the whole plan tells: how items are tied, and how far each milestone has got.
import type { Entity, EntityRegistry, PackagePipelineHooks } from "@refrakt/transform";
import { dependenciesOf } from "../model/dependencies.ts";
import { type Finder, finderOf, isTask } from "../model/item.ts";
import { TYPES } from "../model/kinds.ts";
import { isItem, type ItemData } from "./entries.ts";

/** Each kind of tie, with its name from the other end, in the order that they are listed. */
export const TIES = {
  "blocked-by": "blocks",
  "implements": "implemented-by",
  "informs": "informed-by",
  "supersedes": "superseded-by",
  "related": "related",
} as const;

const itemOf = ({ data }: Entity): ItemData => data as unknown as ItemData;

/** Registers the plan folder's items, unless a page has the same one, and ties all items together. */
export const registerPlan: NonNullable<PackagePipelineHooks["entities"]> = (registry, { loaded = [] }) => {
  const unpublished = (loaded as Entity[]).filter(({ type, id }) => !registry.getById(type, id));
  unpublished.forEach(registry.register);
  const entities = TYPES.flatMap((type) => registry.getAll(type)).filter(isItem);
  const items = entities.map(itemOf);
  const find = finderOf(items);
  relate(items, find, registry);

  const members = Map.groupBy(items.filter(isTask), ({ attributes }) => attributes.milestone);
  for (const entity of entities) {
    // The data belongs to a page's summary, which is kept, so it is replaced and not changed.
    if (find(entity.id).length > 1) entity.data = { ...entity.data, isRepeated: true };
    const criteria = entity.type === "milestone"
      ? members.get(entity.id)?.flatMap(({ criteria }) => criteria)
      : undefined;
    if (!criteria) continue;
    const progressDone = criteria.filter(({ checked }) => checked).length;
    entity.data = { ...entity.data, progressDone, progressTotal: criteria.length };
  }
};

function relate(items: ItemData[], find: Finder<ItemData>, registry: EntityRegistry): void {
  const tied = new Set<string>();
  const tie = (from: ItemData, id: string, kind: keyof typeof TIES): void => {
    const [to] = find(id);
    // A mere mention adds nothing to a closer tie.
    if (!to || to.id === from.id || (kind === "related" && tied.has(`${from.id} ${to.id}`))) return;
    tied.add(`${from.id} ${to.id}`).add(`${to.id} ${from.id}`);
    registry.relate({ fromId: from.id, toId: to.id, toType: to.type, kind });
    registry.relate({ fromId: to.id, toId: from.id, toType: from.type, kind: TIES[kind] });
  };
  for (const item of items) {
    for (const id of dependenciesOf(item, find)) tie(item, id, "blocked-by");
    for (const { id, via } of item.references) {
      if (via === "source") tie(item, id, item.type === "decision" ? "informs" : "implements");
      if (via === "supersedes") tie(item, id, "supersedes");
    }
  }
  for (const item of items) for (const { id } of item.references) tie(item, id, "related");
}
