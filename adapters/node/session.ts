import { CommandError } from "@refrakt/transform/command";
import { isVisibleIn, type SiteSpec } from "@refrakt/transform/project";
import { type Diagnostic, formatDiagnostic } from "@refrakt/transform/text";
import { join } from "node:path";
import type { Page } from "../common/page.ts";
import { disk } from "./file-system.ts";
import "./polyfills.ts";
import { chooseSite, configFileOf, type SiteOptions } from "./project.ts";
import { type Body, type LoadedSite, openSite } from "./site.ts";

/** The options of the Astro integration and of the Vite plugin. */
export interface AdapterOptions extends SiteOptions {
  /** Fail a build on warnings too. */
  strict?: boolean;
}

/** What a framework says about its project. */
export interface Host {
  root: string;
  isDev: boolean;
  /** Where it publishes the site. What it leaves out comes from the config's `baseUrl`. */
  origin?: string;
  basePath?: string;
  /** Changes a page for the framework's router. */
  adapt(page: Page): Page;
  warn(message: string): void;
}

/** A site for the length of a framework's build or dev server. */
export class Session {
  readonly host: Host;
  /** The files and folders that the site is made from. */
  readonly inputs: Set<string>;
  readonly #options: AdapterOptions;
  #project?: SiteSpec;
  #site?: Promise<LoadedSite>;
  #files?: Promise<Map<string, Body>>;

  constructor(options: AdapterOptions, host: Host) {
    this.host = host;
    this.inputs = new Set([configFileOf(options, host.root)]);
    this.#options = options;
  }

  project(): SiteSpec {
    if (this.#project) return this.#project;
    try {
      const project = chooseSite(this.#options, this.host.root);
      const own = new URL(project.config.baseUrl ?? "/", "file:///");
      const { origin = own.host && own.origin, basePath = own.pathname } = this.host;
      project.config.baseUrl = origin + (basePath || "/");
      // A project often has a route of its own for a folder, such as /blog, and two on one path would clash.
      project.config.folderPages ??= false;
      for (const folder of ["", ...project.beside]) this.inputs.add(join(project.contentDir, folder));
      return this.#project = project;
    } catch (error) {
      throw forUsers(error);
    }
  }

  site(): Promise<LoadedSite> {
    const { root: cwd, isDev: drafts } = this.host;
    return this.#site ??= openSite(this.project(), { cwd, drafts, onRead: (path) => void this.inputs.add(path) })
      .catch((error) => Promise.reject(forUsers(error)));
  }

  /** Reports the site's faults, and gives the files to publish with its pages. It rejects if a build should fail. */
  files(): Promise<Map<string, Body>> {
    return this.#files ??= this.site().then((site) => site.build()).then(({ files, diagnostics }) => {
      this.report(diagnostics);
      return files;
    });
  }

  /** Throws for faults that fail a build, and else warns of them. */
  report(diagnostics: Diagnostic[]): void {
    const faults = diagnostics.filter(({ level }) => level !== "note");
    const message = faults.map(formatDiagnostic).join("\n");
    const fails = faults.some(({ level }) => level === "error" || (this.#options.strict && !this.host.isDev));
    if (fails) throw forUsers(new CommandError("CONTENT_INVALID", message));
    if (message) this.host.warn(message);
  }

  /** Forgets the site if it is made from a file, and says whether it was. */
  invalidate(path: string): boolean {
    if (![...this.inputs].some((input) => isVisibleIn(disk, path, input))) return false;
    this.#project = this.#site = this.#files = undefined;
    return true;
  }
}

/** A fault of the user's has its hint, and no stack trace. */
function forUsers(error: unknown): unknown {
  if (!(error instanceof CommandError)) return error;
  const message = error.hint ? `${error.message}\n  hint: ${error.hint}` : error.message;
  return Object.assign(new Error(message), { stack: "" });
}
