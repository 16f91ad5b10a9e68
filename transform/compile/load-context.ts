import type { SiteConfig } from "../config/types.ts";
import type { LoadContext } from "../contract/rune-context.ts";
import { findProjectFile, readProjectFile } from "../load/project-files.ts";
import type { Reader } from "../load/source.ts";
import type { Diagnostic } from "../text/diagnostic.ts";
import { readDates } from "./dates.ts";

/** What a rune's or a package's `load` step reads through. */
export function createLoadContext(
  config: SiteConfig,
  reader: Reader,
  file: string,
  diagnostics: Diagnostic[],
): LoadContext {
  return {
    config,
    file,
    text: (path) => reader.text(path),
    read: (path) => readProjectFile(reader, config, path, file),
    find: (path) => findProjectFile(reader, config, path),
    list: (folder) => reader.list(folder),
    dates: (path = file) => readDates(reader, path, diagnostics),
    async commits() {
      const commits = await reader.commits();
      // An empty history may be git's failure, which the dates tell of.
      if (!commits.length) await readDates(reader, file, diagnostics);
      return commits;
    },
  };
}
