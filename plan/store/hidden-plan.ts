import { CommandError } from "@refrakt/transform/command";
import { resolve } from "@std/path";
import { git } from "./git.ts";

/** Scoped permissions hide the folders above the current one, and git can still tell that one of them has a plan. */
export async function refuseHiddenPlan(cwd: string): Promise<void> {
  // Without git, the command goes on to say that it finds no plan, or that it starts one.
  const way = (await git(cwd, ["rev-parse", "--show-cdup"]).catch(() => undefined))?.trim() ?? "";
  for (let up = "../"; up.length <= way.length; up += "../") {
    const search = ["grep", "--untracked", "--quiet", "-e", '"plan"', "--", `${up}refrakt.config.json`];
    const hasPlan = await git(cwd, ["ls-files", "--cached", "--others", "--exclude-standard", "--", `${up}plan/`]);
    if (!hasPlan && await git(cwd, search) === undefined) continue;
    const root = resolve(cwd, up);
    throw new CommandError("PERMISSION_NEEDED", `The plan is in ${root}, which Deno may not read from this folder.`, {
      hint: `Run the command in ${root}, or give Deno --allow-read and --allow-write for that folder.`,
    });
  }
}
