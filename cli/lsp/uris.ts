import { fromFileUrl, join, relative, toFileUrl } from "@std/path";
import { isWithin, realPath } from "../disk/paths.ts";

/** Clients differ in how they spell a file's URI, and may reach a folder through a link. Each gets back its own spelling. */
export class Uris {
  readonly #folders: { named: string; real: string }[];
  readonly #spellings = new Map<string, string>();

  constructor(folders: string[]) {
    this.#folders = folders.map((named) => ({ named, real: realOrSame(named) }));
  }

  /** The workspace's folders, with links followed. */
  get folders(): string[] {
    return this.#folders.map(({ real }) => real);
  }

  /** The path of a URI that the client sent. A document that is not a file has none. */
  pathOf(uri: string): string | undefined {
    if (!uri.startsWith("file:")) return undefined;
    const written = fromFileUrl(uri);
    const folder = this.#folders.find(({ named }) => isWithin(written, named));
    const path = folder ? join(folder.real, relative(folder.named, written)) : realOrSame(written);
    this.#spellings.set(path, uri);
    return path;
  }

  uriOf(path: string): string {
    const folder = this.#folders.find(({ real }) => isWithin(path, real));
    return this.#spellings.get(path) ?? toFileUrl(folder ? join(folder.named, relative(folder.real, path)) : path).href;
  }

  /** A message with each URI in it passed through a function. */
  static map<T>(message: T, change: (uri: string) => string): T {
    return JSON.parse(JSON.stringify(message ?? null), (key, value) => {
      if (/^(uri|oldUri|newUri)$/.test(key) && typeof value === "string") return change(value);
      if (key !== "changes" || !value) return value;
      return Object.fromEntries(Object.entries(value).map(([uri, edits]) => [change(uri), edits]));
    });
  }
}

function realOrSame(path: string): string {
  try {
    return realPath(path);
  } catch {
    return path;
  }
}
