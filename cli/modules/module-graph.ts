import { existsSync } from "@std/fs";
import { fromFileUrl } from "@std/path";
import { mayRead } from "../disk/paths.ts";

const IMPORT = /\b(?:from|import)\s*\(?\s*["'`]([^"'`\n]+)["'`]/g;

/** The modules on disk that some modules lead to, found by reading and without running any. */
export interface ModuleGraph {
  /** Each one's text, by path. */
  texts: Map<string, string>;
  /** What they import by name or by URL. */
  specifiers: Set<string>;
  /** Whether any import needs `completedUrl`. */
  isLoose: boolean;
}

/** Whether a module was installed from npm. */
export function isLibrary(url: string): boolean {
  return /\/(node_modules|npm)\//.test(url);
}

/** The file that a relative import means as a bundler reads it (`./item`, `./item.js` for `item.ts`), if Deno would miss it. */
export function completedUrl(specifier: string, from: string | undefined): string | undefined {
  if (specifier[0] !== "." || !from?.startsWith("file:")) return undefined;
  const { href } = new URL(specifier, from);
  const endings = ["", "/index"].flatMap((name) => [".ts", ".js", ".mjs"].map((ending) => name + ending));
  const found = [href, href.replace(/\.js$/, ".ts"), ...endings.map((ending) => href + ending)]
    .find((url) => mayRead(fromFileUrl(url)) && existsSync(fromFileUrl(url), { isFile: true }));
  return found === href ? undefined : found;
}

/** Follows imports from some specifiers. `mapped` applies an import map. Refrakt's own modules are not followed. */
export function moduleGraph(entries: string[], mapped: (specifier: string) => string): ModuleGraph {
  const graph: ModuleGraph = { texts: new Map(), specifiers: new Set(), isLoose: false };
  function visit(specifier: string, from?: string): void {
    const isRelative = from && specifier[0] === ".";
    if (!isRelative) graph.specifiers.add(specifier);
    if (/^@refrakt(-md)?\//.test(specifier)) return;
    try {
      const completed = completedUrl(specifier, from);
      if (completed) graph.isLoose = true;
      const url = completed ?? (isRelative ? new URL(specifier, from).href : import.meta.resolve(mapped(specifier)));
      const path = fromFileUrl(url);
      if (graph.texts.has(path) || !mayRead(path)) return;
      graph.texts.set(path, Deno.readTextFileSync(path));
      // A package that the config names is followed wherever it is. A library that one imports is Deno's to load.
      if (from && !isRelative && isLibrary(url)) return;
      for (const [, imported] of graph.texts.get(path)!.matchAll(IMPORT)) visit(imported, url);
    } catch {
      // It is remote, it only looked like an import, or it is missing, which loading it will report.
    }
  }
  for (const entry of entries) visit(entry);
  return graph;
}
