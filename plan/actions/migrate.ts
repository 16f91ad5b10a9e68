import type { CommandContext } from "@refrakt/transform/command";
import { basename } from "@std/path";
import { findPlan } from "../store/folder.ts";
import { type Ids, readWithIds, withIds } from "../store/ids.ts";
import { moveFiles, obstacleTo } from "../store/move.ts";
import type { Plan } from "../store/read.ts";
import { idInName } from "../text/document.ts";
import { VALID_ID } from "./create.ts";
import { isMisnamed } from "./issues.ts";
import { planRenumbering, type Renumbering } from "./renumber.ts";

export interface MigrateInput {
  dir?: string;
  subcommand: "filenames" | "ids";
  apply?: boolean;
  dryRun?: boolean;
  git?: boolean;
}

export interface Migration extends Omit<Renumbering, "edits" | "newIds"> {
  applied: boolean;
  renamed: { from: string; to: string }[];
  /** The files that were written, by their absolute paths. */
  paths: string[];
}

/** Works out a migration, and with `apply` makes it. Links to a renamed file follow it. */
export async function migrate(input: MigrateInput, context: CommandContext): Promise<Migration> {
  const folder = await findPlan(input.dir, context);
  const applied = !!input.apply && !input.dryRun;

  async function run(plan: Plan, ids: Ids): Promise<Migration> {
    const { edits, newIds, ...found } = input.subcommand === "ids" ? await planRenumbering(plan, ids) : planNames(plan);
    const moves = new Map<string, string>();
    for (const [{ file }, { from, to }] of newIds) {
      const target = withId(file, from, to);
      const obstacle = obstacleTo(plan, file, target, moves);
      if (obstacle) found.skipped.push({ file, reason: `${obstacle}, so it keeps its name` });
      else moves.set(file, target);
    }
    const renamed = [...moves].map(([from, to]) => ({ from, to }));
    if (!applied) return { applied, renamed, ...found, paths: [] };

    const paths = await moveFiles(plan, moves, context, { edits, withGit: input.git });
    return { applied, renamed, ...found, paths };
  }
  return applied ? withIds(folder, context, run) : run(...await readWithIds(folder, context));
}

function planNames({ items }: Plan): Renumbering {
  const misnamed = items.filter(isMisnamed);
  return {
    renumbered: [],
    references: [],
    undecided: [],
    skipped: misnamed.filter(({ id }) => !VALID_ID.test(id))
      .map(({ id, document }) => ({ file: document.file, reason: `"${id}" cannot be part of a file's name` })),
    edits: new Map(),
    newIds: new Map(
      misnamed.filter(({ id }) => VALID_ID.test(id)).map(({ id, document }) => [document, { from: id, to: id }]),
    ),
  };
}

/** A file's path with an id at the start of its name, in place of any that was there. */
function withId(file: string, oldId: string, id: string): string {
  const name = basename(file);
  const old = idInName(file) ?? (name.toLowerCase().startsWith(`${oldId.toLowerCase()}-`) ? oldId : "");
  const rest = name.slice(old.length).replace(/^[-_ ]+/, "");
  return `${file.slice(0, -name.length)}${id}${rest[0] === "." ? "" : "-"}${rest}`;
}
