import { type CommandContext, CommandError } from "@refrakt/transform/command";
import { ensureDir, existsSync } from "@std/fs";
import { dirname } from "@std/path";
import { realPath, shownPath } from "./paths.ts";

/** What became of a file that a command keeps up to date. */
export interface GeneratedFile {
  path: string;
  status: "written" | "current" | "stale" | "missing";
}

/** A file's text with its byte order mark, if it is there. One that would not be written back the same is refused. */
export async function readForRewrite(path: string): Promise<string | undefined> {
  if (!existsSync(path)) return undefined;
  if (!existsSync(path, { isFile: true })) throw new CommandError("INVALID_ARGUMENTS", `${path} is not a file.`);
  const bytes = await Deno.readFile(path);
  try {
    if (!bytes.includes(0)) return new TextDecoder("utf-8", { fatal: true, ignoreBOM: true }).decode(bytes);
  } catch {
    // Reported below.
  }
  throw new CommandError("FILE_ENCODING", `${path} is not UTF-8 text, so it is left as it is.`, {
    hint: "Save it as UTF-8.",
  });
}

/** Replaces a file in one step, so that a failure leaves the old one. A link is followed, and the mode is kept. */
export async function replaceFile(path: string, content: string | Uint8Array): Promise<void> {
  const target = realPath(path);
  const draft = `${target}.${crypto.randomUUID()}.tmp`;
  await ensureDir(dirname(target));
  try {
    await Deno.writeFile(draft, typeof content === "string" ? new TextEncoder().encode(content) : content, {
      mode: existsSync(target) ? Deno.statSync(target).mode ?? undefined : undefined,
    });
    await Deno.rename(draft, target);
  } finally {
    await Deno.remove(draft).catch(() => {});
  }
}

/** Writes a file from its old text, or with `check` only says whether that would change it. */
export async function generateFile(
  path: string,
  generate: (old: string | undefined) => string,
  { check, cwd }: { check?: boolean } & Pick<CommandContext, "cwd">,
): Promise<GeneratedFile> {
  const old = await readForRewrite(path);
  const text = generate(old);
  const shown = shownPath(path, cwd);
  // Git may have changed the line endings.
  if (text.replaceAll("\r\n", "\n") === old?.replaceAll("\r\n", "\n")) return { path: shown, status: "current" };
  if (check) return { path: shown, status: old === undefined ? "missing" : "stale" };
  await replaceFile(path, text);
  return { path: shown, status: "written" };
}
