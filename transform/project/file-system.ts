import type { Git } from "./git.ts";

/** What a path is. Links are followed. */
export interface FileInfo {
  isFile: boolean;
  isDirectory: boolean;
  size: number;
  birthtime: Date | null;
  mtime: Date | null;
}

/** One name in a folder. Links are not followed. */
export interface FolderEntry {
  name: string;
  isFile: boolean;
  isDirectory: boolean;
  isSymlink: boolean;
}

/** The system's paths, as `@std/path` names them. */
export interface Paths {
  SEPARATOR: string;
  join(first: string, ...others: string[]): string;
  resolve(...paths: string[]): string;
  relative(from: string, to: string): string;
  dirname(path: string): string;
  basename(path: string): string;
  isAbsolute(path: string): boolean;
  toFileUrl(path: string): URL;
  fromFileUrl(url: URL): string;
}

/** All that loading a project needs of a disk. The CLI has one for Deno, and the adapters one for Node. */
export interface FileSystem extends Paths {
  /** Whether the process has the permission to read a path. Without it, the other methods throw. */
  mayRead(path: string): boolean;
  /** Gives nothing for a path that does not exist. */
  stat(path: string): FileInfo | undefined;
  list(folder: string): FolderEntry[];
  realPath(path: string): string;
  /** Waiting on a small local file costs more than reading it, so this does not wait. */
  read(path: string): Uint8Array<ArrayBuffer>;
  stream(path: string): ReadableStream<Uint8Array>;
  /** Makes a folder of files, all with one date. It appears whole, even if another process makes it too. */
  writeFolder(folder: string, files: ReadonlyMap<string, Uint8Array>, date: Date): void;
  git: Git;
}

/** The way from a folder to a path, with forward slashes on every system. */
export function wayFrom({ relative, SEPARATOR }: Paths, folder: string, path: string): string {
  return relative(folder, path).replaceAll(SEPARATOR, "/");
}

/** Whether a path is a folder itself, or anything below it. Both are absolute. */
export function isInside(paths: Paths, path: string, folder: string): boolean {
  const way = wayFrom(paths, folder, path);
  return !/^\.\.(\/|$)/.test(way) && !paths.isAbsolute(way);
}

/** Whether a path is a folder itself, or is below it with nothing hidden on the way. */
export function isVisibleIn(paths: Paths, path: string, folder: string): boolean {
  return isInside(paths, path, folder) && !/(^|\/)\./.test(wayFrom(paths, folder, path));
}

/** A path as a user would type it: relative if it is below `cwd`. */
export function shownPath(paths: Paths, path: string, cwd: string): string {
  return isInside(paths, path, cwd) ? paths.relative(cwd, path) || "." : path;
}
