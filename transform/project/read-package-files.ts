import { decodeText } from "../text/decode.ts";
import type { FileSystem } from "./file-system.ts";

const FOLDERS = ["theme", "styles", "fixtures", "prompt"];

/**
 * The style sheets, icons, fixtures and prompt notes that a package keeps as files, by path from its folder. `entry`
 * is its main module. One that is not the `index` or `mod` of its folder has no folder to itself.
 */
export function readPackageFiles(disk: FileSystem, entry: string): { folder: string; files: Record<string, string> } {
  const parent = disk.dirname(entry);
  const folder = ["src", "dist", "lib"].includes(disk.basename(parent)) ? disk.dirname(parent) : parent;
  const files: Record<string, string> = {};
  if (!/^(index|mod)\.\w+$/.test(disk.basename(entry)) || !disk.mayRead(folder)) return { folder, files };
  function read(path: string, ending: RegExp, isDeep = false): void {
    if (!disk.stat(disk.join(folder, path))?.isDirectory) return;
    for (const { name, isFile, isDirectory } of disk.list(disk.join(folder, path))) {
      if (name[0] === ".") continue;
      if (isDirectory && isDeep) read(`${path}/${name}`, ending, true);
      if (!isFile || !ending.test(name)) continue;
      files[`${path}/${name}`] = decodeText(disk.read(disk.join(folder, path, name))).text;
    }
  }
  for (const name of FOLDERS) read(name, /\.(css|md)$/);
  read("assets/icons", /\.svg$/i, true);
  return { folder, files };
}
