import type { Diagnostic, PageSummary } from "@refrakt/transform";
import type { Dependencies } from "./dependencies.ts";

/** What is kept of compiling a page that an author wrote. */
export interface CompileRecord {
  id: string;
  summary: PageSummary;
  diagnostics: Diagnostic[];
  /** What it read of the content. */
  reads: Dependencies;
}

/** What is kept of rendering a page. */
export interface RenderRecord {
  id: string;
  /** The fingerprint of each file that it is published as, by path. */
  outputs: Record<string, string>;
  assets: string[];
  /** What the search index keeps of it, as JSON. In the cache, the fingerprint of that. */
  search?: string;
  diagnostics: Diagnostic[];
  /** What it read of the rest of the site. */
  queries: Dependencies;
  /** For a generated page, which is compiled as it is rendered: the fingerprint of its definition, and what it read. */
  generated?: { definition: string; reads: Dependencies };
}
