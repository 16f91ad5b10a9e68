import { carriesCopy, launcher, packedLauncher } from "../launcher.ts";
import { ownFolder } from "../permissions.ts";
import { VERSION } from "../version.ts";

/** A new project's `deno.json`. Every task goes through the one named `refrakt`. */
export function denoConfig(root: string): Record<string, unknown> {
  const tasks = ["dev", "build", "check", "serve"].map((name) => [name, `deno task --quiet refrakt ${name}`]);
  return {
    tasks: { refrakt: carriesCopy(root) ? packedLauncher() : launcher(root), ...Object.fromEntries(tasks) },
    imports: ownFolder() ? undefined : { "@refrakt/transform": `jsr:@refrakt/transform@^${VERSION}` },
    // Otherwise a package.json, as from installing a font, makes Deno look for Refrakt's libraries in node_modules.
    nodeModulesDir: "none",
    // `deno fmt` damages Markdoc.
    fmt: { exclude: ["content", "AGENTS.md"] },
    exclude: ["dist", ".refrakt", "vendor"],
  };
}
