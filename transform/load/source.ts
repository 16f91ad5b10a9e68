import type { SiteConfig } from "../config/types.ts";
import { decodeText, encodingWarning } from "../text/decode.ts";
import type { Diagnostic } from "../text/diagnostic.ts";
import { LimitError, LIMITS } from "../text/limits.ts";
import { encodePath } from "../tree/url.ts";
import { createNameFinder, type NameFinder } from "./note-names.ts";
import { defaultUrls } from "./page-urls.ts";
import { isPagePath } from "./paths.ts";

/** When a file was made and last changed, as ISO 8601 dates. */
export interface FileDates {
  /** When it was made. */
  created?: string;
  /** When it last changed. */
  modified?: string;
  /** Why they may be wrong, as when git cannot be run. A build shows it once, as a note. */
  doubt?: string;
}

/** One commit to the content folder. */
export interface Commit {
  /** Its id in git. */
  hash: string;
  /** ISO 8601, in the author's time zone. */
  date: string;
  /** Its author's name. */
  author: string;
  /** The first line. */
  message: string;
  /** Its page on the repository's host. */
  url?: string;
  /** The Markdown files that it changed, with their text before and after. */
  files: { path: string; before?: string; after?: string }[];
}

/** What a picture's file says of itself. */
export interface PictureFacts {
  /** In pixels, as it is shown. Absent for a damaged file, and for a drawing that states no size. */
  width?: number;
  /** In pixels, as it is shown. */
  height?: number;
  /** The widths that are worth a copy, if it is large. */
  widths?: number[];
  /** Set if the file is no picture that a browser could show. */
  isDamaged?: true;
}

/** Where a file of the project is, as a path from the content folder, or why it cannot be read: "is a folder". */
export type Located = { file: string; listed?: boolean } | { refusal: string; hint?: string };

/** Where content comes from. Content can reach the listed paths, those that `locate` gives, and nothing else. */
export interface Source {
  /** The content folder, ending in a slash. */
  base: URL;
  /** Every file, relative to `base`. Those in `../static/` and `../public/` are served from the site's root. */
  paths: readonly string[];
  /** Gets a file, by its URL under `base`. */
  fetch(url: URL): Promise<Response>;
  /** Finds a file by its path from the project's folder. Without this, the content folder is the project. */
  locate?(path: string): Located;
  /** Whether it is a vault of notes, unless the config says. */
  vault?: boolean;
  /** When a file was made and last changed. */
  dates?(path: string): Promise<FileDates>;
  /** The history of the content, newest first. */
  commits?(): Promise<Commit[]>;
  /** Its pictures by path, if they were measured beforehand. Then none is fetched to learn its size. */
  pictures?: Readonly<Record<string, PictureFacts | undefined>>;
}

/** All that compiling a page can ask of the content. Every answer is JSON, so a cache can record and replay them. */
export interface Reader {
  /** A file's text with `\n` line ends, or nothing if it is not in the source. */
  text(path: string): Promise<string | undefined>;
  /** Finds a file by its path from the project's folder. */
  locate(path: string): Located;
  /** The text of a file that `locate` finds. */
  projectText(path: string): Promise<string | undefined>;
  /** A warning if a file was probably not decoded as it was meant. */
  checkEncoding(path: string): Promise<Diagnostic | undefined>;
  /** The paths below a folder, at any depth. */
  list(folder: string): string[];
  /** The page or published file that a name means in the file `from`, as in `[[name]]`. */
  findByName: NameFinder;
  /** The URL that a page has unless its front matter says otherwise. */
  route(path: string): string;
  dates(path: string): Promise<FileDates>;
  commits(): Promise<Commit[]>;
}

/** A source over files held in memory, by path. */
export function memorySource(files: Record<string, string | Uint8Array<ArrayBuffer>>): Source {
  const base = new URL("memory://project/content/");
  const bodies = new Map(Object.entries(files).map(([path, body]) => [fileUrl({ base }, path).href, body]));
  return { base, paths: Object.keys(files), fetch: (url) => Promise.resolve(new Response(bodies.get(url.href))) };
}

/** A source with some files' texts laid over it, such as those that an editor has not saved. */
export function withTexts(source: Source, texts: ReadonlyMap<string, string>): Source {
  const byUrl = new Map([...texts].map(([path, text]) => [fileUrl(source, path).href, text]));
  const saved = new Set(source.paths);
  return {
    ...source,
    paths: [...new Set([...saved, ...texts.keys()])].sort(),
    fetch: (url) => byUrl.has(url.href) ? Promise.resolve(new Response(byUrl.get(url.href))) : source.fetch(url),
    dates: (path) => saved.has(path) && source.dates ? source.dates(path) : Promise.resolve({}),
  };
}

/** Options whose config says what a source knows of itself. */
export function withSourceSettings<Options extends { config?: SiteConfig }>(
  options: Options,
  { vault }: Source,
): Options {
  return vault ? { ...options, config: { vault, ...options.config } } : options;
}

/** The URL of a file in a source. */
export function fileUrl(source: Pick<Source, "base">, path: string): URL {
  return new URL(`./${encodePath(path)}`, source.base);
}

/** Fetches one file of a source. */
export async function readBytes(source: Source, path: string): Promise<Uint8Array<ArrayBuffer>> {
  const response = await source.fetch(fileUrl(source, path));
  if (response.ok) return new Uint8Array(await response.arrayBuffer());
  await response.body?.cancel();
  throw new Error(`the server answered ${response.status}`);
}

/** A file's text, with `\n` line ends. Throws if it is too large to compile. */
export function textOfFile(bytes: Uint8Array, limit: number = LIMITS.fileSize): string {
  if (bytes.length > limit) throw new LimitError(`The file is over ${limit / 2 ** 20} MB.`, 1);
  const { text } = decodeText(bytes);
  return text.includes("\r") ? text.replace(/\r\n?/g, "\n") : text;
}

/** Reads a source. Files that pages share, such as layouts and partials, are fetched once. */
export function createReader(source: Source): Reader {
  const paths = new Set(source.paths);
  const shared = new Map<string, Promise<string>>();
  let finder: NameFinder | undefined;
  let routes: Map<string, string> | undefined;

  const load = async (path: string): Promise<string> => textOfFile(await readBytes(source, path));

  function locate(path: string): Located {
    const found = source.locate?.(path) ?? (paths.has(path) ? { file: path } : { refusal: "does not exist" });
    return "file" in found ? { listed: paths.has(found.file), ...found } : found;
  }

  return {
    locate,
    async projectText(path) {
      const found = locate(path);
      const bytes = "file" in found && await readBytes(source, found.file).catch(() => undefined);
      return bytes ? textOfFile(bytes, LIMITS.projectFileSize) : undefined;
    },
    text(path) {
      if (!paths.has(path)) return Promise.resolve(undefined);
      if (isPagePath(path)) return load(path);
      if (!shared.has(path)) shared.set(path, load(path));
      return shared.get(path)!;
    },
    checkEncoding: async (path) => encodingWarning(await readBytes(source, path), path),
    list: (folder) => source.paths.filter((path) => path.startsWith(`${folder}/`)).sort(),
    findByName: (name, from) => (finder ??= createNameFinder(source.paths))(name, from),
    route: (path) => (routes ??= defaultUrls(source.paths)).get(path) ?? "/",
    dates: (path) => source.dates?.(path) ?? Promise.resolve({}),
    commits: () => source.commits?.() ?? Promise.resolve([]),
  };
}
