/**
 * Loads a project from disk, for the CLI and the framework adapters. Each brings a `FileSystem`, and its own way to
 * import. It loads nothing of the engine. Like `stages`, it may change in any release.
 * @module
 */
export { isMarkdownPath } from "../load/paths.ts";
export { builtInName, builtInSpecifier, findExport } from "../config/specifiers.ts";
export { IMAGE_RECIPE, withImageCache } from "../pictures/cache.ts";
export { behaviorsOfPackage, checkBehaviors } from "./check-behaviors.ts";
export { diskSource } from "./disk-source.ts";
export { resolveEngineOptions } from "./engine-options.ts";
export { type FileSystem, isVisibleIn } from "./file-system.ts";
export type { PackageHost, ProjectHost } from "./host.ts";
export { openImageStore } from "./image-store.ts";
export { listFiles, type Listing, OUTPUT_MARK } from "./list-files.ts";
export { locateDiagnostics, locateSite, requireFolder, type SiteSpec } from "./locate-site.ts";
export { absentRunes, loadPackage, resolvePackages } from "./packages.ts";
export { readPackageFiles } from "./read-package-files.ts";
export { type ReadProject, readProject } from "./read-project.ts";
export { siteConfigOf } from "./site-config.ts";
export { checkOutVersions } from "./git-versions.ts";
