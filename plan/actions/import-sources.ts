import { type CommandContext, CommandError } from "@refrakt/transform/command";
import { decodeText, encodingWarning, MARKDOWN } from "@refrakt/transform/text";
import { existsSync } from "@std/fs";
import { join } from "@std/path";
import { isFolder } from "../store/folder.ts";
import { listFolder } from "../store/read.ts";

/** A decoder for a code page that the user names. */
export function decoderOf(encoding: string): TextDecoder {
  try {
    return new TextDecoder(encoding, { fatal: true });
  } catch {
    const hint = "Name one such as windows-1250, windows-1251, shift_jis or gbk.";
    throw new CommandError("INVALID_ARGUMENTS", `There is no encoding "${encoding}".`, { hint });
  }
}

/** A file does not say which code page it is in. Only Western text is guessed at, and the user is told. */
export function decodeSource(bytes: Uint8Array, decoder: TextDecoder | undefined): { text: string; note?: string } {
  const { text, encoding } = decodeText(bytes);
  if (text.includes("\0")) throw new Error("it is not text");
  const isGarbled = encodingWarning(bytes, "") !== undefined;
  if (!isGarbled && encoding !== "windows-1252") return { text };
  if (decoder) return { text: decoder.decode(bytes) };
  // In other code pages, letters have the places of these signs: Polish `było` would read as `by³o`.
  if (isGarbled || /[\x81\x8d\x8f\x90\x9d]|\p{L}[¡-©«¬®-±³¶-¹»-¿×÷]\p{L}/u.test(text)) {
    throw new Error("it is not UTF-8, so name its code page with --encoding");
  }
  const letters = [...new Set(text.match(/[^\0-\x7f]/g))].slice(0, 12).join(" ");
  return { text, note: `It was read as Windows-1252, which gave ${letters}. If that is wrong, use --encoding.` };
}

/** The Markdown files that some paths name. */
export async function listSources(
  paths: string[],
  context: CommandContext,
  skip: (path: string, reason: string) => void,
): Promise<Set<string>> {
  const sources = new Set<string>();
  for (const written of paths) {
    const path = await context.resolvePath(written);
    if (!existsSync(path)) throw new CommandError("NOT_FOUND", `There is no file or folder ${written}.`);
    if (!isFolder(path)) sources.add(path);
    else {
      const { files, unreadable } = await listFolder(path, context);
      for (const { file, reason } of unreadable) skip(join(path, file), reason);
      for (const file of files) {
        if (MARKDOWN.test(file)) sources.add(join(path, file));
        else skip(join(path, file), "it is not Markdown");
      }
    }
  }
  return sources;
}
