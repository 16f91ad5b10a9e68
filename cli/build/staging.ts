// A build writes into a hidden folder, which then takes the output's place. Until then the last output is untouched.
import { CommandError } from "@refrakt/transform/command";
import { OUTPUT_MARK } from "@refrakt/transform/project";
import { existsSync } from "@std/fs";
import { basename, dirname, join } from "@std/path";
import { isWithin, realPath } from "../disk/paths.ts";

/** A folder being built. */
export interface Staging {
  path: string;
  /** Where the output that it replaced is, from the commit until it is disposed of. */
  old: string;
  /** Makes it the output. */
  commit(): void;
  /** Removes what is left: the last output after a commit, and the new one otherwise. */
  dispose(): Promise<void>;
}

/** Moves a folder with a head start to a path, and says whether it did. */
type Fill = (path: string) => boolean;

/** What a user keeps in an output folder across builds, such as the repository of a pages branch. */
const KEPT = ".git";
const WORK = ".refrakt-work-";

const namesIn = (folder: string): string[] => Array.from(Deno.readDirSync(folder), ({ name }) => name);

/** Refuses an output folder whose replacement would destroy something. `inputs` are the folders that a site is read from. */
export function checkOutput(out: string, inputs: string[]): void {
  const refuse = (problem: string): never => {
    throw new CommandError("OUTPUT_REFUSED", `Will not build into ${out}: ${problem}.`, {
      hint: "Name a new or empty folder with --out.",
    });
  };
  if (inputs.some((input) => isWithin(realPath(input), out))) refuse("it holds the site's own files");
  if (!existsSync(out)) return;
  if (!existsSync(out, { isDirectory: true })) refuse("it is a file");
  const names = namesIn(out).filter((name) =>
    ![KEPT, ".DS_Store", "lost+found"].includes(name) && !name.startsWith(WORK)
  );
  if (names.length && !names.includes(OUTPUT_MARK)) refuse("it is not empty, and Refrakt did not make it");
}

/** Starts a build of `out`, and clears up after builds of it that were killed. */
export function stage(out: string, cwd: string, fill: Fill = () => false): Staging {
  if (!canReplace(out, cwd)) return begin(out, false, fill);
  try {
    return begin(out, true, fill);
  } catch (error) {
    // The system may let us write the output and not its parent, as with /var/www/html.
    if (error instanceof Deno.errors.PermissionDenied) return begin(out, false, fill);
    throw error;
  }
}

function begin(out: string, movable: boolean, fill: Fill): Staging {
  const parent = movable ? dirname(out) : out;
  const prefix = `${WORK}${basename(out)}-`;
  Deno.mkdirSync(parent, { recursive: true });
  for (const name of namesIn(parent)) {
    if (name.startsWith(prefix) && name.length === prefix.length + 8) clearIfAbandoned(join(parent, name), out);
  }

  const work = join(parent, prefix + crypto.randomUUID().slice(0, 8));
  const path = join(work, "new");
  const old = join(work, "old");
  Deno.mkdirSync(work);
  let lock: Deno.FsFile | undefined;
  async function dispose(): Promise<void> {
    recover(work, out);
    // The lock is held to the end, so that no other build starts to clear the same folder.
    for (const made of [path, old]) if (existsSync(made)) await Deno.remove(made, { recursive: true });
    lock?.close();
    Deno.removeSync(work, { recursive: true });
  }
  try {
    // The system frees this lock when the process ends, however it ends.
    lock = Deno.openSync(join(work, "lock"), { create: true, write: true });
    lock.lockSync(true);
    if (!fill(path)) Deno.mkdirSync(path);
    Deno.writeTextFileSync(join(path, OUTPUT_MARK), "Refrakt made this folder, and replaces it on each build.\n");
  } catch (error) {
    lock?.close();
    Deno.removeSync(work, { recursive: true });
    throw error;
  }
  return { path, old, commit: () => movable ? swapFolder(path, out, old) : swapContents(path, out, old), dispose };
}

/** A mount point, the current folder, and a folder whose parent may not be written cannot be renamed. */
function canReplace(out: string, cwd: string): boolean {
  if (Deno.permissions.querySync({ name: "write", path: dirname(out) }).state !== "granted") return false;
  return !existsSync(out) ||
    (Deno.statSync(out).dev === Deno.statSync(dirname(out)).dev && !isWithin(realPath(cwd), out));
}

function swapFolder(fresh: string, out: string, old: string): void {
  for (let attempt = 0;; attempt++) {
    try {
      if (existsSync(out)) Deno.renameSync(out, old);
      if (existsSync(join(old, KEPT))) Deno.renameSync(join(old, KEPT), join(fresh, KEPT));
      return Deno.renameSync(fresh, out);
    } catch (error) {
      // Another build of the same output got there between the two steps.
      if (attempt === 5) throw error;
      if (existsSync(out) && existsSync(old)) Deno.removeSync(old, { recursive: true });
    }
  }
}

function swapContents(fresh: string, out: string, old: string): void {
  Deno.mkdirSync(old);
  for (const name of namesIn(out)) {
    if (![KEPT, OUTPUT_MARK, "lost+found"].includes(name) && !name.startsWith(WORK)) {
      Deno.renameSync(join(out, name), join(old, name));
    }
  }
  for (const name of namesIn(fresh)) Deno.renameSync(join(fresh, name), join(out, name));
}

/** Puts the last output back, if a build stopped between moving it away and moving the new one in. */
function recover(work: string, out: string): void {
  if (!existsSync(out) && existsSync(join(work, "old"))) Deno.renameSync(join(work, "old"), out);
  if (existsSync(join(work, "new", KEPT))) Deno.renameSync(join(work, "new", KEPT), join(out, KEPT));
}

function clearIfAbandoned(work: string, out: string): void {
  try {
    // A build takes its lock before it makes anything else, so a folder with only the lock may be starting up.
    if (namesIn(work).length < 2 && Date.now() - Deno.statSync(work).mtime!.getTime() < 60_000) return;
    using lock = Deno.openSync(join(work, "lock"), { create: true, write: true });
    if (!lock.tryLockSync(true)) return;
    recover(work, out);
    Deno.removeSync(work, { recursive: true });
  } catch {
    // Another build is clearing it.
  }
}
