import { readPackageFiles } from "@refrakt/transform/project";
import { createJiti } from "jiti";
import { fileURLToPath } from "node:url";
import { modules } from "../virtual/built-in.ts";
import { disk } from "./file-system.ts";
import { bareSpecifier } from "./package-file.ts";

/** Reaches the modules that a config names. */
export interface ModuleLoader {
  import(specifier: string): Promise<Record<string, unknown>>;
  /** The style sheets and notes that a package keeps as files, by path from its folder. */
  packageFiles(specifier: string): Record<string, string>;
}

/** A project's runes are TypeScript that imports Refrakt by its JSR names, neither of which Node can load itself. */
export function createModuleLoader(configFile: string, onRead?: (path: string) => void): ModuleLoader {
  const compiler = createJiti(configFile, { fsCache: false });
  const jiti = createJiti(configFile, {
    virtualModules: modules,
    interopDefault: false,
    moduleCache: false,
    fsCache: false,
    transform(options) {
      if (options.filename) onRead?.(options.filename);
      const source = options.source.replace(/(?<=\b(?:from|import)\s*\(?\s*["'])(?:jsr|npm):[^"']+/g, bareSpecifier);
      return { code: compiler.transform({ ...options, source }) };
    },
  });

  /** A folder means its `index`, as in Node, or its `mod`, as in Deno. */
  function entryOf(specifier: string): string | undefined {
    const name = bareSpecifier(specifier);
    const url = jiti.esmResolve(name, { try: true }) ?? jiti.esmResolve(`${name}/mod`, { try: true });
    return url?.startsWith("file:") ? fileURLToPath(url) : undefined;
  }

  return {
    import: (specifier) => jiti.import(entryOf(specifier) ?? bareSpecifier(specifier)),
    packageFiles(specifier) {
      const entry = entryOf(specifier);
      if (!entry) return {};
      const { folder, files } = readPackageFiles(disk, entry);
      for (const path of Object.keys(files)) onRead?.(disk.join(folder, path));
      return files;
    },
  };
}
