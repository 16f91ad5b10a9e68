import type { Engine } from "../contract/engine.ts";
import type { RunePackage } from "../contract/package.ts";
import type { Reader } from "../load/source.ts";
import { type Diagnostic, messageOf } from "../text/diagnostic.ts";
import { h } from "../tree/element.ts";
import { createLoadContext } from "./load-context.ts";
import type { CompiledPage } from "./page.ts";

/**
 * Runs a package's `load` hook. The result has the shape of a compiled page, so that threads, caches and manifests
 * carry it to the link stage just as they carry summaries.
 */
export async function runPackageLoad(engine: Engine, reader: Reader, pack: RunePackage): Promise<CompiledPage> {
  const file = "refrakt.config.json";
  const diagnostics: Diagnostic[] = [];
  const report = (found: Partial<Diagnostic> & { message: string }): void => {
    diagnostics.push({ id: "pipeline", level: "warning", file, line: 1, ...found });
  };
  let data: unknown;
  try {
    // Strict security is about content. The files that a package reads are named by the config.
    const context = createLoadContext({ ...engine.config, security: "trusted" }, reader, file, diagnostics);
    data = await pack.pipeline!.load!({ ...context, config: engine.config, report });
  } catch (error) {
    report({ level: "error", message: `The load hook of the package "${pack.name}" failed: ${messageOf(error)}` });
  }
  const nothing = { url: "", title: "", frontmatter: {}, headings: [], anchors: [], links: [], entities: [] };
  const summary = { ...nothing, file, loaded: { by: pack.name, data } };
  return { summary, tree: h("article"), regions: {}, diagnostics };
}
