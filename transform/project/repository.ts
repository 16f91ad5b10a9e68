import type { SiteConfig } from "../config/types.ts";
import { messageOf } from "../text/diagnostic.ts";
import { type FileSystem, wayFrom } from "./file-system.ts";

/** What edit links need to know of the folders: the way from the repository to the project, and on to the content. */
export function repositoryFolders(disk: FileSystem, config: SiteConfig, root: string, contentDir: string): SiteConfig {
  if (!config.repoUrl) return {};
  const { top } = findTop(disk, root);
  const found = top ? wayFrom(disk, top, root) : "";
  return { repoDir: config.repoDir ?? found, contentDir: wayFrom(disk, root, contentDir) || "." };
}

/** The top of a folder's worktree, as far as can be told without git. Permissions may hide it. */
function findTop(disk: FileSystem, folder: string): { top?: string; isHidden?: boolean } {
  if (!disk.mayRead(disk.join(folder, ".git"))) return { isHidden: true };
  if (disk.stat(disk.join(folder, ".git"))) return { top: folder };
  return disk.dirname(folder) === folder ? {} : findTop(disk, disk.dirname(folder));
}

/** Why git cannot read a folder's history, unless it can, or the folder is known to be in no repository. */
export async function gitFault(disk: FileSystem, folder: string): Promise<string | undefined> {
  const { top, isHidden } = findTop(disk, folder);
  if (!top && !isHidden) return undefined;
  try {
    const isRead = await disk.git(folder, ["rev-parse", "--git-dir"]);
    return top && !isRead ? 'Git refuses to read this repository, and "git status" shows why' : undefined;
  } catch (error) {
    return messageOf(error).replace(/\.$/, "");
  }
}
