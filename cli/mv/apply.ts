import { CommandError } from "@refrakt/transform/command";
import { decodeReversibly } from "@refrakt/transform/text";
import { ensureDir } from "@std/fs";
import { dirname, join } from "@std/path";
import { replaceFile } from "../disk/generated-file.ts";
import { applyEdits } from "../markup/edits.ts";
import type { MovePlan } from "./plan.ts";

/** Moves files or folders and makes the plan's edits. If any step fails, those before it are undone. */
export async function applyMove(
  contentDir: string,
  moves: { from: string; to: string }[],
  plan: MovePlan,
): Promise<void> {
  const changes = [...plan.edits].map(([file, edits]) => {
    const old = Deno.readFileSync(join(contentDir, file));
    const { text, encode } = decodeReversibly(old);
    const bytes = encode(applyEdits(text, edits));
    if (bytes) return { path: join(contentDir, file), old, bytes };
    throw new CommandError("FILE_ENCODING", `The encoding of ${file} cannot hold the new name, so nothing was moved.`, {
      hint: "Save that file as UTF-8.",
      exitCode: 1,
    });
  });
  const undo: (() => Promise<void>)[] = [];
  try {
    for (const { path, old, bytes } of changes) {
      await replaceFile(path, bytes);
      undo.unshift(() => replaceFile(path, old));
    }
    for (const move of moves) {
      const [from, to] = [move.from, move.to].map((path) => join(contentDir, path));
      await ensureDir(dirname(to));
      await Deno.rename(from, to);
      undo.unshift(() => Deno.rename(to, from));
    }
  } catch (error) {
    for (const step of undo) await step();
    throw error;
  }
}
