import type { Located, Reader } from "../load/source.ts";

/** What pages asked of the project, so that a manifest can hold that and no more. */
export interface FileUses {
  /** The answer for each path from the project's folder. */
  located: Map<string, Located>;
  /** The files whose text was read, by their paths from the content folder. */
  read: Set<string>;
}

/** Notes what each page reads. It is kept apart by page, since what only a draft reads must not be published. */
export class UseRecorder {
  readonly #reader: Reader;
  readonly #pages = new Map<string, FileUses>();

  constructor(reader: Reader) {
    this.#reader = reader;
  }

  /** The reader to compile a page with. */
  readerFor(id: string): Reader {
    const reader = this.#reader;
    const { located, read } = this.#pages.get(id) ?? this.#pages.set(id, noUses()).get(id)!;
    const locate = (path: string): Located => located.set(path, reader.locate(path)).get(path)!;
    return {
      ...reader,
      locate,
      text(path) {
        if (path.startsWith("../")) read.add(path);
        return reader.text(path);
      },
      projectText(path) {
        const found = locate(path);
        if ("file" in found) read.add(found.file);
        return reader.projectText(path);
      },
    };
  }

  /** What some pages asked for between them. */
  usesOf(ids: string[]): FileUses {
    const all = noUses();
    for (const { located, read } of ids.flatMap((id) => this.#pages.get(id) ?? [])) {
      for (const [path, answer] of located) all.located.set(path, answer);
      for (const file of read) all.read.add(file);
    }
    return all;
  }
}

function noUses(): FileUses {
  return { located: new Map(), read: new Set() };
}
