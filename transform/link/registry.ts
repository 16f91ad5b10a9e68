import type { Entity, EntityRegistry } from "../contract/entities.ts";

/** An empty registry. */
export function createRegistry(): EntityRegistry {
  const byType = new Map<string, Entity[]>();
  // Most builds never search, so each index is made when it is first needed.
  const indexes = new Map<string, Map<string, Entity[]>>();
  const search = (name: string, among: () => Entity[], keyOf: (entity: Entity) => string, key: string): Entity[] => {
    if (!indexes.has(name)) indexes.set(name, Map.groupBy(among(), keyOf));
    return indexes.get(name)!.get(key)?.slice() ?? [];
  };
  const getAll = (type: string): Entity[] => byType.get(type)?.slice() ?? [];
  return {
    register(entity) {
      if (!byType.has(entity.type)) byType.set(entity.type, []);
      byType.get(entity.type)!.push(entity);
      if (indexes.size) indexes.clear();
    },
    getAll,
    getByUrl: (type, url) => search(`url:${type}`, () => getAll(type), ({ sourceUrl }) => sourceUrl, url),
    getById: (type, id) => search(`id:${type}`, () => getAll(type), (entity) => entity.id, id)[0],
    getTypes: () => [...byType.keys()],
    findByName(name) {
      const nameOf = ({ data }: Entity): string => String(data?.name ?? data?.title ?? data?.text ?? "").toLowerCase();
      return name ? search("name", () => [...byType.values()].flat(), nameOf, name.toLowerCase()) : [];
    },
  };
}
