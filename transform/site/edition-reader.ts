import type { NameFinder } from "../load/note-names.ts";
import type { Reader } from "../load/source.ts";
import type { Edition } from "./edition.ts";

/** A reader of the whole source that also knows its editions, so that a cache records those answers like any other. */
export interface SiteReader extends Reader {
  /** The path in the source of one of an edition's files. */
  fileIn(edition: string, path: string): string | undefined;
  listIn(edition: string, folder: string): string[];
  routeIn(edition: string, path: string): string;
  findIn(edition: string, ...search: Parameters<NameFinder>): ReturnType<NameFinder>;
}

/** Teaches a reader the editions of its source. */
export function createSiteReader(reader: Reader, editions: ReadonlyMap<string, Edition>): SiteReader {
  return {
    ...reader,
    fileIn: (edition, path) => editions.get(edition)!.files.get(path),
    listIn: (edition, folder) => editions.get(edition)!.paths.filter((path) => path.startsWith(`${folder}/`)),
    findIn: (edition, ...search) => editions.get(edition)!.findByName(...search),
    routeIn: (edition, path) => editions.get(edition)!.urlOf(path),
  };
}

/** Reads an edition as if it were the whole source. `replaced` gives some of its paths another file. */
export function editionReader(reader: SiteReader, edition: string, replaced?: ReadonlyMap<string, string>): Reader {
  const locate = (path: string): string | undefined =>
    replaced?.get(path) ?? reader.fileIn(edition, path) ?? (path.startsWith("../") ? path : undefined);
  return {
    ...reader,
    text: (path) => locate(path) ? reader.text(locate(path)!) : Promise.resolve(undefined),
    checkEncoding: async (path) => {
      const warning = await reader.checkEncoding(locate(path) ?? path);
      return warning && { ...warning, file: path };
    },
    dates: (path) => reader.dates(locate(path) ?? path),
    list: (folder) => reader.listIn(edition, folder),
    findByName: (...search) => reader.findIn(edition, ...search),
    route: (path) => reader.routeIn(edition, path),
  };
}
