import type { SiteConfig } from "../config/types.ts";
import type { LoadContext } from "../contract/rune-context.ts";
import { findProjectFile, readProjectFile } from "../load/project-files.ts";
import type { Reader } from "../load/source.ts";

/** What a rune's or a package's `load` step reads through. */
export function createLoadContext(config: SiteConfig, reader: Reader, file: string): LoadContext {
  return {
    config,
    file,
    text: (path) => reader.text(path),
    read: (path) => readProjectFile(reader, config, path, file),
    find: (path) => findProjectFile(reader, config, path),
    list: (folder) => reader.list(folder),
    dates: (path = file) => reader.dates(path),
    commits: () => reader.commits(),
  };
}
