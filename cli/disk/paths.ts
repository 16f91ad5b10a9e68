import { basename, dirname, isAbsolute, join, relative, SEPARATOR } from "@std/path";

/** Whether a path is a folder itself, or anything below it. Both are absolute. */
export function isWithin(path: string, folder: string): boolean {
  const way = relative(folder, path);
  return way !== ".." && !way.startsWith(`..${SEPARATOR}`) && !isAbsolute(way);
}

/** A path as a user would type it: relative if it is below `cwd`. */
export function shownPath(path: string, cwd: string): string {
  return isWithin(path, cwd) ? relative(cwd, path) || "." : path;
}

/** A path with its links followed, as far as it exists. */
export function realPath(path: string): string {
  try {
    return Deno.realPathSync(path);
  } catch (error) {
    if (!(error instanceof Deno.errors.NotFound) || dirname(path) === path) throw error;
    return join(realPath(dirname(path)), basename(path));
  }
}

/** The way from one folder to a path, with forward slashes on every system. */
export function relativePath(from: string, to: string): string {
  return relative(from, to).replaceAll(SEPARATOR, "/");
}

/** Whether Deno would let us read a path without asking. */
export function mayRead(path: string): boolean {
  return Deno.permissions.querySync({ name: "read", path }).state === "granted";
}
