import type { Located } from "../load/source.ts";
import { LIMITS } from "../text/limits.ts";
import { didYouMean } from "../text/suggest.ts";
import { type FileSystem, isInside, isVisibleIn, wayFrom } from "./file-system.ts";
import type { SiteSpec } from "./locate-site.ts";

/** The parts of a site that say where its files are. */
export type SiteFolders = Pick<SiteSpec, "root" | "contentDir" | "configFile">;

/**
 * Finds a file by its path from the project's folder, and refuses a link that leaves the project or leads to a hidden
 * file. `onRead` is told of each absolute path that the answer rests on, whether or not it exists.
 */
export function locateFile(
  disk: FileSystem,
  { root, contentDir, configFile }: SiteFolders,
  path: string,
  onRead?: (path: string) => void,
): Located {
  // `root` has its links followed, and `contentDir` does not.
  const named = disk.join(configFile ? disk.dirname(configFile) : contentDir, path);
  onRead?.(named);
  try {
    const info = disk.stat(named);
    if (!info) return { refusal: "does not exist", hint: nearest(disk, named, root) };
    const real = disk.realPath(named);
    if (!isInside(disk, real, root)) return { refusal: "is a link that leads outside the project" };
    if (!isVisibleIn(disk, real, root)) return { refusal: "is a link to a hidden file" };
    onRead?.(real);
    if (!info.isFile) return { refusal: info.isDirectory ? "is a folder" : "is not an ordinary file" };
    if (info.size > LIMITS.projectFileSize) return { refusal: `is over ${LIMITS.projectFileSize / 2 ** 20} MB` };
    return { file: wayFrom(disk, contentDir, named) };
  } catch {
    return { refusal: "cannot be read", hint: "Check its permissions, and any links on the way to it." };
  }
}

function nearest(disk: FileSystem, path: string, root: string): string | undefined {
  const folder = disk.dirname(path);
  if (!disk.stat(folder)?.isDirectory || !isVisibleIn(disk, disk.realPath(folder), root)) return undefined;
  const names = disk.list(folder).flatMap(({ name }) => name[0] === "." ? [] : name);
  return didYouMean(disk.basename(path), names.sort());
}
