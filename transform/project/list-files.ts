import { excluder, globMatcher } from "../load/exclude.ts";
import { isMarkdownPath } from "../load/paths.ts";
import { type Diagnostic, messageOf } from "../text/diagnostic.ts";
import { type FileSystem, type FolderEntry, isInside, isVisibleIn } from "./file-system.ts";
import type { SiteSpec } from "./locate-site.ts";

/** The file that marks a folder as one that Refrakt made. Such a folder is not content, and may be replaced. */
export const OUTPUT_MARK = ".refrakt-output";

/** What is in a site's folders. */
export interface Listing {
  /** Its files, relative to the content folder. */
  paths: string[];
  /** The absolute path of every folder that was read. */
  folders: string[];
  diagnostics: Diagnostic[];
}

/** Lists a site's files. It skips dotfiles, `node_modules`, built sites and what the config excludes. */
export function listFiles(disk: FileSystem, site: SiteSpec, out?: string): Listing {
  const { join } = disk;
  const paths: string[] = [];
  const folders: string[] = [];
  const diagnostics: Diagnostic[] = [];
  const allowed = [site.root, disk.realPath(site.contentDir)];
  const { exclude = [] } = site.config;
  const isExcluded = excluder(exclude);
  // With `!`, something inside an excluded folder may be kept.
  const mayKeep = exclude.some((glob) => glob[0] === "!");
  const excluded: string[] = [];
  const skip = (file: string, message: string): void =>
    void diagnostics.push({ id: "file-skipped", level: "warning", file, line: 1, message });

  function visit(folder: string, prefix: string, above: string[]): void {
    let entries: FolderEntry[];
    try {
      entries = disk.list(folder);
    } catch (error) {
      const message = `Cannot read this folder: ${messageOf(error)}`;
      return void diagnostics.push({ id: "file-unreadable", level: "error", file: prefix || ".", line: 1, message });
    }
    if (prefix && (folder === out || entries.some(({ name }) => name === OUTPUT_MARK))) return;
    folders.push(folder);
    for (const entry of entries) {
      const { name } = entry;
      if (isSkippedName(name, prefix) || site.templates?.includes(prefix + name)) continue;
      if (isExcluded(prefix + name) && !(mayKeep && entry.isDirectory)) {
        excluded.push(prefix + name);
        continue;
      }
      const found = entry.isSymlink
        ? follow(join(folder, name), prefix + name)
        : { path: join(folder, name), ...entry };
      if (found?.isFile) paths.push(prefix + name);
      else if (!found?.isDirectory) continue;
      else if ([...above, folder].some((visited) => isInside(disk, visited, found.path))) {
        skip(prefix + name, "This link leads to a folder above itself, so it is skipped.");
      } else visit(found.path, `${prefix}${name}/`, [...above, folder]);
    }
  }

  function follow(link: string, file: string): { path: string; isFile: boolean; isDirectory: boolean } | void {
    try {
      const path = disk.realPath(link);
      const base = allowed.find((folder) => isInside(disk, path, folder));
      if (!base) return skip(file, "This link leads outside the project, so it is skipped.");
      if (!isVisibleIn(disk, path, base)) {
        return skip(file, "This link leads to a hidden file, so it is skipped.");
      }
      const { isFile, isDirectory } = disk.stat(path)!;
      return { path, isFile, isDirectory };
    } catch (error) {
      skip(file, `This link leads nowhere, or in a loop, so it is skipped: ${messageOf(error)}`);
    }
  }

  const { planDir = "" } = site.config;
  const isWanted = (path: string): boolean =>
    !planDir.startsWith("../") || !path.startsWith(`${planDir}/`) || isMarkdownPath(path);
  visit(allowed[1], "", []);
  for (const folder of site.beside) {
    const found = follow(join(site.contentDir, folder), folder);
    if (found) visit(found.path, `${folder}/`, []);
  }
  for (const folder of site.checkouts ?? []) visit(join(site.contentDir, folder), `${folder}/`, []);
  return {
    paths: paths.filter(isWanted).sort(),
    folders,
    diagnostics: [...diagnostics, ...idleGlobs(exclude, excluded)],
  };
}

/** Notes on the globs that leave nothing out. They are no warnings, since a glob may name files that git ignores. */
function idleGlobs(globs: string[], excluded: string[]): Diagnostic[] {
  return globs.filter((glob) => glob[0] !== "!" && !excluded.some(globMatcher(glob))).map((glob) => ({
    id: "exclude-unused",
    level: "note",
    file: "refrakt.config.json",
    line: 1,
    message: `"${glob}" in "exclude" leaves nothing out.`,
    hint: "A glob starts from the content folder. To match at any depth, start it with **/.",
  }));
}

/** `folder` is where the name is, from the content folder. */
function isSkippedName(name: string, folder: string): boolean {
  return name === "node_modules" || (name[0] === "." && !(name === ".well-known" && folder.startsWith("../")));
}
