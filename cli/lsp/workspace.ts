import { existsSync } from "@std/fs";
import { fromFileUrl, join, toFileUrl } from "@std/path";
import type { Diagnostic } from "vscode-languageserver";
import { isWithin, mayRead } from "../disk/paths.ts";
import { permissionNeeded } from "../failures.ts";
import { CONFIG_FILE } from "../project/find.ts";
import { rootOf } from "../project/sites.ts";
import { Project } from "./project.ts";
import type { ClientTraits } from "./protocol.ts";
import { Uris } from "./uris.ts";

export interface WorkspaceOptions {
  folders: string[];
  /** Whether documents outside the folders are ignored. */
  confined: boolean;
  client: ClientTraits;
  publish(uri: string, diagnostics: Diagnostic[]): void;
  warn(message: string): void;
}

/** The documents that a client has open, and the projects that they are in. */
export class Workspace {
  readonly options: WorkspaceOptions;
  readonly #uris: Uris;
  readonly #texts = new Map<string, string>();
  readonly #projects = new Map<string, Project>();
  #hasWarned = false;
  #isStopped = false;

  constructor(options: WorkspaceOptions) {
    this.options = options;
    this.#uris = new Uris(options.folders);
  }

  /** Checks the projects at the top of the workspace at once. Any other waits until one of its files is opened. */
  start(): void {
    for (const folder of this.#uris.folders) {
      if (mayRead(folder) && existsSync(join(folder, CONFIG_FILE))) this.#projectOf(folder)?.startSites();
    }
  }

  stop(): void {
    this.#isStopped = true;
    for (const project of this.#projects.values()) project.stop();
  }

  async refresh(): Promise<void> {
    for (const project of this.#projects.values()) await project.refresh();
  }

  textOf(uri: string): string | undefined {
    return this.#texts.get(this.#uris.pathOf(uri) ?? "");
  }

  /** Lays a document's text over the disk, or with none takes it away. */
  setText(uri: string, text: string | undefined): void {
    const path = this.#uris.pathOf(uri);
    if (!path) return;
    if (text === undefined) this.#texts.delete(path);
    else this.#texts.set(path, text);
    this.#projectOf(path)?.textChanged(path);
  }

  /** Puts a request to the site that a file is in. A file in none gets no answer. */
  async ask(method: string, uri: string, params: unknown): Promise<unknown> {
    const path = this.#uris.pathOf(uri);
    const sent = Uris.map(params, (each) => each.startsWith("file:") ? toFileUrl(this.#uris.pathOf(each)!).href : each);
    return this.#spelled(path ? await this.#projectOf(path)?.ask(method, path, sent) : undefined);
  }

  /** Puts a request to every site that is running, and joins their lists. */
  async askEach(method: string, params: unknown): Promise<unknown[]> {
    const answers = await Promise.all([...this.#projects.values()].map((project) => project.askEach(method, params)));
    return this.#spelled(answers.flat(2));
  }

  #spelled<T>(answer: T): T {
    return Uris.map(answer, (uri) => this.#uris.uriOf(fromFileUrl(uri)));
  }

  #projectOf(path: string): Project | undefined {
    const { confined, client, publish, warn } = this.options;
    const folder = this.#uris.folders.find((each) => isWithin(path, each));
    if (this.#isStopped || (confined && !folder)) return undefined;
    if (!mayRead(path)) {
      const { message, hint } = permissionNeeded("read", folder ?? path);
      if (folder && !this.#hasWarned) warn(`${message} Start the server in that folder. Or: ${hint}`);
      this.#hasWarned ||= folder !== undefined;
      return undefined;
    }
    const root = rootOf(path, folder ?? this.#uris.folders[0]);
    // A stray file must not make a site of the folder that it is in, which may be a home folder.
    if (!folder && !existsSync(join(root, CONFIG_FILE))) return undefined;
    if (!this.#projects.has(root)) {
      const publishAt = (file: string, diagnostics: Diagnostic[]): void => publish(this.#uris.uriOf(file), diagnostics);
      this.#projects.set(root, new Project(root, { client, texts: this.#texts, publish: publishAt, warn }));
    }
    return this.#projects.get(root);
  }
}
