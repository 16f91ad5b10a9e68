import { CommandError } from "@refrakt/transform/command";
import { gitText } from "@refrakt/transform/git";
import { messageOf } from "@refrakt/transform/text";
import { existsSync } from "@std/fs";
import { basename, dirname, join, resolve } from "@std/path";
import { disk } from "../disk/file-system.ts";
import { isWithin, mayRead, realPath } from "../disk/paths.ts";
import { findRoot } from "../project/find.ts";

/** Where a write to a path would land. Unlike `realPath`, it follows a link to something that is not there yet. */
function destinationOf(path: string, hops = 0): string {
  if (dirname(path) === path || !mayRead(path)) return path;
  const parent = mayRead(dirname(path)) ? destinationOf(dirname(path), hops) : dirname(path);
  const here = join(parent, basename(path));
  let target: string;
  try {
    target = Deno.readLinkSync(here);
  } catch {
    return here;
  }
  if (hops > 40) throw new CommandError("INVALID_ARGUMENTS", `${path} is a loop of links.`);
  try {
    return Deno.realPathSync(here);
  } catch {
    return destinationOf(resolve(parent, target), hops + 1);
  }
}

/** The project's folder in each worktree of its repository. */
async function worktreesOf(root: string): Promise<string[]> {
  const [list = "", prefix = ""] = await Promise.all([
    gitText(disk.git, root, ["worktree", "list", "--porcelain"]),
    gitText(disk.git, root, ["rev-parse", "--show-prefix"]),
  ]).catch((error) => {
    const hint = `Without git, other worktrees cannot be found. ${messageOf(error)}`;
    throw new CommandError("PATH_OUTSIDE_PROJECT", `That path is outside ${root}.`, { hint });
  });
  return Array.from(list.matchAll(/^worktree (.+)$/gm), ([, path]) => destinationOf(resolve(path, prefix.trim())));
}

/** Where the plan commands look when the server runs in a subfolder: `plan` in each folder above, within the repository. */
function plansAbove(folder: string): string[] {
  const parent = dirname(folder);
  if (parent === folder || !mayRead(parent) || existsSync(join(folder, ".git"))) return [];
  return [join(parent, "plan"), ...plansAbove(parent)].filter((path) => existsSync(path));
}

/** A `resolvePath` that refuses what lies outside the project, its plan and its git worktrees, even by way of a link. */
export function confinedTo(cwd: string): (path: string) => Promise<string> {
  return async (path) => {
    const root = realPath(findRoot(cwd));
    const absolute = resolve(cwd, path);
    const destination = destinationOf(absolute);
    const holds = (folder: string): boolean => isWithin(destination, folder);
    if (holds(root) || plansAbove(root).some(holds) || (await worktreesOf(root)).some(holds)) return absolute;
    throw new CommandError("PATH_OUTSIDE_PROJECT", `${path} is outside the project.`, {
      hint: `Give a path inside ${root} or one of its git worktrees.`,
    });
  };
}
