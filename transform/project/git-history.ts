import { isMarkdownPath } from "../load/paths.ts";
import type { Commit, FileDates } from "../load/source.ts";
import { type Git, gitText, readBlobTexts } from "./git.ts";

const LOG = "log --date-order --root --raw --no-abbrev --no-renames --no-color --relative -z".split(" ");
const CHANGED_FILE = /:\d+ \d+ (\w+) (\w+) \w\0([^\0]+)/g;
/** The hosts whose URLs for a commit are known. A user name or token before the host is left behind. */
const REMOTE = /(?:^|[@/])(github\.com|gitlab\.com|codeberg\.org)[:/]([\w./-]+?)(?:\.git)?\/?\s*$/;

/** The commits to a folder's Markdown, newest first. Gives nothing outside a repository. */
export async function readCommits(git: Git, folder: string): Promise<Commit[] | undefined> {
  const [shallow, remote = "", log = ""] = await Promise.all([
    gitText(git, folder, ["rev-parse", "--is-shallow-repository"]),
    gitText(git, folder, ["config", "remote.origin.url"]),
    gitText(git, folder, [...LOG, "--format=%x00%x00%H%n%P%n%aI%n%aN%n%s%n", "--", "."]),
  ]);
  if (shallow === undefined) return undefined;

  const [, host, repository] = REMOTE.exec(remote) ?? [];
  const commits = log.split(/\0\0(?=[\da-f]{40})/).slice(1).flatMap((entry) => {
    const [hash, parents, date, author, message] = entry.split("\n", 5);
    // Where a shallow clone is cut off, every file only seems to be new.
    if (!parents && shallow.trim() === "true") return [];
    const files = Array.from(entry.matchAll(CHANGED_FILE), ([, before, after, path]) => ({ path, before, after }));
    const url = host && `https://${host}/${repository}/commit/${hash}`;
    return [{ hash, date, author, message, url, files: files.filter(({ path }) => isMarkdownPath(path)) }];
  });
  const hashes = commits.flatMap(({ files }) => files.flatMap(({ before, after }) => [before, after]));
  const texts = await readBlobTexts(git, folder, hashes);
  return commits.map((commit) => ({
    ...commit,
    files: commit.files.map(({ path, before, after }) => ({
      path,
      before: texts.get(before),
      after: texts.get(after),
    })),
  }));
}

/** The days of the first and the last commit to each file in a folder, by path from it. */
export async function readDates(git: Git, folder: string): Promise<Map<string, FileDates>> {
  const log = await gitText(git, folder, ["log", "--format=%x01%as", "--name-only", "--relative", "-z", "--", "."]);
  const dates = new Map<string, FileDates>();
  for (const commit of log?.split("\x01") ?? []) {
    const [day, ...files] = commit.split("\0").map((field) => field.replace(/^\n/, ""));
    for (const file of files) dates.set(file, { created: day, modified: dates.get(file)?.modified ?? day });
  }
  return dates;
}

/** A folder of a site, and what its files' paths start with there. */
interface Folder {
  path: string;
  prefix: string;
}

/** The dates of the files in several folders. */
export async function readAllDates(git: Git, folders: Folder[]): Promise<Map<string, FileDates>> {
  const found = await Promise.all(folders.map(({ path }) => readDates(git, path)));
  return new Map(found.flatMap((dates, at) => [...dates].map(([file, days]) => [folders[at].prefix + file, days])));
}

/** The commits to several folders, newest first. */
export async function readAllCommits(git: Git, folders: Folder[]): Promise<Commit[]> {
  const found = await Promise.all(folders.map(async ({ path }) => await readCommits(git, path) ?? []));
  if (folders.length === 1) return found[0];
  const all = found.flatMap((commits, at) =>
    commits.map((commit) => ({
      ...commit,
      files: commit.files.map((file) => ({ ...file, path: folders[at].prefix + file.path })),
    }))
  );
  return Array.from(Map.groupBy(all, ({ hash }) => hash).values(), (parts) => (
    { ...parts[0], files: parts.flatMap(({ files }) => files) }
  )).sort((a, b) => Date.parse(b.date) - Date.parse(a.date));
}
