/** For each file of an output folder: the fingerprint of its content, and its stamp when that was written. */
export type Stamps = Record<string, [content: string, stamp: string]>;

/** Changes whenever a file is written to or replaced. */
export function stampOf(path: string): string {
  const { size, mtime, ino } = Deno.statSync(path);
  return `${size}:${mtime?.getTime()}:${ino}`;
}

/** Like `stampOf`, but it also changes when a tool puts back a file's old date. Making a link changes it too. */
export function sourceStampOf(path: string): string {
  const { size, mtime, ctime, ino } = Deno.statSync(path);
  return `${size}:${mtime?.getTime()}:${ctime?.getTime()}:${ino}`;
}

/** Some file systems keep dates only to this many milliseconds. */
const COARSEST_CLOCK = 2000;

/** A source's stamp, unless it is missing, or so new that a further edit could leave the stamp as it is. */
export function settledStampOf(path: string): string | undefined {
  try {
    const { size, mtime, ctime, ino } = Deno.statSync(path);
    const changed = (ctime ?? mtime)?.getTime() ?? Infinity;
    const precision = changed % 1000 ? 20 : COARSEST_CLOCK;
    return changed + precision < Date.now() ? `${size}:${mtime?.getTime()}:${changed}:${ino}` : undefined;
  } catch {
    return undefined;
  }
}
