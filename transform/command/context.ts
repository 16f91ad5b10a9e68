import type { ProjectConfig, SiteConfig } from "../config/types.ts";
import type { RunePackage } from "../contract/package.ts";
import type { Diagnostic } from "../text/diagnostic.ts";

/** A folder and its `refrakt.config.json`. */
export interface Project {
  /** The absolute path of the folder. Paths in the config are relative to it. */
  root: string;
  /** The absolute path of the config file, if there is one. */
  configFile?: string;
  /** Its settings. */
  config: ProjectConfig;
}

/** A site whose pages a command makes up, such as a dashboard. It gets the default theme and every built-in rune. */
export interface GeneratedSite {
  /** Its settings. */
  config: SiteConfig;
  /** Packages beyond the built-in ones. */
  packages?: RunePackage[];
  /** The content folder, by path. While serving, it is called again after each change. */
  files(): Promise<Record<string, string | Uint8Array<ArrayBuffer>>>;
  /** Absolute paths to watch while serving. */
  watch?: string[];
}

/** What a build or a check found. */
export interface BuildReport {
  /** False after an error, or after a warning in a strict build. Then nothing was written. */
  ok: boolean;
  /** How many pages the site has. */
  pages: number;
  /** The output folder, if it was written. */
  out?: string;
  /** The errors, warnings and notes. */
  diagnostics: Diagnostic[];
  /** How long it took. */
  milliseconds: number;
}

/** What the host (the CLI or the MCP server) hands to a command. */
export interface CommandContext {
  /** The absolute path that relative paths start from. */
  cwd: string;
  /** The project at or above `cwd`, read afresh. Without a config file it is `cwd`, with an empty config. */
  project(): Promise<Project>;
  /** Makes a path from the input absolute. Over MCP, it throws for one outside the project and its git worktrees. */
  resolvePath(path: string): Promise<string>;
  /** An environment variable, or nothing if it is unset or may not be read. */
  env(name: string): string | undefined;
  /** Tells the user something while the command runs. Over MCP, it comes beside the result, in `notices`. */
  notify(message: string): void;
  /** All of standard input. It is absent over MCP, where that carries the protocol. */
  stdin?(): Promise<Uint8Array>;
  /** The command line that runs this copy of Refrakt from a folder, as a task in its `deno.json` needs it. */
  launcher(root: string): Promise<string>;
  /** Builds a site into a folder. */
  buildSite(site: GeneratedSite, options: { out: string }): Promise<BuildReport>;
  /** Serves a site on loopback, reloading on changes. Resolves when the server stops. */
  serveSite(site: GeneratedSite, options: { port?: number; open?: boolean }): Promise<void>;
}
