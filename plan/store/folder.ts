import { type CommandContext, CommandError } from "@refrakt/transform/command";
import { existsSync } from "@std/fs";
import { dirname, join, relative, resolve, SEPARATOR } from "@std/path";
import { lazyImport } from "../lazy-import.ts";
import { KINDS } from "../model/kinds.ts";

/** What tells a plan from a folder of source code that has the same name. */
const SIGNS = ["INSTRUCTIONS.md", ...Object.values(KINDS).flatMap(({ folder }) => [folder, folder.replace(/s$/, "")])];

/** Where the plan is, or would be: `--dir`, `REFRAKT_PLAN_DIR`, `plan.dir` in the config, then the nearest `plan`. */
export async function locatePlan(dir: string | undefined, context: CommandContext): Promise<string> {
  if (dir) return context.resolvePath(dir);
  const { folders, isHidden } = foldersUp(context.cwd);
  const named = context.env("REFRAKT_PLAN_DIR");
  if (named) {
    const found = folders.map((folder) => resolve(folder, named)).find((path) => mayRead(path) && isFolder(path));
    return context.resolvePath(found ?? named);
  }
  const configured = plainlyConfigured(folders);
  if (configured) return context.resolvePath(configured);
  const { root, config } = await context.project();
  if (config.plan?.dir) return context.resolvePath(resolve(root, config.plan.dir));

  const plans = folders.map((folder) => join(folder, "plan")).filter(isFolder);
  const isTrusted = (path: string): boolean =>
    [context.cwd, root].includes(dirname(path)) || existsSync(join(dirname(path), ".git"));
  const found = plans.find((path) => SIGNS.some((sign) => existsSync(join(path, sign)))) ?? plans.find(isTrusted);
  if (!found && isHidden) await (await lazyImport("store/hidden-plan.ts")).refuseHiddenPlan(context.cwd);
  return context.resolvePath(found ?? join(root, "plan"));
}

/** The folder that the nearest config names. Checking the whole config would be a fifth of the time of `next`. */
function plainlyConfigured(folders: string[]): string | undefined {
  const file = folders.map((folder) => join(folder, "refrakt.config.json")).find((path) => existsSync(path));
  try {
    const dir = file && JSON.parse(Deno.readTextFileSync(file)).plan?.dir;
    return dir && typeof dir === "string" ? resolve(dirname(file), dir) : undefined;
  } catch {
    // It has comments or a fault, which the host's reader deals with.
    return undefined;
  }
}

/** The plan folder, which must exist. */
export async function findPlan(dir: string | undefined, context: CommandContext): Promise<string> {
  const folder = await locatePlan(dir, context);
  if (isFolder(folder)) return folder;
  throw new CommandError("PLAN_DIR_MISSING", `There is no plan folder at ${folder}.`, {
    hint: 'Run "refrakt plan init" to make one, or name another with --dir.',
  });
}

/** A folder and those above it, up to the top of its worktree. `isHidden` says that permissions cut the way short. */
function foldersUp(start: string): { folders: string[]; isHidden: boolean } {
  const folders: string[] = [];
  for (let folder = start; mayRead(folder); folder = dirname(folder)) {
    folders.push(folder);
    if (folder === dirname(folder) || existsSync(join(folder, ".git"))) return { folders, isHidden: false };
  }
  return { folders, isHidden: true };
}

/** The `.git` at the top of a folder's worktree, as far as can be told without git. */
export function gitEntryOver(folder: string): { path?: string; isHidden: boolean } {
  const { folders, isHidden } = foldersUp(folder);
  const path = isHidden ? undefined : join(folders.at(-1)!, ".git");
  return { path: path && existsSync(path) ? path : undefined, isHidden };
}

export function isFolder(path: string): boolean {
  return existsSync(path, { isDirectory: true });
}

/** The way from a folder to a path, with forward slashes on every system. */
export function pathFrom(folder: string, path: string): string {
  return relative(folder, path).replaceAll(SEPARATOR, "/") || ".";
}

/** Whether Deno would let us read a path without asking. */
export function mayRead(path: string): boolean {
  return Deno.permissions.querySync({ name: "read", path }).state === "granted";
}
