import { type CommandContext, CommandError } from "@refrakt/transform/command";
import { isMarkdownPath } from "@refrakt/transform/stages";
import { existsSync } from "@std/fs";
import { basename, dirname, join } from "@std/path";
import { replaceFile } from "../disk/generated-file.ts";
import { createFile, isTaken } from "../disk/new-file.ts";
import { isWithin, realPath, shownPath } from "../disk/paths.ts";
import { permissionNeeded } from "../failures.ts";

/** How a command line says where pages go. */
export interface TargetChoice {
  output?: string;
  outputDir?: string;
  force?: boolean;
}

/** Where pages go. */
export interface Target {
  /** An absolute path. Without it, the page is printed. */
  folder?: string;
  /** The name of the one page. Without it, the model names its files. */
  file?: string;
  force?: boolean;
}

/** Settles the target before the model is asked, so that no reply is paid for and then has nowhere to go. */
export async function chooseTarget(
  { output, outputDir, force }: TargetChoice,
  context: CommandContext,
): Promise<Target> {
  const usage = (message: string, hint: string): CommandError =>
    new CommandError("INVALID_ARGUMENTS", message, { hint });
  const which = "Use -o with a file for one page, or -d with a folder for several.";
  if (output !== undefined && outputDir !== undefined) throw usage("Give --output or --output-dir, not both.", which);
  const named = output ?? outputDir;
  if (named === undefined) return { file: "new-page.md" };
  if (!named) throw usage("The output has no name.", which);

  const path = await context.resolvePath(named);
  const shown = shownPath(path, context.cwd);
  if (output && (/[\\/]$/.test(output) || isTaken(path) && existsSync(path, { isDirectory: true }))) {
    throw usage(`${shown} is a folder.`, which);
  }
  if (output && isTaken(path) && !force) {
    throw new CommandError("FILE_EXISTS", `${shown} exists.`, { hint: "Name another file, or add --force." });
  }
  const folder = output ? dirname(path) : path;
  if (!canBeFolder(folder)) throw usage(`${shownPath(folder, context.cwd)} is not a folder.`, which);
  if (Deno.permissions.querySync({ name: "write", path: folder }).state !== "granted") {
    throw permissionNeeded("write", folder);
  }
  return { folder: realPath(folder), file: output && basename(path), force };
}

function canBeFolder(path: string): boolean {
  return isTaken(path) ? existsSync(path, { isDirectory: true }) : canBeFolder(dirname(path));
}

/** Why a file that the model named may not be written, if so. `others` will be. */
export function refusalOf(name: string, { folder, file, force }: Target, others: string[]): string | undefined {
  if (!folder || file) return undefined;
  const outside = "This path leads outside the folder.";
  if (/^\/|^\w:|(^|\/)\.\.(\/|$)/.test(name)) return outside;
  if (name.split("/").some((part) => !part || part[0] === "." || part.length > 80 || /[\p{Cc}:*?"<>|]/u.test(part))) {
    return "This is not a plain file name.";
  }
  if (!isMarkdownPath(name)) return "Only Markdown files are written.";
  const path = join(folder, name);
  const clashes = others.some((other) => name.startsWith(`${other}/`) || other.startsWith(`${name}/`));
  if (clashes || !canBeFolder(dirname(path))) return "A part of this path is not a folder.";
  if (!isWithin(realPath(path), folder)) return outside;
  if (isTaken(path) && !(force && existsSync(path, { isFile: true }))) {
    return "This file exists, and may not be replaced.";
  }
}

/** Writes a page. Gives false if the file has appeared since it was looked for. */
export async function save(path: string, text: string, { force }: Target): Promise<boolean> {
  if (!force) return createFile(path, text);
  await replaceFile(path, text);
  return true;
}
