import type { CommandContext } from "@refrakt/transform/command";
import { decodeReversibly, MARKDOWN } from "@refrakt/transform/text";
import { existsSync } from "@std/fs";
import { basename, dirname, join } from "@std/path";
import { type PlanDocument, readDocument } from "../text/document.ts";
import { applyEdits, type Edit } from "../text/edits.ts";
import { moveLinks } from "../text/links.ts";
import { holds } from "../text/scan.ts";
import { mayRead, pathFrom } from "./folder.ts";
import { git } from "./git.ts";
import type { Plan } from "./read.ts";
import { findRepository } from "./repository.ts";
import { prepareRewrite, type Write } from "./write.ts";

/** Files' new paths in the plan folder, by their old ones. */
export type Moves = ReadonlyMap<string, string>;

/** Why a file cannot move, if it cannot. */
export function obstacleTo({ folder, documents }: Plan, file: string, to: string, moves: Moves): string | undefined {
  if (existsSync(join(folder, to)) || [...moves.values()].includes(to)) return `${to} exists`;
  const conflicted = documents.find((document) =>
    document.conflict !== undefined && (document.file === file || document.text.includes(basename(file)))
  );
  if (conflicted) return `${conflicted.file} has a merge conflict`;
  if (dirname(file) !== dirname(to) && Deno.lstatSync(join(folder, file)).isSymlink) return "it is a symbolic link";
}

/** Moves files, and mends the links to and from them. It gives the absolute paths of all that changed. */
export async function moveFiles(
  plan: Plan,
  moves: Moves,
  context: CommandContext,
  { edits, withGit }: { edits?: Map<PlanDocument, Edit[]>; withGit?: boolean } = {},
): Promise<string[]> {
  const { folder } = plan;
  const writes = new Map<string, Write>();
  for (const document of [...plan.documents, ...await linkingFromOutside(folder, moves, context)]) {
    const { file, text, conflict } = document;
    const links = linkEdits(document, folder, moves);
    const others = edits?.get(document)?.filter(({ start }) => !links.some((link) => holds(link, start))) ?? [];
    const edited = applyEdits(text, [...links, ...others]);
    if (edited === text) continue;
    if (conflict === undefined) writes.set(file, await prepareRewrite(join(folder, file), text, edited));
    else context.notify(`warning: ${join(folder, file)} has a merge conflict, so its links were not mended.`);
  }
  for (const write of writes.values()) await write();
  for (const [from, to] of moves) {
    await Deno.mkdir(dirname(join(folder, to)), { recursive: true });
    const isMoved = withGit && await git(folder, ["mv", "--", from, to]).catch(() => undefined) !== undefined;
    if (withGit && !isMoved) context.notify(`note: git could not move ${from}, so it was only renamed.`);
    if (!isMoved) await Deno.rename(join(folder, from), join(folder, to));
  }
  return [...new Set([...writes.keys(), ...moves.keys()])].map((file) => join(folder, moves.get(file) ?? file));
}

function linkEdits(document: PlanDocument, folder: string, moves: Moves): Edit[] {
  const [before, after] = [document.file, moves.get(document.file) ?? document.file].map((file) =>
    dirname(join(folder, file))
  );
  return moveLinks(document, (written) => {
    const moved = moves.get(pathFrom(folder, join(before, written)));
    const target = moved ? join(folder, moved) : join(before, written);
    if (join(after, written) === target) return undefined;
    const way = pathFrom(after, target) + (written.endsWith("/") ? "/" : "");
    return written.startsWith("./") && way[0] !== "." ? `./${way}` : way;
  });
}

/** The repository's other Markdown files that name a file which moves. */
async function linkingFromOutside(folder: string, moves: Moves, context: CommandContext): Promise<PlanDocument[]> {
  const repository = moves.size && await findRepository(folder, context, "links from outside the plan are not mended");
  if (!repository) return [];
  const names = [...moves.keys()].map((file) => basename(file));
  const found = await git(repository.top, ["grep", "--untracked", "-l", "-z", "-F", "-f", "-"], names) ?? "";
  const documents: PlanDocument[] = [];
  for (const name of found.split("\0").filter((name) => MARKDOWN.test(name) && !name.startsWith(repository.prefix))) {
    const path = join(folder, "../".repeat(repository.prefix.split("/").length - 1), name);
    if (mayRead(path) && await context.resolvePath(path).catch(() => false)) {
      documents.push(readDocument(pathFrom(folder, path), decodeReversibly(await Deno.readFile(path)).text));
    } else context.notify(`warning: ${path} may link to a file that moved, and is out of this command's reach.`);
  }
  return documents;
}
