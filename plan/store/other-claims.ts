import type { CommandContext } from "@refrakt/transform/command";
import { join } from "@std/path";
import { lazyImport } from "../lazy-import.ts";
import type { Claim, Claims } from "./claims.ts";
import { gitEntryOver, isFolder } from "./folder.ts";

/** The claims of other worktrees. Starting git takes long, so it is not asked where there plainly are none. */
export async function otherClaims(folder: string, context: CommandContext): Promise<Claims> {
  const { path, isHidden } = gitEntryOver(folder);
  const isAlone = path ? isFolder(path) && !isFolder(join(path, "worktrees")) : !isHidden;
  return isAlone ? new Map() : (await lazyImport("store/claims.ts")).readClaims(folder, context);
}

/** The claim on an item, if there is one. */
export function claimOn({ id }: { id: string }, claims: Claims): Claim | undefined {
  return claims.get(id.toLowerCase());
}
