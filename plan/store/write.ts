import { CommandError } from "@refrakt/transform/command";
import { decodeReversibly } from "@refrakt/transform/text";
import { basename, dirname, join } from "@std/path";

/** Writers hold the plan's lock, so one name will do, and the next write clears what a killed one left. */
const TEMPORARY = ".refrakt-plan.tmp";

/** A change to a file, ready to be made. */
export type Write = () => Promise<void>;

/** Writes a file so that a reader, or a crash, finds either all the old bytes or all the new. */
export async function writeWhole(path: string, content: string | Uint8Array, mode?: number | null): Promise<void> {
  const temporary = join(dirname(path), TEMPORARY);
  const clear = (): Promise<void> => Deno.remove(temporary).catch(() => {});
  const bytes = typeof content === "string" ? new TextEncoder().encode(content) : content;
  await Deno.mkdir(dirname(path), { recursive: true });
  await clear();
  try {
    {
      using file = await Deno.open(temporary, { write: true, createNew: true });
      for (let done = 0; done < bytes.length;) done += await file.write(bytes.subarray(done));
      await file.syncData();
    }
    if (mode && Deno.build.os !== "windows") await Deno.chmod(temporary, mode & 0o7777);
    await Deno.rename(temporary, path);
  } catch (error) {
    await clear();
    throw error;
  }
}

/**
 * Gets ready to replace a file's text, keeping its encoding, its permissions and any link to it. What can be refused is
 * refused here, so that a change to several files fails before the first is written.
 */
export async function prepareRewrite(path: string, before: string, after: string): Promise<Write> {
  const refuse = (code: string, why: string, hint: string): CommandError =>
    new CommandError(code, `${basename(path)} was not changed: ${why}.`, { hint, exitCode: 1 });
  const real = (await Deno.lstat(path)).isSymlink ? await Deno.realPath(path) : path;
  const [bytes, { mode }] = await Promise.all([Deno.readFile(real), Deno.stat(real)]);
  if (mode && !(mode & 0o222)) throw refuse("READ_ONLY", "it is read-only", "Make it writable.");

  const { text, encode } = decodeReversibly(bytes);
  if (text !== before) throw refuse("FILE_CHANGED", "another program is writing to it", "Run the command again.");
  const same = encode(text);
  const edited = encode(after);
  if (!edited || same?.length !== bytes.length || same.some((byte, index) => byte !== bytes[index])) {
    throw refuse("ENCODING", "its encoding cannot hold the new text", "Save it as UTF-8.");
  }
  return () => writeWhole(real, edited, mode);
}
