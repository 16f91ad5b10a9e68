import { type ReadProject, readProject } from "@refrakt/transform/project/read";
import { disk } from "../disk/file-system.ts";

/** Reads a config file. Checking it takes a dozen modules, which a folder without one never loads. */
export function readConfig(file: string, cwd: string): ReadProject {
  return readProject(disk, file, cwd);
}
