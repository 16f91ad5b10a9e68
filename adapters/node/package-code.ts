// In the npm packages this takes the place of the engine's own file, since Node knows no `npm:` specifiers.
import { readFile } from "node:fs/promises";
import { createRequire } from "node:module";
import { bareSpecifier } from "./package-file.ts";

/** A module of an installed npm package. */
export function packageModule<Module>(specifier: string): Promise<Module> {
  return import(/* @vite-ignore */ bareSpecifier(specifier));
}

/** A WebAssembly file of an installed npm package. */
export async function packageWasm(specifier: string): Promise<WebAssembly.Module> {
  const path = createRequire(import.meta.url).resolve(bareSpecifier(specifier));
  return WebAssembly.compile(await readFile(path) as Uint8Array<ArrayBuffer>);
}
