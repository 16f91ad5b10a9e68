// Checks what JSR shows of each package: every public export is documented, and every example runs.
import { join } from "@std/path";
import { deno, packageFolders, readManifest, ROOT } from "./release/checkout.ts";

/** These serve Refrakt's own packages, which are released together. */
const INTERNAL = [
  ...["dates", "git", "project", "project/read", "project/site", "stages", "text"].map((entry) =>
    `@refrakt/transform/${entry}`
  ),
  "@refrakt/themes/search/split",
];

const entries = packageFolders().flatMap((folder) => {
  const { name, exports = {} } = readManifest(folder);
  return Object.entries(typeof exports === "string" ? { ".": exports } : exports)
    .filter(([entry]) => !INTERNAL.includes(name + entry.slice(1)))
    .map(([, path]) => join(folder, path));
});
const readmes = packageFolders().filter((folder) => folder !== ROOT).map((folder) => join(folder, "README.md"));
const examples = [...entries, ...readmes, join(ROOT, "transform/contract/rune.ts")];

// The packages are linted together, since one's types may be exported by another.
Deno.exit(await deno(ROOT, "doc", "--lint", ...entries) || await deno(ROOT, "test", "-A", "--doc", ...examples));
