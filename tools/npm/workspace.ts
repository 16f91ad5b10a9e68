import { fromFileUrl, join, relative, SEPARATOR } from "@std/path";

/** The root of the repository. */
export const ROOT: string = fromFileUrl(new URL("../..", import.meta.url));

interface DenoConfig {
  name: string;
  version: string;
  license: string;
  exports: string | Record<string, string>;
  imports: Record<string, string>;
  scopes: { "./": Record<string, string> };
}

/** The `deno.json` of the root or of a member. */
export function denoConfig(folder = ""): DenoConfig {
  return JSON.parse(Deno.readTextFileSync(join(ROOT, folder, "deno.json")));
}

/** The specifiers that a member exports, such as `@refrakt/runes/kit`. */
export function exportsOf(folder: string): string[] {
  const { name, exports } = denoConfig(folder);
  return typeof exports === "string" ? [name] : Object.keys(exports).map((path) => name + path.slice(1));
}

/** The file that a specifier in a file means, if it is one of ours. Both are paths from the root. */
export function ownFile(specifier: string, importer: string): string | undefined {
  if (!/^(\.|@refrakt\/)/.test(specifier)) return undefined;
  const path = specifier[0] === "."
    ? join(ROOT, importer, "..", specifier)
    : fromFileUrl(import.meta.resolve(specifier));
  return relative(ROOT, path).replaceAll(SEPARATOR, "/");
}

/** The npm package that a specifier is in, and the versions of it that Refrakt uses. */
export function dependencyOf(specifier: string): [name: string, range: string] {
  const [, name, written] = /^(?:npm:)?((?:@[^/]+\/)?[^/@]+)(?:@([^/]+))?/.exec(specifier)!;
  const { imports, scopes } = denoConfig();
  const range = written ?? /^npm:.+@(.+)$/.exec(imports[name] ?? scopes["./"][name] ?? "")?.[1];
  if (!range) throw new Error(`An adapter needs "${specifier}", which deno.json does not map to an npm package.`);
  return [name, range];
}
