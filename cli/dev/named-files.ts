// The files that pages name in the project are not listed, so a server learns of them as the pages ask.
import { dirname } from "@std/path";
import { sourceStampOf } from "../build/stamps.ts";

/** Absolute paths, each with the stamp that it had when it was first asked for. One that did not exist has none. */
export type NamedFiles = Map<string, string>;

/** A file can go between being listed and being looked at. */
export function stamp(path: string): string {
  try {
    return sourceStampOf(path);
  } catch {
    return "";
  }
}

/** Whether any of them has been changed, made or removed since. */
export function haveChanged(files: NamedFiles): boolean {
  return files.entries().some(([path, before]) => stamp(path) !== before);
}

/** The folders to watch for them. For a file whose folder does not exist yet, that is the nearest one that does. */
export function foldersOf(files: NamedFiles): string[] {
  const nearest = (folder: string): string =>
    stamp(folder) || folder === dirname(folder) ? folder : nearest(dirname(folder));
  return Array.from(new Set(files.keys().map(dirname)), nearest);
}
