import type { Session, Unsaved } from "../../protocol.ts";
import type { Server } from "../shell/server.ts";
import { afterPause } from "../shell/timing.ts";
import type { Document } from "./document.ts";

/**
 * Keeps unsaved text in two places. The browser's storage takes it while the server is stopped, and the server's disk
 * gives it to another browser, or to this one at another port.
 */
export class UnsavedStore {
  readonly #server: Server;
  readonly #session: Session;
  readonly #prefix: string;
  /** What the server has not been given yet. */
  readonly #pending = new Map<string, Unsaved>();
  /** The files that have a text in store. */
  readonly #kept = new Set<string>();
  readonly #sendSoon = afterPause(250, () => this.#send());

  constructor(server: Server, session: Session) {
    this.#server = server;
    this.#session = session;
    this.#prefix = `refrakt-unsaved:${session.id}:`;
    server.connected.listen((isConnected) => isConnected && this.#send());
    addEventListener("pagehide", () => this.#send());
    addEventListener("beforeunload", (event) => {
      const isOnlyHere = this.#pending.keys().some((file) => !this.#inBrowser().has(file));
      if (isOnlyHere) event.preventDefault();
    });
  }

  /** The newest unsaved text of each file. */
  recover(): Map<string, Unsaved> {
    const all = new Map(Object.entries(this.#session.unsaved));
    for (const [file, unsaved] of this.#inBrowser()) {
      if (unsaved.time > (all.get(file)?.time ?? 0)) all.set(file, unsaved);
    }
    const found = new Map([...all].filter(([, { text }]) => text !== undefined));
    for (const file of found.keys()) this.#kept.add(file);
    return found;
  }

  keep({ file, text, base, isUnsaved }: Document): void {
    if (!isUnsaved) return this.drop(file);
    this.#kept.add(file);
    this.#put(file, { text, version: base.version, time: Date.now() });
    this.#sendSoon();
  }

  drop(file: string): void {
    if (!this.#kept.delete(file)) return;
    this.#put(file, { time: Date.now() });
    this.#send();
  }

  #put(file: string, unsaved: Unsaved): void {
    this.#pending.set(file, unsaved);
    try {
      localStorage.removeItem(this.#prefix + file);
      localStorage.setItem(this.#prefix + file, JSON.stringify(unsaved));
    } catch {
      // The storage is full or switched off, which leaves the server's copy.
    }
  }

  #inBrowser(): Map<string, Unsaved> {
    try {
      const own = Object.entries(localStorage).filter(([key]) => key.startsWith(this.#prefix));
      return new Map(own.map(([key, json]) => [key.slice(this.#prefix.length), JSON.parse(json)]));
    } catch {
      return new Map();
    }
  }

  #send(): void {
    for (const [file, unsaved] of this.#pending) {
      this.#server.ask("keep", { file, unsaved }).then(
        () => this.#pending.get(file) === unsaved && this.#pending.delete(file),
        // It stays pending, and the browser has it.
        () => {},
      );
    }
  }
}
