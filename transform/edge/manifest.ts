import type { SiteConfig } from "../config/types.ts";
import type { SiteFonts } from "../contract/engine.ts";
import type { PageSummary } from "../contract/summary.ts";
import type { FileDates, Located, PictureFacts } from "../load/source.ts";

/** The manifest's name, in the content folder. */
export const MANIFEST_FILE = "refrakt.manifest.json";

/** The folder beside the manifest, for the files that a handler can neither make nor find in the content folder. */
export const STORE_FOLDER = "refrakt.assets";

/**
 * Fields may be added within a version. A change that an older handler would misread needs the next one. Version 2 has
 * summaries for languages, versions and `load` hooks, and a site with none of those still gets version 1.
 */
export const MANIFEST_VERSION = 2;

/** One file at the origin. */
export interface ManifestFile extends FileDates {
  hash: string;
  size: number;
  /** Its path from the manifest, if that is not the path it is listed under. */
  stored?: string;
}

/** All that a handler needs to know of a site without reading its pages. */
export interface Manifest {
  version: number;
  config: SiteConfig;
  /** The name of the theme. */
  theme: string;
  /** The site's packages, in order. One has its specifier if `runes.prefer` names it by that. */
  packages: { name: string; specifier?: string }[];
  /** The runes that pages use, each with the name of its package. */
  runes: Record<string, string>;
  /** The words of the theme and the runes in the site's languages, so that a handler need not hold every language. */
  translations?: Record<string, Record<string, string>>;
  /** The text of the config's style sheets. */
  styles: readonly string[];
  /** The rules for the config's fonts. Their files are among the generated ones. */
  fonts?: SiteFonts;
  /** The source's files, by their paths from the content folder. */
  files: Record<string, ManifestFile>;
  /** Where each path that pages name in the project leads, and those of the files they read that `files` lacks. */
  project?: { located: Record<string, Located>; files: Record<string, ManifestFile> };
  /** The sizes of those files that are pictures. */
  pictures?: Record<string, PictureFacts>;
  /** The search index, browser libraries and made pictures, by their paths in the published site. */
  generated: Record<string, ManifestFile>;
  pages: PageSummary[];
}

const TABLES = ["config", "runes", "files", "generated"] as const;
const LISTS = ["packages", "styles", "pages"] as const;

/** Reads a manifest, or throws an error that says what is wrong with it. */
export function parseManifest(text: string): Manifest {
  let manifest: Manifest | null;
  try {
    manifest = JSON.parse(text);
  } catch {
    throw new Error("it is not JSON");
  }
  if (typeof manifest?.version !== "number") throw new Error('it is not a file that "refrakt manifest" wrote');
  if (![1, MANIFEST_VERSION].includes(manifest.version)) {
    throw new Error(
      `it is version ${manifest.version}, and this release of Refrakt reads up to version ${MANIFEST_VERSION}`,
    );
  }
  const damaged = TABLES.find((name) => typeof manifest[name] !== "object" || !manifest[name]) ??
    LISTS.find((name) => !Array.isArray(manifest[name]));
  if (damaged) throw new Error(`its "${damaged}" is missing or damaged`);
  return manifest;
}
