// The items in `plan.dir`, for a site whose content is elsewhere.
import type { Entity, PackagePipelineHooks } from "@refrakt/transform";
import { attributesOf, KINDS } from "../model/kinds.ts";
import { lineNumbers } from "../text/scan.ts";
import { DEFAULTS, entityData } from "./entries.ts";

/** Reads the items as entities that have no page. A plan inside the content folder is pages already. */
export const loadFolder: NonNullable<PackagePipelineHooks["load"]> = async ({ config, list, text, dates, report }) => {
  if (!config.planDir?.startsWith("../")) return undefined;
  const { readDocument } = await import("../text/document.ts");
  const entities = new Map<string, Entity>();
  for (const file of list(config.planDir)) {
    const source = await text(file) ?? "";
    if (/^---\n(?:(?!---).*\n)*?draft *: *["']?(true|yes|on|1)\b/i.test(source)) continue;
    for (const item of readDocument(file, source).items) {
      const { type, id } = item;
      const place = { file, line: lineNumbers(source)(item.tag.start) };
      const first = entities.get(`${type} ${id}`)?.place;
      if (!id || first) {
        const problem = first
          ? `${id} is also in ${first.file.slice(config.planDir.length + 1)}`
          : `This ${type} has no ${KINDS[type].idAttribute}`;
        // Unless it costs a page, this is the plan's own business, and should not fail a strict build.
        const level = config.entityRoutes?.length ? "warning" : "note";
        report({
          ...place,
          level,
          message: `${problem}, so the site leaves this one out.`,
          hint: "Run refrakt plan validate.",
        });
        continue;
      }
      const defaults = Object.entries(DEFAULTS).filter(([name]) => attributesOf(type).includes(name));
      const attributes = { ...Object.fromEntries(defaults), ...item.attributes, status: item.status };
      const onDisk = await dates(file);
      const { created = onDisk.created, modified = onDisk.modified } = item.attributes;
      const data = entityData({ ...item, attributes, created, modified });
      entities.set(`${type} ${id}`, { type, id, sourceUrl: "", data, place });
    }
  }
  return [...entities.values()];
};
