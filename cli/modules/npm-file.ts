import { existsSync } from "@std/fs";
import { dirname, join } from "@std/path";
import { mayRead } from "../disk/paths.ts";

/** Reads a file of an npm package: from `node_modules`, or else through Deno, if its cache may be read. */
export async function readNpmFile(specifier: string, path: string, root: string): Promise<Uint8Array> {
  const name = specifier.replace(/^npm:|(?<=.)@[^/]*$/g, "");
  for (let folder = root; mayRead(folder); folder = dirname(folder)) {
    const installed = join(folder, "node_modules", name);
    if (existsSync(installed)) return await Deno.readFile(join(installed, path));
    if (dirname(folder) === folder) break;
  }
  // Any other bare word may be a slip, which should not fetch a stranger's package.
  if (!/^(npm:|@fontsource(-variable)?\/)/.test(specifier)) throw new Error("it is not in node_modules.");
  const manifest = `npm:${specifier.replace(/^npm:/, "")}/package.json`;
  // Importing any part of a package makes Deno fetch all of it.
  await import(manifest, { with: { type: "json" } });
  try {
    return await Deno.readFile(new URL(path, import.meta.resolve(manifest)));
  } catch (error) {
    throw error instanceof Deno.errors.NotCapable ? new Error("it is not in node_modules.") : error;
  }
}
