import { decodeText } from "../text/decode.ts";
import type { FileSystem } from "./file-system.ts";

const FOLDERS = ["theme", "styles", "fixtures", "prompt"];

/**
 * The style sheets, fixtures and prompt notes that a package keeps as files, by path from its folder. `entry` is its
 * main module. One that is not the `index` or `mod` of its folder has no folder to itself.
 */
export function readPackageFiles(disk: FileSystem, entry: string): { folder: string; files: Record<string, string> } {
  const parent = disk.dirname(entry);
  const folder = ["src", "dist", "lib"].includes(disk.basename(parent)) ? disk.dirname(parent) : parent;
  const files: Record<string, string> = {};
  if (!/^(index|mod)\.\w+$/.test(disk.basename(entry)) || !disk.mayRead(folder)) return { folder, files };
  for (const name of FOLDERS.filter((name) => disk.stat(disk.join(folder, name))?.isDirectory)) {
    for (const file of disk.list(disk.join(folder, name))) {
      if (!file.isFile || !/\.(css|md)$/.test(file.name)) continue;
      files[`${name}/${file.name}`] = decodeText(disk.read(disk.join(folder, name, file.name))).text;
    }
  }
  return { folder, files };
}
