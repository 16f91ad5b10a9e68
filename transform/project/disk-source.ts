import { isMarkdownPath } from "../load/paths.ts";
import type { Commit, FileDates, Source } from "../load/source.ts";
import type { FileSystem } from "./file-system.ts";
import { readAllCommits, readAllDates } from "./git-history.ts";
import { locateFile, type SiteFolders } from "./locate-file.ts";
import type { SiteSpec } from "./locate-site.ts";
import { gitFault } from "./repository.ts";

/** A larger file, such as a video, is streamed. */
const LARGEST_READ = 2 ** 20;

/**
 * A site as a source. Its files are dated by their commits, and else by their times on disk. `onRead` is told of each
 * path that content names in the project, for a watcher.
 */
export function diskSource(
  disk: FileSystem,
  site: SiteFolders & Partial<Pick<SiteSpec, "config">>,
  paths: readonly string[],
  onRead?: (path: string) => void,
): Source {
  const { contentDir, config: { planDir = "" } = {} } = site;
  const folders = ["", ...planDir.startsWith("../") ? [`${planDir}/`] : []].map((prefix) => (
    { prefix, path: disk.join(contentDir, prefix) }
  ));
  let history: Promise<Map<string, FileDates> | undefined> | undefined;
  let commits: Promise<Commit[] | undefined> | undefined;
  let doubt: Promise<string | undefined> | undefined;
  // Without git a site still builds, and its dates say why they are in doubt.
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
      history ??= readAllDates(disk.git, folders).catch(unavailable);
      const committed = (await history)?.get(path);
      if (committed) return committed;
      const { birthtime, mtime } = disk.stat(disk.join(contentDir, path)) ?? {};
      // A copy of a file may keep the date of its last change, and so be born after that.
      const created = birthtime && mtime && birthtime < mtime ? birthtime : mtime;
      const fault = await (doubt ??= gitFault(disk, contentDir));
      return {
        created: created?.toISOString().slice(0, 10),
        modified: mtime?.toISOString().slice(0, 10),
        ...fault && { doubt: `${fault}. So pages are dated by their files' times, and have no history.` },
      };
    },
    async commits() {
      commits ??= readAllCommits(disk.git, folders).catch(unavailable);
      return await commits ?? [];
    },
  };
}
