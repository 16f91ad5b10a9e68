// Lets an agent that has no other way to the disk read and write a site's pages.
import { type CommandContext, CommandError } from "@refrakt/transform/command";
import { decodeReversibly, decodeText } from "@refrakt/transform/text";
import { existsSync } from "@std/fs";
import { createHash } from "node:crypto";
import { createFile } from "../disk/new-file.ts";
import { realPath } from "../disk/paths.ts";
import { checkSubject, type PageInput, subjectOf, type Verdict } from "./pages.ts";

export interface SaveInput extends PageInput {
  file: string;
  source: string;
  version?: string;
}

function versionOf(bytes: Uint8Array): string {
  return createHash("sha256").update(bytes).digest("hex").slice(0, 12);
}

/** A page's text, and the version that a save must name to replace it. */
export async function readPage(input: PageInput, context: CommandContext): Promise<object> {
  const { path, shown } = await subjectOf(input, context);
  const bytes = Deno.readFileSync(path!);
  return { file: shown, version: versionOf(bytes), source: decodeText(bytes).text };
}

/** Checks a text as a page of its site, and saves it if it passes and the file is still as the caller last saw it. */
export async function savePage(
  input: SaveInput,
  context: CommandContext,
): Promise<Verdict & { file: string; saved: boolean; version?: string }> {
  const subject = await subjectOf(input, context);
  const { site, inSite, shown: file, text } = subject;
  if (!inSite || inSite.split("/").some((name) => name[0] === "." || name === "node_modules")) {
    const hint = site ? `Give a path in ${site.contentDir}.` : "This project has no site.";
    throw new CommandError("INVALID_ARGUMENTS", `${file} would not be part of the site.`, { hint });
  }
  const path = realPath(subject.path!);
  readSeen(path, file, input.version);
  const verdict = await checkSubject(subject, context, input.strict);
  if (!verdict.ok) return { file, saved: false, ...verdict };

  // Checking takes time. From this second look to the write, no other call can run.
  const old = readSeen(path, file, input.version);
  if (old) replaceFile(path, old, text);
  else if (!createFile(path, text)) throw changed(`${file} exists.`);
  return { file, saved: true, version: versionOf(Deno.readFileSync(path)), ...verdict };
}

/** The file's bytes, if it exists. The refusal does not give the version away, since that would be to overwrite unseen. */
function readSeen(path: string, file: string, version: string | undefined): Uint8Array | undefined {
  const bytes = existsSync(path) ? Deno.readFileSync(path) : undefined;
  if ((bytes && versionOf(bytes)) === version) return bytes;
  if (!bytes) throw changed(`${file} has been deleted or moved.`, "To make it anew, save it without a version.");
  throw changed(version ? `${file} has changed since that version.` : `${file} exists.`);
}

function changed(message: string, hint = "Get it with refrakt_read, and save with the version that gives."): Error {
  return new CommandError("FILE_CHANGED", `${message} Nothing was saved.`, { hint });
}

/** Replaces a file in one step. It keeps its permissions, its line ends, and its encoding if that can hold the text. */
function replaceFile(path: string, old: Uint8Array, source: string): void {
  const { text, encode } = decodeReversibly(old);
  const { mode } = Deno.statSync(path);
  if (mode && !(mode & 0o222)) throw new CommandError("READ_ONLY", `${path} is read-only.`);
  const edited = /^[^\n]*\r\n/.test(text) && !source.includes("\r") ? source.replaceAll("\n", "\r\n") : source;
  const temporary = path.replace(/[^\\/]*$/, `.${crypto.randomUUID()}.tmp`);
  try {
    Deno.writeFileSync(temporary, encode(edited) ?? new TextEncoder().encode(edited), { mode: mode ?? undefined });
    Deno.renameSync(temporary, path);
  } finally {
    if (existsSync(temporary)) Deno.removeSync(temporary);
  }
}
