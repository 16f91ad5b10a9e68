// The browser gets our modules with their types blanked out, and each library as it was published. Both are imported
// as text rather than read, which needs no permission and works from a published package.
import { packageFile } from "@refrakt/transform";
import { CommandError } from "@refrakt/transform/command";
import { messageOf } from "@refrakt/transform/text";
import { stripTypeScriptTypes } from "node:module";
import { LIBRARIES } from "./libraries.ts";

/** Where both servers have the modules of `browser/`. */
export const CODE_PATH = "/_refrakt/edit/";
const LIBRARY_PATH = `${CODE_PATH}npm/`;

const pathOf = (name: string): string => `${LIBRARY_PATH}${name}@${LIBRARIES[name]}`;

/** Tells the browser where each library is. */
export const IMPORT_MAP: string = JSON.stringify({
  imports: Object.fromEntries(Object.keys(LIBRARIES).map((name) => [name, pathOf(name)])),
});

/** Each library's text, by the path that it is served at. The first run downloads them. */
export async function loadLibraries(): Promise<Map<string, string>> {
  const texts = new Map<string, string>();
  for (const [name, version] of Object.entries(LIBRARIES)) {
    try {
      texts.set(pathOf(name), await packageFile(`npm:${name}@${version}`)());
    } catch (error) {
      throw new CommandError("DOWNLOAD_FAILED", `The editor cannot load ${name}: ${messageOf(error)}`, {
        hint: "Its first run downloads CodeMirror from npm, so check your connection.",
        exitCode: 1,
      });
    }
  }
  return texts;
}

/** One of our modules or one of some libraries, if a path names it. */
export async function serveCode(path: string, libraries?: Map<string, string>): Promise<Response | undefined> {
  const script = (text: string, caching: string): Response =>
    new Response(text, { headers: { "content-type": "text/javascript; charset=utf-8", "cache-control": caching } });
  const library = libraries?.get(path);
  if (library) return script(library, "max-age=31536000, immutable");
  const name = path.slice(CODE_PATH.length);
  if (!path.startsWith(CODE_PATH) || !/^([a-z-]+\/)?[a-z-]+\.ts$/.test(name)) return undefined;
  const url = new URL(`../browser/${name}`, import.meta.url).href;
  const source = await import(url, { with: { type: "text" } }).catch(() => undefined);
  if (!source) return undefined;
  // Publishing writes each library's version into the imports.
  const code = stripTypeScriptTypes(source.default).replace(/from "npm:\/?(@?[^@"]+)@[^"]*"/g, 'from "$1"');
  return script(code, "no-cache");
}
