import type { CommandContext } from "@refrakt/transform/command";
import { existsSync } from "@std/fs";
import { dirname, join } from "@std/path";
import { gitEntryOver } from "../store/folder.ts";
import { git } from "../store/git.ts";
import { findRepository } from "../store/repository.ts";

export const DRIVER = "merge=refrakt-plan";
const SETTING = "merge.refrakt-plan.driver";

/** What the plan's `.gitattributes` says. */
export const GIT_ATTRIBUTES =
  `# Merges an item's attributes one by one. Git needs "refrakt plan init" to be run once in each clone.
*.md ${DRIVER}
*.mdoc ${DRIVER}
`;

/** Puts the merge driver in the repository's own config, and says whether that changed. */
export async function installMergeDriver(folder: string, context: CommandContext): Promise<boolean> {
  const repository = await findRepository(folder, context, "the merge driver is not set up");
  if (!repository) return false;
  const shellWord = (word: string): string => `'${word.replaceAll("'", `'"'"'`)}'`;
  // Asked from the git folder, the launcher has whole paths, which hold in every worktree.
  const refrakt = `PATH="$PATH":${shellWord(dirname(Deno.execPath()))} ${await context.launcher(repository.shared)}`;
  // Git's own merge always follows. If Refrakt has moved or fails, a conflict still gets its markers.
  const driver = `${refrakt.replaceAll("%", "%%")} plan merge %O %A %B; ` +
    "git merge-file --marker-size=%L -L ours -L base -L theirs %A %O %B || exit 1";
  const present = (await git(folder, ["config", SETTING]))?.trim();
  if (present === driver || (present && !present.includes(" plan merge %O"))) return false;
  if (await git(folder, ["config", "--local", SETTING, driver]) !== undefined) return true;
  context.notify(`warning: Git cannot write to ${repository.shared}, so the merge driver is not set up.`);
  return false;
}

/** A clone gets `.gitattributes` and not the config, and git then merges by lines without a word. */
export async function checkMergeDriver(folder: string, context: CommandContext): Promise<void> {
  const path = join(folder, ".gitattributes");
  if (!existsSync(path) || !Deno.readTextFileSync(path).includes(DRIVER) || !gitEntryOver(folder).path) return;
  // Where git cannot be run, the setting cannot be known.
  if (await git(folder, ["config", SETTING]).catch(() => "unknown")) return;
  context.notify('note: This clone lacks the merge driver for plan files. Run "refrakt plan init" to set it up.');
}
