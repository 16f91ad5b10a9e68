import { readPackageFiles } from "@refrakt/transform/project";
import { disk } from "../disk/file-system.ts";
import { moduleUrl } from "./import-module.ts";

/** The style sheets, fixtures and prompt notes that a package keeps as files, by path from its folder. */
export function packageFiles(specifier: string, root: string): { folder: string; files: Record<string, string> } {
  let entry: string;
  try {
    entry = disk.fromFileUrl(new URL(import.meta.resolve(moduleUrl(specifier, root))));
  } catch {
    // It is remote, or missing, which importing it reports.
    return { folder: root, files: {} };
  }
  return readPackageFiles(disk, entry);
}
