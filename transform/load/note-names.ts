// Notes name one another by file name, wherever the file is, as in `[[Tea notes]]`.
import { MARKDOWN } from "../text/names.ts";
import { folderOf, joinPath } from "../tree/url.ts";
import { copiedPath, isPagePath } from "./paths.ts";

/** Finds the page or file that a name means in the file `from`. No name means `from` itself. */
export type NameFinder = (name: string, from: string) => string | undefined;

/** Letter case does not count, and a space, a hyphen and an underscore are alike. */
function loosely(path: string): string {
  return withoutEnding(path).toLowerCase().replace(/[\s_-]+/g, "-");
}

function withoutEnding(path: string): string {
  return path.normalize("NFC").replace(MARKDOWN, "");
}

function lastPart(path: string): string {
  return path.slice(path.lastIndexOf("/") + 1);
}

function sharedFolders(a: string, b: string): number {
  const others = folderOf(b).split("/");
  const folders = folderOf(a).split("/");
  const differs = folders.findIndex((folder, depth) => folder !== others[depth]);
  return differs < 0 ? folders.length : differs;
}

/** Of several files with one name, the one that is spelt the same wins, then the nearest, then the least deep. */
export function createNameFinder(paths: readonly string[]): NameFinder {
  const entries = paths.filter((path) => isPagePath(path) || copiedPath(path)).flatMap((path) => {
    const key = loosely(path);
    const headsFolder = /\/(_?index|readme)$/.test(key) && isPagePath(path);
    return [{ path, key }, ...headsFolder ? [{ path, key: folderOf(key) }] : []];
  });
  const byName = Map.groupBy(entries, ({ key }) => lastPart(key));

  return (name, from) => {
    if (!name) return isPagePath(from) ? from : undefined;
    const isRelative = /^\.\.?\//.test(name);
    const wanted = joinPath(isRelative ? folderOf(from) : "", name);
    const key = loosely(wanted);
    const isWhole = isRelative || name[0] === "/";
    const spelling = `/${withoutEnding(wanted)}`;
    const ranks = (path: string): number[] => [
      Number(`/${withoutEnding(path)}`.endsWith(spelling)),
      Number(name.includes("/") && loosely(path) === key),
      sharedFolders(path, from),
      -path.split("/").length,
    ];
    const ranked = (byName.get(lastPart(key)) ?? [])
      .filter((entry) => entry.key === key || (!isWhole && entry.key.endsWith(`/${key}`)))
      .map(({ path }) => ({ path, ranks: ranks(path) }));
    ranked.sort((a, b) => b.ranks.map((rank, at) => rank - a.ranks[at]).find(Boolean) ?? (a.path < b.path ? -1 : 1));
    return ranked[0]?.path;
  };
}
