import { CommandError } from "@refrakt/transform/command";
import { existsSync } from "@std/fs";
import { dirname, join } from "@std/path";
import { isTaken } from "../../disk/new-file.ts";
import { isWithin } from "../../disk/paths.ts";
import type { NewProject } from "./new-project.ts";

/** Throws unless a folder is new or empty. `shown` is its name as it was typed. */
export function requireEmpty(out: string, shown: string): void {
  const isFolder = existsSync(out, { isDirectory: true });
  if (isFolder ? [...Deno.readDirSync(out)].length === 0 : !isTaken(out)) return;
  throw new CommandError("OUTPUT_NOT_EMPTY", `${shown} ${isFolder ? "is not empty" : "is a file"}.`, {
    hint: "Give --out a folder that is empty or does not exist yet.",
  });
}

/** Writes a project into an empty folder, and then does what needs its files. A failure leaves the folder empty. */
export async function writeProject({ files }: NewProject, out: string, finish: () => Promise<void>): Promise<void> {
  const isNew = !isTaken(out);
  Deno.mkdirSync(out, { recursive: true });
  try {
    for (const [name, content] of files) {
      const path = join(out, name);
      if (!isWithin(path, out)) {
        throw new CommandError("INVALID_CONFIG", `The project names a path outside itself: ${name}`);
      }
      Deno.mkdirSync(dirname(path), { recursive: true });
      if (typeof content === "string") Deno.writeTextFileSync(path, content);
      else {
        // A copy would keep the source's mode, which may be read-only.
        using source = Deno.openSync(content.copyOf);
        await Deno.writeFile(path, source.readable);
      }
    }
    await finish();
  } catch (error) {
    for (const { name } of Deno.readDirSync(out)) Deno.removeSync(join(out, name), { recursive: true });
    if (isNew) Deno.removeSync(out);
    throw error;
  }
}
