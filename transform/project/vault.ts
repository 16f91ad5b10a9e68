// Tells a vault of notes by the settings that Obsidian or Foam keeps in it.
import { parse } from "jsonc-parser";
import { decodeText } from "../text/decode.ts";
import { type FileSystem, isInside, wayFrom } from "./file-system.ts";

/** A vault that the content folder is, or is in. */
export interface Vault {
  /** The folders of templates for new notes, from the content folder. They are not content. */
  templates: string[];
}

/** The files that name a folder of templates, and the setting that does. */
const TEMPLATE_SETTINGS = {
  ".obsidian/templates.json": "folder",
  ".obsidian/plugins/templater-obsidian/data.json": "templates_folder",
};

/** Looks in the content folder, and in those above it up to the project's. */
export function findVault(disk: FileSystem, contentDir: string, root: string): Vault | undefined {
  for (let folder = contentDir;; folder = disk.dirname(folder)) {
    const vault = vaultAt(disk, folder, contentDir);
    if (vault || !isInside(disk, disk.dirname(folder), root) || disk.dirname(folder) === folder) return vault;
  }
}

function vaultAt(disk: FileSystem, folder: string, contentDir: string): Vault | undefined {
  const has = (name: string): boolean => disk.stat(disk.join(folder, name))?.isDirectory === true;
  function textOf(name: string): string {
    try {
      return decodeText(disk.read(disk.join(folder, name))).text;
    } catch {
      return "";
    }
  }
  const isFoam = has(".foam") ||
    has(".vscode") && /"foam\.\w/.test(textOf(".vscode/settings.json") + textOf(".vscode/extensions.json"));
  if (!isFoam && !has(".obsidian")) return undefined;

  const templates = Object.entries(TEMPLATE_SETTINGS).flatMap(([file, setting]) => {
    const named = parse(textOf(file))?.[setting];
    const path = typeof named === "string" ? wayFrom(disk, contentDir, disk.join(folder, named)) : "";
    return path && !path.startsWith("..") ? [path] : [];
  });
  return { templates };
}
