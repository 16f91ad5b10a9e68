import type { Entry } from "../../protocol.ts";
import type { Server } from "../shell/server.ts";
import { Signal } from "../shell/timing.ts";

/** The files of the content folder, kept up to date. */
export class Listing {
  entries: Entry[] = [];
  /** Why the site's latest settings do not load. */
  failure?: string;
  readonly changed = new Signal();
  readonly #server: Server;

  constructor(server: Server) {
    this.#server = server;
    server.events.changed.listen(() => this.load());
    server.connected.listen((isConnected) => isConnected && this.load());
  }

  has(file: string): boolean {
    return this.entries.some((entry) => entry.file === file);
  }

  async load(): Promise<void> {
    const { entries, failure } = await this.#server.ask("list");
    if (JSON.stringify([entries, failure]) === JSON.stringify([this.entries, this.failure])) return;
    this.entries = entries;
    this.failure = failure;
    this.changed.send();
  }
}

/** The folder that a file is in, with its last slash. At the top it is empty. */
export function folderOf(file: string): string {
  return file.slice(0, file.lastIndexOf("/") + 1);
}

/** Some words as a part of a file's name. */
export function nameFrom(words: string): string {
  return words.toLowerCase().replace(/['’]/g, "").match(/[\p{L}\p{M}\p{N}]+/gu)?.join("-") ?? "";
}
