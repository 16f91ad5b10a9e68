/**
 * Reads a project's config and loads nothing else, so that quick commands can use it. It may change in any release.
 * @module
 */
import { parseConfig } from "../config/parse.ts";
import type { ProjectConfig } from "../config/types.ts";
import { CommandError } from "../text/command-error.ts";
import { decodeText, encodingWarning } from "../text/decode.ts";
import { type Diagnostic, formatDiagnostic } from "../text/diagnostic.ts";
import { type FileSystem, shownPath } from "./file-system.ts";

/** A folder and its config, with the warnings about that. */
export interface ReadProject {
  root: string;
  /** Absent if the folder has none. */
  configFile?: string;
  config: ProjectConfig;
  warnings: Diagnostic[];
}

/** Reads the project whose config file is at a path, or would be. A config with errors is a `CommandError`. */
export function readProject(disk: FileSystem, configFile: string, cwd: string): ReadProject {
  const root = disk.dirname(configFile);
  if (!disk.stat(configFile)) return { root, config: { sites: {} }, warnings: [] };
  const bytes = disk.read(configFile);
  const shown = shownPath(disk, configFile, cwd);
  const { config, diagnostics } = parseConfig(decodeText(bytes).text, shown);
  const warnings = [encodingWarning(bytes, shown) ?? [], diagnostics].flat();
  if (warnings.some(({ level }) => level === "error")) {
    throw new CommandError("CONFIG_INVALID", warnings.map(formatDiagnostic).join("\n"));
  }
  return { root, configFile, config, warnings };
}
