import { fingerprint } from "@refrakt/transform/text";
import { existsSync } from "@std/fs";
import { basename, dirname, join } from "@std/path";
import { createFile, isTaken } from "../../disk/new-file.ts";
import { relativePath } from "../../disk/paths.ts";
import type { Unsaved } from "../protocol.ts";
import { type ContentFolder, refusal } from "./content-folder.ts";

/** Where unsaved text and deleted files wait, out of the site and out of git. */
export class Keeping {
  readonly #path: string;
  readonly #content: ContentFolder;

  constructor(content: ContentFolder) {
    // A project may have several sites.
    const name = relativePath(content.root, content.path).replace(/[^\p{L}\p{N}]/gu, "-");
    this.#path = join(content.root, ".refrakt", "edit", name);
    this.#content = content;
  }

  /** By file. */
  unsaved(): Record<string, Unsaved> {
    const folder = join(this.#path, "unsaved");
    const names = existsSync(folder) ? Array.from(Deno.readDirSync(folder), ({ name }) => name) : [];
    return Object.fromEntries(
      names.filter((name) => name.endsWith(".json")).flatMap((name) => {
        try {
          const { file, ...unsaved } = JSON.parse(Deno.readTextFileSync(join(folder, name)));
          return [[file, unsaved]];
        } catch {
          // One damaged record must not keep the editor from opening.
          return [];
        }
      }),
    );
  }

  /** It does not wait, so that a later text cannot be overtaken by an earlier one. */
  keep(file: string, unsaved: Unsaved): void {
    this.#content.page(file);
    const path = this.#prepare("unsaved", `${fingerprint(file)}.json`);
    Deno.writeTextFileSync(`${path}.tmp`, JSON.stringify({ ...unsaved, file }));
    Deno.renameSync(`${path}.tmp`, path);
  }

  /** Moves a file or a folder to the trash, and gives the ticket for it. */
  remove(file: string): string {
    const ticket = newTicket();
    Deno.renameSync(this.#content.movable(file), this.#prepare("trash", ticket, file));
    return ticket;
  }

  restore(ticket: string, file: string): void {
    const path = this.#content.place(file);
    const kept = join(this.#path, "trash", basename(ticket), file);
    if (!/^[\w-]+$/.test(ticket) || !isTaken(kept)) throw refusal(`${file} is not in the trash.`);
    if (isTaken(path)) throw refusal(`There is a new ${file}, so the old one stays in ${dirname(kept)}.`);
    Deno.mkdirSync(dirname(path), { recursive: true });
    Deno.renameSync(kept, path);
  }

  /** Keeps the text that lost a conflict. */
  setAside(file: string, text: string): void {
    this.#content.page(file);
    createFile(this.#prepare("trash", newTicket(), file), text);
  }

  #prepare(...parts: string[]): string {
    const path = join(this.#path, ...parts);
    createFile(join(this.#path, ".gitignore"), "*\n");
    Deno.mkdirSync(dirname(path), { recursive: true });
    return path;
  }
}

/** It starts with the time, for a person who looks through the trash. */
function newTicket(): string {
  return `${new Date().toISOString().replace(/\W/g, "-")}-${crypto.randomUUID().slice(0, 8)}`;
}
