// Finding the entity that an author names, and its address.
import { didYouMean, type Entity, type FinishContext, type SiteIndex } from "@refrakt/transform";

/** The entity that an id or a name means. If none or several do, the author is told, unless `optional` excuses none. */
export function findTarget(
  written: string,
  type: string | undefined,
  { site, warn }: FinishContext,
  optional = false,
): Entity | undefined {
  const [target, ...rivals] = findEntities(written.trim(), type, site);
  if (!target && !optional) {
    const message = `There is no ${type ?? "page, heading or entity"} with the id or name "${written}".`;
    warn(message, { id: "xref-unresolved", hint: suggest(written, type, site) });
  }
  if (rivals.length) {
    const choices = [target, ...rivals].slice(0, 4).map(({ type, id }) => `${type} "${id}"`).join(", ");
    warn(`"${written}" has ${rivals.length + 1} meanings, so it links to the first.`, {
      id: "xref-ambiguous",
      hint: `Set type, or write an id: ${choices}.`,
    });
  }
  return target;
}

/** What an entity is called. */
export function nameOf({ data, id }: Entity): string {
  return String(data.title || data.name || data.text || id);
}

/** The entities that fit best. A page that is about an entity has its name too, and is no rival to it. */
function findEntities(wanted: string, type: string | undefined, site: SiteIndex): Entity[] {
  const byId = (id: string): Entity[] =>
    (type ? [type] : site.getTypes()).flatMap((each) => site.getById(each, id) ?? []);
  const byName = (test: (type: string) => boolean): Entity[] =>
    site.findByName(wanted).filter((entity) => test(entity.type));
  // Only a query knows the type and the id that a page's front matter gives it.
  const byField = (field: string): Entity[] =>
    site.select({ types: [type ?? "page"], where: { [field]: [wanted] } }).matches;
  const searches = [
    () => byId(wanted),
    () => byName((each) => each !== "page" && each !== "heading"),
    () => byId(wanted.toUpperCase()),
    () => byName((each) => each === "page"),
    () => site.findPages(wanted.replace(/^\/|\/$/g, "")).flatMap(({ url }) => site.getById("page", url) ?? []),
    () => byField(type ? "id" : "data.id"),
    () => type ? byField("title") : [],
    () => byName((each) => each === "heading"),
  ];
  for (const search of searches) {
    const found = search().filter((entity) => !type || entity.type === type);
    if (found.length) return found;
  }
  return [];
}

function suggest(wanted: string, type: string | undefined, site: SiteIndex): string | undefined {
  const [other] = type ? findEntities(wanted, undefined, site) : [];
  if (other) return `There is one of the type "${other.type}".`;
  // A numbered id that is one digit away is a different thing, not a likely spelling.
  if (/\d$/.test(wanted)) return undefined;
  const types = type ? [type] : site.getTypes().filter((each) => each !== "heading");
  const entities = types.flatMap((each) => site.getAll(each));
  return didYouMean(wanted, entities.flatMap((entity) => [nameOf(entity), entity.id.split("/").at(-1)!]));
}
