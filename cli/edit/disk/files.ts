import { CommandError } from "@refrakt/transform/command";
import { decodeReversibly } from "@refrakt/transform/text";
import { existsSync } from "@std/fs";
import { extname, resolve } from "@std/path";
import { createHash } from "node:crypto";
import { replaceFile } from "../../disk/generated-file.ts";
import { isTaken } from "../../disk/new-file.ts";
import { relativePath } from "../../disk/paths.ts";
import { withPlainLineEnds } from "../../markup/edits.ts";
import { move } from "../../mv/mod.ts";
import type { Api, Stored } from "../protocol.ts";
import { withChanges } from "./changes.ts";
import { type ContentFolder, isPicturePath, refusal } from "./content-folder.ts";

type Input<Name extends keyof Api> = Parameters<Api[Name]>[0];

const versionOf = (bytes: Uint8Array): string => createHash("sha256").update(bytes).digest("hex");
const bytesAt = (path: string): Uint8Array | undefined => existsSync(path) ? Deno.readFileSync(path) : undefined;

/** A Markdown file, if it is there. */
export function readPage(folder: ContentFolder, file: string): Stored | undefined {
  const bytes = bytesAt(folder.page(file));
  return bytes && { text: withPlainLineEnds(decodeReversibly(bytes).text), version: versionOf(bytes) };
}

/** Writes the bytes that differ, in the file's own encoding, unless it has changed since it was read. */
export async function savePage(
  folder: ContentFolder,
  { file, text, version, asUtf8 }: Input<"save">,
): Promise<ReturnType<Api["save"]>> {
  const path = folder.page(file);
  const old = bytesAt(path);
  if ((old && versionOf(old)) !== version) return "conflict";
  // Replacing a file needs only leave to write its folder.
  if (old && !((Deno.statSync(path).mode ?? 0o200) & 0o222)) throw refusal(`${file} is read-only.`);
  const stored = decodeReversibly(old ?? new Uint8Array());
  const edited = withChanges(stored.text, withPlainLineEnds(text));
  const bytes = asUtf8 ? new TextEncoder().encode(edited) : stored.encode(edited);
  if (!bytes) {
    throw new CommandError("FILE_ENCODING", `${file} is in an old encoding, which cannot hold all that you typed.`);
  }
  if (versionOf(bytes) !== version) await replaceFile(path, bytes);
  return { version: versionOf(bytes) };
}

/** Makes a page, and never in place of another. */
export async function createPage(folder: ContentFolder, { file, text, numbered }: Input<"create">): Promise<string> {
  const name = numbered ? freeName(folder, file) : file;
  if (isTaken(folder.page(name))) throw refusal(`${name} exists already.`);
  await replaceFile(folder.page(name), text);
  return name;
}

/** Saves a picture under the first name that is free, or gives the name that the same picture has already. */
export async function addPicture(folder: ContentFolder, { file, base64 }: Input<"addPicture">): Promise<string> {
  const bytes = Uint8Array.fromBase64(base64);
  const there = bytesAt(folder.picture(file));
  if (there && versionOf(there) === versionOf(bytes)) return file;
  const name = freeName(folder, file);
  await replaceFile(folder.picture(name), bytes);
  return name;
}

function freeName(folder: ContentFolder, file: string): string {
  const ending = extname(file);
  let name = file;
  for (let count = 2; isTaken(folder.place(name)); count++) name = `${file.slice(0, -ending.length)}-${count}${ending}`;
  return name;
}

/** Moves a page, a picture or a folder as `refrakt mv` does. */
export async function rename(
  folder: ContentFolder,
  { from, to, redirect }: Input<"rename">,
): Promise<ReturnType<Api["rename"]>> {
  const source = folder.movable(from);
  const isFolder = existsSync(source, { isDirectory: true });
  const named = extname(to) || existsSync(folder.place(to), { isDirectory: true }) ? to : to + extname(from);
  const target = isFolder || !extname(named)
    ? folder.place(to)
    : folder[isPicturePath(from) ? "picture" : "page"](named);
  const cwd = folder.root;
  const resolvePath = (path: string): Promise<string> => Promise.resolve(resolve(cwd, path));
  const { moved, links, notes } = await move({ from: source, to: target, redirect }, { cwd, resolvePath });
  const inContent = (shown: string): string => relativePath(folder.path, resolve(cwd, shown));
  return { moved: Object.fromEntries(moved.map(({ from, to }) => [inContent(from), inContent(to)])), links, notes };
}
