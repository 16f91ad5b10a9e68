import type { Engine } from "../contract/engine.ts";
import type { EntityRegistry } from "../contract/entities.ts";
import type { PipelineContext, RunePackage } from "../contract/package.ts";
import type { PageSummary } from "../contract/summary.ts";
import { h } from "../tree/element.ts";
import { folderOf } from "../tree/url.ts";
import { runHook } from "./hooks.ts";
import { createRegistry } from "./registry.ts";

/** Registers every page, its headings and its runes' entities, and then runs the packages' `register` hooks. */
export function registerAll(
  { catalog }: Engine,
  pages: PageSummary[],
  contextOf: (pack: RunePackage) => PipelineContext,
): EntityRegistry {
  const registry = createRegistry();
  for (const { url, title, frontmatter, headings, entities } of pages) {
    const { description, date, order, draft = false } = frontmatter;
    const data = { url, title, parentUrl: folderOf(url) || "/", draft, description, date, order };
    registry.register({ type: "page", id: url, sourceUrl: url, data });
    for (const { level, text, id } of headings) {
      registry.register({
        type: "heading",
        id: `${url}#${id}`,
        sourceUrl: url,
        anchor: id,
        data: { level, text, id, url },
      });
    }
    for (const entity of entities) registry.register(entity);
  }
  for (const pack of catalog.packages) {
    if (!pack.pipeline?.register) continue;
    const transformed = pages.map((page) => ({ ...page, renderable: h("article", {}, page.indexed) }));
    const context = contextOf(pack);
    runHook(pack, "register", context, () => pack.pipeline!.register!(transformed, registry, context));
  }
  return registry;
}
