import type { Entity, EntityRegistry, Relation } from "../contract/entities.ts";

/** The registry as the link stage has it. */
export interface Registry extends EntityRegistry {
  /** Registers entities of one type, which are made only if something asks for that type. */
  defer(type: string, make: () => Entity[]): void;
  /** Makes a page the place where an entity is found. */
  move(entity: Pick<Entity, "type" | "id">, url: string): void;
}

/** An empty registry. */
export function createRegistry(): Registry {
  const relations = new Map<string, Map<string, Relation>>();
  const byType = new Map<string, Entity[]>();
  // Most builds never search, so each index is made when it is first needed.
  const indexes = new Map<string, Map<string, Entity[]>>();
  const search = (name: string, among: () => Entity[], keyOf: (entity: Entity) => string, key: string): Entity[] => {
    if (!indexes.has(name)) indexes.set(name, Map.groupBy(among(), keyOf));
    return indexes.get(name)!.get(key)?.slice() ?? [];
  };
  const deferred = new Map<string, (() => Entity[])[]>();
  function listOf(type: string): Entity[] {
    const list = byType.get(type) ?? [];
    for (const make of deferred.get(type)?.splice(0) ?? []) for (const entity of make()) list.push(entity);
    return list;
  }
  function add(type: string): void {
    if (!byType.has(type)) byType.set(type, []);
    if (indexes.size) indexes.clear();
  }
  const getAll = (type: string): Entity[] => listOf(type).slice();
  const getById = (type: string, id: string): Entity | undefined =>
    search(`id:${type}`, () => getAll(type), (entity) => entity.id, id)[0];
  return {
    relate(relation) {
      if (!relations.has(relation.fromId)) relations.set(relation.fromId, new Map());
      relations.get(relation.fromId)!.set(`${relation.kind} ${relation.toId}`, relation);
    },
    getRelated: (id, only) =>
      [...relations.get(id)?.values() ?? []].flatMap((relation) => {
        const { toId, toType, kind } = relation;
        const target = (toType ? [toType] : [...byType.keys()]).map((type) => getById(type, toId)).find(Boolean);
        const isWanted = target && (only?.kind ?? kind) === kind && (only?.type ?? target.type) === target.type;
        return isWanted ? { ...relation, target } : [];
      }),
    move({ type, id }, url) {
      const entity = getById(type, id);
      if (!entity) return;
      Object.assign(entity, { sourceUrl: url, anchor: undefined });
      indexes.delete(`url:${type}`);
    },
    register(entity) {
      add(entity.type);
      // A copy, since `move` must not change a summary that is kept for the next build.
      listOf(entity.type).push({ ...entity });
    },
    defer(type, make) {
      add(type);
      if (!deferred.has(type)) deferred.set(type, []);
      deferred.get(type)!.push(make);
    },
    getAll,
    getByUrl: (type, url) => search(`url:${type}`, () => getAll(type), ({ sourceUrl }) => sourceUrl, url),
    getById,
    getTypes: () => [...byType.keys()],
    findByName(name) {
      const nameOf = ({ type, data }: Entity): string =>
        String(type === "page" ? data?.title : data?.name ?? data?.title ?? data?.text ?? "").toLowerCase();
      return name ? search("name", () => [...byType.keys()].flatMap(listOf), nameOf, name.toLowerCase()) : [];
    },
  };
}
