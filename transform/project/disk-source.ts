import { isMarkdownPath } from "../load/paths.ts";
import type { Commit, FileDates, Source } from "../load/source.ts";
import type { FileSystem } from "./file-system.ts";
import { readCommits, readDates } from "./git-history.ts";
import { locateFile, type SiteFolders } from "./locate-file.ts";

/** A larger file, such as a video, is streamed. */
const LARGEST_READ = 2 ** 20;

/**
 * A site as a source. Its files are dated by their commits, and else by their times on disk. `onRead` is told of each
 * path that content names in the project, for a watcher.
 */
export function diskSource(
  disk: FileSystem,
  site: SiteFolders,
  paths: readonly string[],
  onRead?: (path: string) => void,
): Source {
  const { contentDir } = site;
  let history: Promise<Map<string, FileDates> | undefined> | undefined;
  let commits: Promise<Commit[] | undefined> | undefined;
  // Without git, a site still builds.
  const unavailable = (): undefined => undefined;

  function open(path: string): Response {
    const size = isMarkdownPath(path) ? 0 : disk.stat(path)?.size ?? 0;
    if (size <= LARGEST_READ) return new Response(disk.read(path));
    return new Response(disk.stream(path), { headers: { "content-length": String(size) } });
  }

  return {
    base: disk.toFileUrl(disk.join(contentDir, "/")),
    paths,
    fetch: (url) => Promise.try(() => open(disk.fromFileUrl(url))),
    locate: (path) => locateFile(disk, site, path, onRead),
    async dates(path) {
      history ??= readDates(disk.git, contentDir).catch(unavailable);
      const committed = (await history)?.get(path);
      if (committed) return committed;
      const { birthtime, mtime } = disk.stat(disk.join(contentDir, path)) ?? {};
      // A copy of a file may keep the date of its last change, and so be born after that.
      const created = birthtime && mtime && birthtime < mtime ? birthtime : mtime;
      return { created: created?.toISOString().slice(0, 10), modified: mtime?.toISOString().slice(0, 10) };
    },
    async commits() {
      commits ??= readCommits(disk.git, contentDir).catch(unavailable);
      return await commits ?? [];
    },
  };
}
