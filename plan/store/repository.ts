import type { CommandContext } from "@refrakt/transform/command";
import { fingerprint, messageOf } from "@refrakt/transform/text";
import { resolve } from "@std/path";
import { gitEntryOver } from "./folder.ts";
import { git, gitLines } from "./git.ts";

/** The git repository that holds a plan. */
export interface Repository {
  /** The plan folder. */
  folder: string;
  /** The top of this worktree. */
  top: string;
  /** This worktree's git folder. */
  own: string;
  /** The git folder that all worktrees share. */
  shared: string;
  /** The plan's path in a worktree. */
  prefix: string;
}

/** The repository that holds a folder. If there may be one that git cannot show us, the user is told what is `lost`. */
export async function findRepository(
  folder: string,
  { notify }: Pick<CommandContext, "notify">,
  lost: string,
): Promise<Repository | undefined> {
  try {
    const asked = ["--show-toplevel", "--absolute-git-dir", "--git-common-dir", "--show-prefix"];
    const [top, own, shared, prefix] = (await git(folder, ["rev-parse", ...asked]))?.split("\n") ?? [];
    if (shared) return { folder, top, own, prefix, shared: resolve(await Deno.realPath(folder), shared) };
    if (gitEntryOver(folder).path) {
      notify(`warning: Git refuses to read this repository, so ${lost}. Run "git status" to see why.`);
    }
  } catch (error) {
    const { path, isHidden } = gitEntryOver(folder);
    if (path || isHidden) notify(`warning: ${messageOf(error).replace(/\.$/, "")}. Without it, ${lost}.`);
  }
}

/** The repository's worktrees. One whose folder was deleted is listed until git prunes it. */
export async function listWorktrees({ folder }: Repository): Promise<{ path: string; isGone: boolean }[]> {
  const entries = (await git(folder, ["worktree", "list", "--porcelain"]))?.split("\n\n").filter(Boolean) ?? [];
  return entries.map((entry) => ({ path: /^worktree (.*)/.exec(entry)![1], isGone: /^prunable/m.test(entry) }));
}

/**
 * The name of a ref that holds a list for all worktrees. Git keeps it and not a file, since scoped permissions let a
 * linked worktree run git, but not touch the shared folder. A plain push or fetch leaves it behind.
 */
function refOf({ prefix }: Repository, name: string): string {
  return `refs/refrakt/${name}-${fingerprint(prefix)}`;
}

/** A list that all worktrees share, with the hash that it is stored under. */
export async function readShared<Entry>(
  repository: Repository,
  name: string,
): Promise<{ hash: string; entries: Entry[] }> {
  const [head = "", json] = await gitLines(repository.folder, ["cat-file", "--batch"], [refOf(repository, name)]);
  const hash = /^(\w+) blob /.exec(head)?.[1];
  return hash ? { hash, entries: JSON.parse(json) } : { hash: "", entries: [] };
}

/** Stores a line of text in git, and gives its hash. */
export async function storeText({ folder }: Repository, text: string): Promise<string | undefined> {
  return (await gitLines(folder, ["hash-object", "-w", "--stdin"], [text]))[0];
}

/**
 * Changes a shared list in one step: if another process got there first, `change` is asked again. It gives false if git
 * cannot write, as where the git folder is read-only.
 */
export async function changeShared<Entry>(
  repository: Repository,
  name: string,
  change: (entries: Entry[]) => Entry[] | Promise<Entry[]>,
): Promise<boolean> {
  let refused: string | undefined;
  while (true) {
    const { hash, entries } = await readShared<Entry>(repository, name);
    if (hash === refused) return false;
    const json = JSON.stringify(await change(entries));
    if (json === JSON.stringify(entries)) return true;
    const stored = await storeText(repository, json);
    const swap = ["-c", "core.filesRefLockTimeout=5000", "update-ref", refOf(repository, name), stored ?? "", hash];
    if (stored && await git(repository.folder, swap) !== undefined) return true;
    refused = hash;
  }
}
