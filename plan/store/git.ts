import type { Commit } from "@refrakt/transform";
import * as history from "@refrakt/transform/git";

/** Whether Deno would let us run git without asking. */
export function mayRunGit(): boolean {
  return Deno.permissions.querySync({ name: "run", command: "git" }).state === "granted";
}

const run = history.createGit(async (options, input) => {
  if (!mayRunGit()) throw new Error("Deno needs the flag --allow-run=git");
  const child = new Deno.Command("git", { ...options, stdin: "piped", stdout: "piped", stderr: "null" }).spawn();
  const sending = new Blob([input]).stream().pipeTo(child.stdin).catch(() => {});
  const [{ success, stdout }] = await Promise.all([child.output(), sending]);
  return success ? stdout : undefined;
});

/** Runs git with some lines as its input. It gives nothing if git says no, and throws if git cannot be run. */
export function git(cwd: string, args: string[], lines: string[] = []): Promise<string | undefined> {
  return history.gitText(run, cwd, args, lines);
}

/** The same, as the lines of its output. */
export async function gitLines(...command: Parameters<typeof git>): Promise<string[]> {
  return (await git(...command))?.split("\n").filter(Boolean) ?? [];
}

/** The texts of stored files, by hash, from one run of git. */
export function readBlobs(cwd: string, hashes: Iterable<string>): Promise<Map<string, string>> {
  return history.readBlobTexts(run, cwd, hashes);
}

/** The commits to a folder's Markdown, newest first. Gives nothing outside a repository. */
export function readCommits(folder: string): Promise<Commit[] | undefined> {
  return history.readCommits(run, folder);
}
