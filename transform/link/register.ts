import type { Engine } from "../contract/engine.ts";
import type { Entity } from "../contract/entities.ts";
import type { PipelineContext, RunePackage } from "../contract/package.ts";
import type { PageSummary } from "../contract/summary.ts";
import { h } from "../tree/element.ts";
import { runHook } from "./hooks.ts";
import { pageEntity, pageRelations } from "./page-entities.ts";
import { createRegistry, type Registry } from "./registry.ts";

/** Registers every page, its headings and its runes' entities, and then runs the packages' `register` hooks. */
export function registerAll(
  { catalog, config }: Engine,
  pages: PageSummary[],
  contextOf: (pack: RunePackage) => PipelineContext,
): Registry {
  const registry = createRegistry();
  for (const page of pages) {
    registry.register(pageEntity(page, config));
    // They are most of a site's entities, and few sites ask for them.
    if (page.headings.length) registry.defer("heading", () => headingEntities(page));
    for (const entity of page.entities) registry.register(entity);
  }
  pageRelations(pages).forEach(registry.relate);
  for (const pack of catalog.packages) {
    const context = contextOf(pack);
    runHook(pack, "entities", context, () => pack.pipeline?.entities?.(registry, context));
    if (!pack.pipeline?.register) continue;
    const transformed = pages.map((page) => ({ ...page, renderable: h("article", {}, page.indexed) }));
    runHook(pack, "register", context, () => pack.pipeline!.register!(transformed, registry, context));
  }
  return registry;
}

function headingEntities({ url, headings }: PageSummary): Entity[] {
  return headings.map(({ level, text, id }) => (
    { type: "heading", id: `${url}#${id}`, sourceUrl: url, anchor: id, data: { level, text, id, url } }
  ));
}
