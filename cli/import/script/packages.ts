import { lookup } from "@refrakt/transform";
import { dirname, join, resolve } from "@std/path";
import type { OldProject } from "../read/old-project.ts";
import type { Fields } from "../read/values.ts";
import { dataIn, known } from "./built-ins.ts";
import { Unknown } from "./unknown.ts";

/** Stand-ins for the modules with which configs name files and read data. Paths and file URLs are both text here. */
export function standInFor(specifier: string, old: OldProject): Fields | undefined {
  const path = {
    join: known(([first, ...others]) => join(String(first), ...others.map(String))),
    resolve: known((parts) => resolve(old.root, ...parts.map(String))),
    dirname: known(([name]) => dirname(String(name))),
  };
  const url = { fileURLToPath: known(([name]) => name) };
  const fs = {
    readFileSync: known(([name]) => old.read(resolve(old.root, String(name))) ?? new Unknown(String(name))),
  };
  const yaml = { load: known(dataIn), parse: known(dataIn) };
  const found = lookup<Fields>({ path, url, fs, yaml, "js-yaml": yaml }, specifier.replace(/^node:/, ""));
  const whole = found && { ...found, "...": new Unknown(specifier) };
  return whole && { ...whole, default: whole };
}
