import type { SiteConfig } from "../config/types.ts";
import { type FileSystem, wayFrom } from "./file-system.ts";

/** What edit links need to know of the folders: the way from the repository to the project, and on to the content. */
export function repositoryFolders(disk: FileSystem, config: SiteConfig, root: string, contentDir: string): SiteConfig {
  if (!config.repoUrl) return {};
  let top = root;
  const isReadable = (): boolean => disk.mayRead(disk.join(top, ".git"));
  while (isReadable() && !disk.stat(disk.join(top, ".git")) && disk.dirname(top) !== top) top = disk.dirname(top);
  const found = isReadable() && disk.stat(disk.join(top, ".git")) ? wayFrom(disk, top, root) : "";
  return { repoDir: config.repoDir ?? found, contentDir: wayFrom(disk, root, contentDir) || "." };
}
