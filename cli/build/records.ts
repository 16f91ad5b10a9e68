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
  /** What the search index keeps of it, as JSON. With a cache, the name of the blob that has that. */
  search?: string;
  /** The name of the blob that has its highlighted code. */
  code?: string;
  diagnostics: Diagnostic[];
  /** What it read of the rest of the site. */
  queries: Dependencies;
  /** What it read of the content: for its runes' templates, and for all of a generated page. */
  reads: Dependencies;
  /** For a generated page, the fingerprint of its definition. */
  definition?: string;
}
