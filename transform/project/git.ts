import { CommandError } from "../text/command-error.ts";
import { decodeText } from "../text/decode.ts";
import { messageOf } from "../text/diagnostic.ts";

/**
 * Runs git in a folder, with some lines as its input. It gives nothing if git says no, as it does outside a repository.
 * If git cannot be run at all, it throws a `CommandError` with the code `GIT_UNAVAILABLE`.
 */
export type Git = (cwd: string, args: string[], lines?: string[]) => Promise<Uint8Array | undefined>;

/** Starts git in a host's own way, and gives its output if it succeeds. `env` is laid over the environment. */
export type SpawnGit = (
  options: { cwd: string; args: string[]; env: Record<string, string> },
  input: string,
) => Promise<Uint8Array | undefined>;

/** Settings of the user's that would change what we parse. */
const NEUTRAL = ["--literal-pathspecs", "-c", "log.showSignature=false", "-c", "log.follow=false"];

/** Makes a `Git` from a way to start it. */
export function createGit(spawn: SpawnGit): Git {
  let env: Record<string, string> = {};
  return async function git(cwd, args, lines = []): ReturnType<Git> {
    const tried = env;
    try {
      return await spawn({ cwd, args: [...NEUTRAL, ...args], env }, lines.map((line) => `${line}\n`).join(""));
    } catch (error) {
      // Deno starts no program under a scoped permission while such variables are set, and names them as it refuses.
      const named = messageOf(error).match(/\b(LD|DYLD)_\w+/gi)?.filter((name) => !(name in tried));
      if (!named?.length) throw new CommandError("GIT_UNAVAILABLE", `Cannot run git: ${messageOf(error)}`);
      env = { ...env, ...Object.fromEntries(named.map((name) => [name, ""])) };
      return git(cwd, args, lines);
    }
  };
}

/** Runs git, and gives its output as text. */
export async function gitText(git: Git, ...run: Parameters<Git>): Promise<string | undefined> {
  const output = await git(...run);
  return output && new TextDecoder().decode(output);
}

/** Stored files by hash, from one run of git. */
export async function readBlobs(git: Git, cwd: string, hashes: Iterable<string>): Promise<Map<string, Uint8Array>> {
  const blobs = new Map<string, Uint8Array>();
  const output = await git(cwd, ["cat-file", "--batch"], [...new Set(hashes)]) ?? new Uint8Array();
  let start = 0;
  for (let end = output.indexOf(10); end >= 0; end = output.indexOf(10, start)) {
    const [hash, type, size] = new TextDecoder().decode(output.subarray(start, end)).split(" ");
    start = end + 1;
    if (type === "blob") blobs.set(hash, output.subarray(start, start + Number(size)));
    if (size) start += Number(size) + 1;
  }
  return blobs;
}

/** The same, as text. */
export async function readBlobTexts(...read: Parameters<typeof readBlobs>): Promise<Map<string, string>> {
  return new Map(Array.from(await readBlobs(...read), ([hash, bytes]) => [hash, decodeText(bytes).text]));
}
