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
  const own = pipeline.idOf(file)!;
  const compiled = await pipeline.compile(own);
  const summaries = [compiled.summary];
  for (const id of pipeline.ids) if (id !== own) summaries.push((await pipeline.compile(id)).summary);
  const site = new LinkedSite(pipeline, summaries);
  const edition = pipeline.editionOf(compiled.summary);
  const { index } = site.pages.find(({ summary }) => pipeline.editionOf(summary) === edition)!;
  const { tree, regions, jsonLd, assets, diagnostics } = await renderContent(edition.engine, compiled, index, {
    reader: pipeline.readerOf(edition),
    alone,
  });
  const found = [
    ...compiled.diagnostics,
    ...(await site.check()).filter((each) => each.file === file),
    ...edition.report(diagnostics),
  ];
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
