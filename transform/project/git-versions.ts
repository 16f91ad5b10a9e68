import type { Version } from "../config/editions.ts";
import type { SiteConfig } from "../config/types.ts";
import { CommandError } from "../text/command-error.ts";
import type { Diagnostic } from "../text/diagnostic.ts";
import { type FileSystem, wayFrom } from "./file-system.ts";
import { gitText, readBlobs } from "./git.ts";
import type { SiteSpec } from "./locate-site.ts";

/** Plain files only: a link could lead anywhere, and a submodule has no content here. */
const TREE_ENTRY = /^100\d{3} blob (\w+)\t(.*)$/s;

/**
 * Gives each version that names a git ref a folder in `.refrakt/versions` under `cwd`, and makes that its `dir`. The
 * folder is named after the commit, so it is written once.
 */
export async function checkOutVersions(disk: FileSystem, site: SiteSpec, cwd: string): Promise<SiteSpec> {
  if (!site.config.versions?.some(({ ref }) => ref)) return site;
  const checkouts: string[] = [];
  const versions: Version[] = [];
  for (const version of site.config.versions) {
    const dir = version.ref ? wayFrom(disk, site.contentDir, await checkOut(disk, site, version, cwd)) : version.dir;
    if (version.ref) checkouts.push(dir!);
    versions.push({ ...version, dir });
  }
  return { ...site, checkouts, config: { ...site.config, versions } };
}

async function checkOut(
  disk: FileSystem,
  site: SiteSpec,
  { name, ref = "", dir }: Version,
  cwd: string,
): Promise<string> {
  const git = async (...args: string[]): Promise<string | undefined> =>
    (await gitText(disk.git, site.root, args))?.trim();
  const find = (revision: string): Promise<string | undefined> =>
    git("rev-parse", "--verify", "--quiet", "--end-of-options", revision);
  const refuse = (problem: string, hint: string): CommandError =>
    new CommandError("VERSION_NOT_FOUND", `The version "${name}" cannot be built: ${problem}.`, { hint });

  // A fresh clone has other branches only as the remote's.
  const commit = await find(`${ref}^{commit}`) ?? await find(`origin/${ref}^{commit}`);
  if (!commit) {
    const shallow = await git("rev-parse", "--is-shallow-repository");
    if (!shallow) {
      throw refuse("the project is not in a git repository", 'Give the version a "dir" in place of its "ref".');
    }
    if (shallow !== "true") {
      throw refuse(`git has no ref "${ref}"`, 'Check its spelling, or run "git fetch --tags origin".');
    }
    throw refuse(
      `this is a shallow clone, without the ref "${ref}"`,
      'Run "git fetch --unshallow --tags origin". In GitHub Actions, give actions/checkout "fetch-depth: 0".',
    );
  }
  const content = dir ?? wayFrom(disk, site.root, disk.realPath(site.contentDir));
  const tree = await find(`${commit}:./${content}`);
  if (!tree) {
    throw refuse(`at "${ref}" there was no folder ${content}`, 'Name the folder that had the content as its "dir".');
  }

  const folder = disk.join(cwd, ".refrakt", "versions", `${commit.slice(0, 10)}-${tree.slice(0, 10)}`);
  if (disk.stat(folder)) return folder;
  const entries = (await git("ls-tree", "-r", "-z", "--full-tree", tree))!.split("\0").flatMap((line) => {
    const [, hash, path] = TREE_ENTRY.exec(line) ?? [];
    return hash && !/(^|[\\/])\./.test(path) ? { hash, path } : [];
  });
  const blobs = await readBlobs(disk.git, site.root, entries.map(({ hash }) => hash));
  const date = new Date((await git("show", "--no-patch", "--format=%aI", commit))!);
  disk.writeFolder(folder, new Map(entries.map(({ hash, path }) => [path, blobs.get(hash)!])), date);
  return folder;
}

/** Replaces the notes about each version that comes from git with one that counts its faults. */
export function sumUpOldVersions(diagnostics: Diagnostic[], { versions = [] }: SiteConfig): Diagnostic[] {
  let kept = diagnostics;
  for (const { name, ref, dir } of versions.filter(({ ref }) => ref)) {
    const { own = [], others = [] } = Object.groupBy(kept, ({ file }) => file.startsWith(`${dir}/`) ? "own" : "others");
    const faults = own.filter(({ id }) => id === "version-fault");
    kept = others;
    if (!faults.length) continue;
    const count = faults.length === 1 ? "1 problem" : `${faults.length} problems`;
    const first = `${faults[0].file.slice(dir!.length + 1)}:${faults[0].line}`;
    const message = `The version "${name}" has ${count} at ${ref}, which cannot be edited. The first is at ${first}.`;
    kept.push({ id: "version-faults", level: "note", file: "refrakt.config.json", line: 1, message });
  }
  return kept;
}
