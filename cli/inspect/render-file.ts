import type { Diagnostic, PageSummary, Source } from "@refrakt/transform";
import { addExcerpts, type Engine, LinkedSite, Pipeline, renderContent } from "@refrakt/transform/stages";
import { uniqueDiagnostics } from "@refrakt/transform/text";

/** One page's content, without a layout. */
export type RenderedFile = Pick<Awaited<ReturnType<typeof renderContent>>, "tree" | "regions" | "jsonLd" | "assets"> & {
  page: PageSummary;
  diagnostics: Diagnostic[];
};

/** Renders one file of a source, even a draft. With `alone`, its links are left as written and are not checked. */
export async function renderFile(engine: Engine, source: Source, file: string, alone = false): Promise<RenderedFile> {
  const pipeline = new Pipeline({ ...engine, drafts: true }, source);
  const compiled = await pipeline.compile(file);
  const summaries = [compiled.summary];
  for (const id of pipeline.ids) if (id !== file) summaries.push((await pipeline.compile(id)).summary);
  const site = new LinkedSite(pipeline, summaries);
  const { tree, regions, jsonLd, assets, diagnostics } = await renderContent(engine, compiled, site.index, { alone });
  const found = [...compiled.diagnostics, ...(await site.check()).filter((each) => each.file === file), ...diagnostics];
  const page = compiled.summary;
  return {
    tree,
    regions,
    jsonLd,
    assets,
    page,
    diagnostics: await addExcerpts(uniqueDiagnostics(found), pipeline.reader),
  };
}
