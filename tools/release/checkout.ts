import { fromFileUrl, join, resolve } from "@std/path";

/** The repository's folder. */
export const ROOT: string = resolve(fromFileUrl(new URL("../..", import.meta.url)));

/** What the scripts read of a `deno.json` or a `package.json`. */
export interface Manifest {
  name?: string;
  version?: string;
  exports?: string | Record<string, string>;
  workspace?: string[];
}

export function readManifest(folder: string, name = "deno.json"): Manifest {
  return JSON.parse(Deno.readTextFileSync(join(folder, name)));
}

/** The folder of each package on JSR, after those that it imports. The root is one, and only the CLI may import it. */
export function packageFolders(root: string = ROOT): string[] {
  const members = readManifest(root).workspace!.filter((member) => member !== "cli");
  return [...members, ".", "cli"].map((member) => join(root, member)).filter((folder) => readManifest(folder).name);
}

/** Runs Deno in a folder, on this terminal, and gives its exit code. */
export async function deno(cwd: string, ...args: string[]): Promise<number> {
  return (await new Deno.Command(Deno.execPath(), { cwd, args }).spawn().status).code;
}

/** Ends a script with a message. */
export function fail(message: string): never {
  console.error(`error: ${message}`);
  Deno.exit(1);
}
