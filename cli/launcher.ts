import { join } from "@std/path";
import { isTaken } from "./disk/new-file.ts";
import { isWithin, relativePath } from "./disk/paths.ts";
import { ownFolder, scopedPermissions } from "./permissions.ts";
import { VERSION } from "./version.ts";

/** The script that unpacks a project's own copy of Refrakt, and where it puts it. */
export const UNPACK_SCRIPT = "vendor/refrakt.js";
export const UNPACKED = ".refrakt/vendor";

/** A word for a shell, or for a task, that stands for itself. */
export function quoted(word: string): string {
  return /^[\w@^=:,./-]+$/.test(word) ? word : `'${word.replaceAll("'", `'"'"'`)}'`;
}

/** The command line that runs Refrakt from a project's folder: its own copy, or else the one that is running now. */
export function launcher(root: string): string {
  if (isTaken(join(root, UNPACK_SCRIPT))) return packedLauncher();
  const own = ownFolder();
  if (!own) return denoRun([...scopedPermissions(), `jsr:@refrakt/cli@^${VERSION}`]);
  const path = isWithin(own, root) ? `./${relativePath(root, own)}` : own;
  return denoRun([...scopedPermissions(path), ...entryIn(path)]);
}

/** Whether a project needs a copy of its own, since the one that is running is on this machine alone. */
export function carriesCopy(root: string): boolean {
  const own = ownFolder();
  return own !== undefined && (!isWithin(own, root) || isWithin(own, join(root, UNPACKED)));
}

/** The command line that unpacks a project's own copy and runs it. */
export function packedLauncher(): string {
  const unpack = denoRun(["--no-config", "--allow-read=.", "--allow-write=.", UNPACK_SCRIPT]);
  return `${unpack} && ${denoRun([...scopedPermissions(), ...entryIn(UNPACKED)])}`;
}

function denoRun(args: string[]): string {
  return ["deno", "run", ...args].map(quoted).join(" ");
}

function entryIn(folder: string): string[] {
  // The project's packages belong in a lock file of its own, not in Refrakt's.
  return ["--lock=.refrakt/deno.lock", "--config", `${folder}/deno.json`, `${folder}/cli/main.ts`];
}
