// What deno.json and package.json say about where modules are.
import { decodeText } from "@refrakt/transform/text";
import { existsSync } from "@std/fs";
import { join } from "@std/path";
import { parse } from "jsonc-parser";
import { mayRead } from "../disk/paths.ts";

type Exports = string | { [subpathOrCondition: string]: Exports | undefined };

interface Manifest {
  version?: string;
  imports?: Record<string, string>;
  importMap?: string;
  exports?: Exports;
  main?: string;
}

/** The first of some JSON files that a folder has. Without one, or for one that is not JSON, it is empty. */
export function readManifest(folder: string, names = ["deno.json", "deno.jsonc", "package.json"]): Manifest {
  const path = names.map((name) => join(folder, name)).find((path) => mayRead(path) && existsSync(path));
  return (path && parse(decodeText(Deno.readFileSync(path)).text)) || {};
}

function target(exports: Exports | undefined): string | undefined {
  return typeof exports === "object" && exports ? target(exports.deno ?? exports.import ?? exports.default) : exports;
}

/** The module that a package's folder exports as `.`, or as a subpath such as `./cli-plugin`. */
export function entryOf(folder: string, subpath = "."): string | undefined {
  const declared = [readManifest(folder), readManifest(folder, ["package.json"])].flatMap(({ exports, main }) => [
    target(typeof exports === "object" ? exports?.[subpath] : undefined),
    ...subpath === "." ? [target(exports), main] : [],
  ]);
  const usual = (subpath === "." ? ["mod", "index", "src/index"] : [subpath, `src/${subpath}`])
    .flatMap((name) => [".ts", ".js", ".mjs"].map((ending) => name + ending));
  return [...declared, ...usual].flatMap((path) => path ? join(folder, path) : [])
    .find((path) => existsSync(path, { isFile: true }));
}
