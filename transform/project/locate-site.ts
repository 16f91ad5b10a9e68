import { builtInName } from "../config/specifiers.ts";
import type { SiteConfig } from "../config/types.ts";
import { CommandError } from "../text/command-error.ts";
import { type Diagnostic, uniqueDiagnostics } from "../text/diagnostic.ts";
import { type FileSystem, isInside, type Paths, shownPath, wayFrom } from "./file-system.ts";
import { sumUpOldVersions } from "./git-versions.ts";
import type { ReadProject } from "./read-project.ts";
import { repositoryFolders } from "./repository.ts";
import { findVault } from "./vault.ts";

/** One site on disk. It is JSON, so a worker can be sent it. */
export interface SiteSpec {
  /** The project's folder, or the bare folder. Content cannot reach outside it and `contentDir`. */
  root: string;
  contentDir: string;
  /** The folders beside the content that are part of the site, relative to the content folder. */
  beside: string[];
  /** The folders that hold the versions that come from git, relative to the content folder. */
  checkouts?: string[];
  /** A vault's folders of templates, relative to the content folder. They are not part of the site. */
  templates?: string[];
  /** Absent for a bare folder. */
  configFile?: string;
  /** Here every path that the engine or a rune reads is relative to the content folder. */
  config: SiteConfig;
  drafts?: boolean;
  /** About the config. */
  warnings: Diagnostic[];
}

/** Finds the folders of one of a project's sites. */
export function locateSite(disk: FileSystem, project: ReadProject, config: SiteConfig, cwd: string): SiteSpec {
  const { configFile, warnings } = project;
  const hasContentFolder = configFile && disk.stat(disk.join(project.root, "content"));
  const contentDir = disk.resolve(project.root, config.contentDir ?? (hasContentFolder ? "content" : "."));
  requireFolder(disk, contentDir, cwd, 'Put your Markdown there, or set "contentDir" in refrakt.config.json.');

  const root = disk.realPath(project.root);
  const fromContent = (path: string): string => wayFrom(disk, contentDir, disk.resolve(project.root, path));
  const named = config.sandbox?.dir ?? config.sandbox?.examplesDir;
  const examplesDir = named ? fromContent(named) : contentDir === project.root ? "examples" : "../examples";
  const versions = config.versions?.map((version) => {
    if (version.ref || !version.dir) return version;
    const hint = `Set the "dir" of the version "${version.name}" to its content, relative to refrakt.config.json.`;
    requireFolder(disk, disk.resolve(project.root, version.dir), cwd, hint);
    const dir = fromContent(version.dir);
    if (/^[./]*$/.test(dir) || !isInside(disk, disk.realPath(disk.join(contentDir, dir)), root)) {
      throw new CommandError(
        "CONFIG_INVALID",
        `The version "${version.name}" needs a folder of its own in the project.`,
        { hint },
      );
    }
    return { ...version, dir };
  });
  const older = versions?.flatMap(({ dir, ref }) => dir && !ref ? dir : []) ?? [];
  // A manifest publishes every listed file, so only a site with the plan runes lists the plan.
  const usesPlan = project.config.plan && config.packages?.some((specifier) => builtInName(specifier) === "plan");
  const planDir = usesPlan ? fromContent(project.config.plan!.dir ?? "plan") : undefined;
  const beside = ["../static", "../public", planDir ?? "", ...older, examplesDir].filter((folder) => {
    const path = disk.join(contentDir, folder);
    // Beside content that is the project itself, or is outside it, lie other people's folders.
    return folder.startsWith("../") && disk.mayRead(path) && disk.stat(path)?.isDirectory &&
      isInside(disk, disk.realPath(disk.dirname(path)), root);
  });
  const vault = config.vault === false ? undefined : findVault(disk, contentDir, project.root);
  const settled = {
    ...config,
    ...repositoryFolders(disk, config, project.root, contentDir),
    ...vault && { vault: true },
    versions,
    sandbox: { examplesDir },
    planDir,
  };
  return { root, contentDir, beside, templates: vault?.templates, configFile, config: settled, warnings };
}

/** Throws a `CommandError` unless a path is a folder. */
export function requireFolder(disk: FileSystem, path: string, cwd: string, hint: string): void {
  const found = disk.stat(path);
  if (found?.isDirectory) return;
  const problem = found ? "is a file, not a folder" : "does not exist";
  throw new CommandError("FOLDER_NOT_FOUND", `${shownPath(disk, path, cwd)} ${problem}.`, { hint });
}

/** The engine names files from the content folder. A user wants a path that they can open. */
export function locateDiagnostics(paths: Paths, diagnostics: Diagnostic[], site: SiteSpec, cwd: string): Diagnostic[] {
  return sumUpOldVersions(uniqueDiagnostics(diagnostics), site.config).map((found) => {
    const isConfig = found.file === "refrakt.config.json";
    const path = isConfig ? site.configFile ?? site.root : paths.join(site.contentDir, found.file);
    return { ...found, file: shownPath(paths, path, cwd) };
  });
}
