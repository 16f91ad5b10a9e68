// The files that content names by a path from the project's folder. None is listed: each is found when it is asked for.
import type { SiteConfig } from "../config/types.ts";
import { looksGarbled } from "../text/decode.ts";
import { lookup } from "../text/names.ts";
import { didYouMean } from "../text/suggest.ts";
import { folderOf, joinPath } from "../tree/url.ts";
import type { Reader } from "./source.ts";

/** Why a file cannot be used, for its author. */
export interface FileFault {
  /** A whole sentence, which names the file. */
  fault: string;
  /** What would mend it. */
  hint?: string;
}

/** A file of the project. */
export interface ProjectFile {
  /** Its path from the project's folder, or from the content folder for the page itself and files beside it. */
  path: string;
  /** Its path from the content folder, which is how diagnostics name it. */
  file: string;
}

/** A file of the project, read. */
export interface ProjectText extends ProjectFile {
  /** With `\n` line ends. */
  text: string;
  /** Set if its bytes are damaged, or are probably in a code page that we do not read. */
  garbled?: FileFault;
}

type Settings = Pick<SiteConfig, "fileRoots" | "security">;

/** The start of a path that names one of `fileRoots`. One letter is a Windows drive. */
export const FILE_ROOT = /^([\w-]{2,}):(?!\/\/)/;

/** A path with a name in it that starts with a dot, as `..` does too. */
const HIDDEN = /(^|\/)\./;

const FROM_PROJECT = "Write the path from the folder that has refrakt.config.json.";

function refused(written: string, refusal: string, hint?: string): FileFault {
  return { fault: `The file "${written}" ${refusal}.`, hint };
}

/** A path as an author wrote it, as a plain path from the project's folder. */
function settle(written: string, { fileRoots = {} }: Settings): string | FileFault {
  const [prefix = "", name] = FILE_ROOT.exec(written) ?? [];
  const root = name ? lookup(fileRoots, name)?.replaceAll("\\", "/") : "";
  if (root === undefined) {
    const names = Object.keys(fileRoots);
    const hint = didYouMean(name, names) ??
      `Add it to "fileRoots" in the config, which has: ${names.join(", ") || "none"}.`;
    return { fault: `There is no file root "${name}".`, hint };
  }
  const rest = written.slice(prefix.length).replaceAll("\\", "/");
  const leaves = (path: string): boolean => /^(\/|\w+:)/.test(path) || /^\.\.(\/|$)/.test(joinPath(path));
  if (leaves(root)) return refused(written, "is outside the project", `Move the file root "${name}" into it.`);
  if (leaves(rest)) {
    return name
      ? refused(written, "is outside its file root")
      : refused(written, "is outside the project", FROM_PROJECT);
  }
  const path = joinPath(root, rest);
  return HIDDEN.test(path) ? refused(written, "is hidden", "A name that starts with a dot is never read.") : path;
}

/** Finds a file by its path from the project's folder, or from one of `fileRoots`, as in `shared:terms.md`. */
export function findProjectFile(reader: Reader, settings: Settings, written: string): ProjectFile | FileFault {
  const path = settle(written, settings);
  if (typeof path !== "string") return path;
  const found = reader.locate(path);
  if (settings.security === "strict" && !FILE_ROOT.test(written) && !("file" in found && found.listed)) {
    return refused(written, "is not in the content folder", 'Strict security reads only that and the "fileRoots".');
  }
  if ("file" in found) return { path, file: found.file };
  return refused(written, found.refusal, found.hint ?? (FILE_ROOT.test(written) ? undefined : FROM_PROJECT));
}

/** Reads a file that `page` names: the page itself by `$file.path`, a file of the project, or else one beside the page. */
export async function readProjectFile(
  reader: Reader,
  settings: Settings,
  written: string,
  page: string,
): Promise<ProjectText | FileFault> {
  const inContent = async (file: string): Promise<ProjectText | undefined> => {
    const text = HIDDEN.test(file) ? undefined : await reader.text(file);
    return text === undefined ? undefined : { path: file, file, text };
  };
  const own = written === page && await inContent(page);
  if (own) return own;
  const found = findProjectFile(reader, settings, written);
  if ("fault" in found) {
    const beside = !/^[/\\]/.test(written) && await inContent(joinPath(folderOf(page), written.replaceAll("\\", "/")));
    return beside ? checked(reader, written, beside) : found;
  }
  const text = await reader.projectText(found.path);
  return text === undefined ? refused(written, "cannot be read") : checked(reader, written, { ...found, text });
}

async function checked(reader: Reader, written: string, read: ProjectText): Promise<ProjectText | FileFault> {
  if (read.text.includes("\0")) return refused(written, "is not text");
  const warning = looksGarbled(read.text) && await reader.checkEncoding(read.file);
  if (!warning) return read;
  return { ...read, garbled: refused(written, `has bytes that are not UTF-8, on line ${warning.line}`, warning.hint) };
}
