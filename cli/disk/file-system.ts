import { createGit } from "@refrakt/transform/git";
import type { FileSystem } from "@refrakt/transform/project";
import * as paths from "@std/path";
import { mayRead } from "./paths.ts";

/** The disk, through Deno. */
export const disk: FileSystem = {
  ...paths,
  mayRead,
  stat(path) {
    try {
      return Deno.statSync(path);
    } catch (error) {
      if (error instanceof Deno.errors.NotFound || error instanceof Deno.errors.NotADirectory) return undefined;
      throw error;
    }
  },
  list: (folder) => [...Deno.readDirSync(folder)],
  realPath: (path) => Deno.realPathSync(path),
  read: (path) => Deno.readFileSync(path),
  stream: (path) => Deno.openSync(path).readable,
  writeFolder(folder, files, date) {
    const draft = `${folder}.${crypto.randomUUID()}`;
    Deno.mkdirSync(draft, { recursive: true });
    for (const [name, bytes] of files) {
      const path = paths.join(draft, name);
      Deno.mkdirSync(paths.dirname(path), { recursive: true });
      Deno.writeFileSync(path, bytes);
      Deno.utimeSync(path, date, date);
    }
    if (disk.stat(folder)) Deno.removeSync(draft, { recursive: true });
    else Deno.renameSync(draft, folder);
  },
  git: createGit(async (options, input) => {
    if (Deno.permissions.querySync({ name: "run", command: "git" }).state !== "granted") {
      throw new Error("Deno needs the flag --allow-run=git");
    }
    const child = new Deno.Command("git", { ...options, stdin: "piped", stdout: "piped", stderr: "null" }).spawn();
    const sending = new Blob([input]).stream().pipeTo(child.stdin).catch(() => {});
    const [{ success, stdout }] = await Promise.all([child.output(), sending]);
    return success ? stdout : undefined;
  }),
};
