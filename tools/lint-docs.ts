// Runs `deno doc --lint` on every public entry point of every package.
import { join } from "@std/path";
import { deno, packageFolders, readManifest, ROOT } from "./release/checkout.ts";

/** These serve Refrakt's own packages, which are released together. */
const INTERNAL = ["./dates", "./git", "./project", "./project/read", "./stages", "./text"];

const entries = packageFolders().flatMap((folder) => {
  const { name, exports = {} } = readManifest(folder);
  return Object.entries(typeof exports === "string" ? { ".": exports } : exports)
    .filter(([entry]) => name !== "@refrakt/transform" || !INTERNAL.includes(entry))
    .map(([, path]) => join(folder, path));
});
// They are checked together, since a type of one package may be exported by another.
Deno.exit(await deno(ROOT, "doc", "--lint", ...entries));
