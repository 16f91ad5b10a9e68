import { isWithin, relativePath } from "./disk/paths.ts";
import { ownFolder, scopedPermissions } from "./permissions.ts";
import { VERSION } from "./version.ts";

/** A word for a shell, or for a task, that stands for itself. */
export function quoted(word: string): string {
  return /^[\w@^=:,./-]+$/.test(word) ? word : `'${word.replaceAll("'", `'"'"'`)}'`;
}

/** The command line that runs the copy of Refrakt that is running now, from a project's folder. */
export function launcher(root: string): string {
  return ["deno", "run", ...denoArguments(root)].map(quoted).join(" ");
}

function denoArguments(root: string): string[] {
  const own = ownFolder();
  if (!own) return [...scopedPermissions(), `jsr:@refrakt/cli@^${VERSION}`];
  const path = isWithin(own, root) ? `./${relativePath(root, own)}` : own;
  // The project's packages belong in a lock file of its own, not in Refrakt's.
  const config = ["--lock=.refrakt/deno.lock", "--config", `${path}/deno.json`];
  return [...scopedPermissions(path), ...config, `${path}/cli/main.ts`];
}
