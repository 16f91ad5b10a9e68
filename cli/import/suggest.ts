import type { CommandContext } from "@refrakt/transform/command";
import { existsSync } from "@std/fs";
import { dirname, join, resolve } from "@std/path";
import { mayRead, shownPath } from "../disk/paths.ts";
import { projectIn, TOOLS } from "./detect.ts";

/** Says that `import` exists, if a folder is another tool's project or the content folder of one. */
export function suggestImport(dir: string | undefined, { cwd, notify }: Pick<CommandContext, "cwd" | "notify">): void {
  const folder = resolve(cwd, dir ?? ".");
  const near = [folder, dirname(folder)].filter((each) => mayRead(each) && existsSync(each, { isDirectory: true }));
  if (near[0] !== folder || near.some((each) => existsSync(join(each, "refrakt.config.json")))) return;
  const found = near.toReversed().map((each) => projectIn(each)).find(Boolean);
  if (!found) return;
  notify(
    `note: This is a ${TOOLS[found.tool].title} project, and Refrakt does not read its navigation or its syntax.\n` +
      `  hint: "refrakt import ${shownPath(found.root, cwd)} --out new-site" converts it.`,
  );
}
