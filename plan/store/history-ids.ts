import { MARKDOWN } from "@refrakt/transform/text";
import { idInName, idsIn, readDocument } from "../text/document.ts";
import { git, gitLines, readBlobs } from "./git.ts";
import type { Repository } from "./repository.ts";

const TIPS = ["--branches", "--remotes"];

/** The ids on every branch, and those that any branch once had. Each version of a file is read once. */
export async function idsInHistory(repository: Repository): Promise<string[]> {
  const versions = (await Promise.all([presentFiles(repository), pastFiles(repository)])).flat();
  const files = new Map(versions.filter(([, file]) => MARKDOWN.test(file)));
  return [...await readBlobs(repository.folder, files.keys())].flatMap(([hash, text]) =>
    idsIn(readDocument(files.get(hash)!, text))
  );
}

type Version = [hash: string, file: string];

async function presentFiles({ folder, prefix }: Repository): Promise<Version[]> {
  const tips = await gitLines(folder, ["rev-parse", ...TIPS]);
  const plans = tips.map((tip) => `${tip}:${prefix.replace(/\/$/, "")}`);
  const trees = (await gitLines(folder, ["cat-file", "--batch-check"], plans))
    .flatMap((line) => /^(\w+) tree /.exec(line)?.[1] ?? []);
  const objects = await gitLines(folder, ["rev-list", "--objects", "--stdin"], trees);
  return objects.map((line) => line.split(/ (.*)/, 2) as Version);
}

/** Deleted files, and the older versions of those that may have lost one item of several. */
async function pastFiles({ folder }: Repository): Promise<Version[]> {
  const flags = "--full-history --diff-filter=DM --raw --no-abbrev --no-renames --relative --format= -z".split(" ");
  const log = await git(folder, ["log", ...flags, ...TIPS, "--ignore-missing", "HEAD", "--", "."]) ?? "";
  return [...log.matchAll(/:\d+ \d+ (\w+) \w+ (\w)\0([^\0]+)/g)]
    .flatMap(([, hash, change, file]): Version[] => change === "D" || !idInName(file) ? [[hash, file]] : []);
}
