import { isAbsolute } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";

export {
  basename,
  dirname,
  extname,
  isAbsolute,
  join,
  normalize,
  relative,
  resolve,
  sep as SEPARATOR,
} from "node:path";

/** The path of a `file:` URL. */
export function fromFileUrl(url: string | URL): string {
  // Node refuses an encoded slash, and the real one decodes it. It also lets a stray % stand.
  const { href } = new URL(url);
  return fileURLToPath(href.replace(/%2f/gi, "/").replace(/%(?![\da-f]{2})/gi, "%25"));
}

/** The `file:` URL of an absolute path. */
export function toFileUrl(path: string): URL {
  if (!isAbsolute(path)) throw new TypeError(`Path must be absolute: received "${path}"`);
  return new URL(pathToFileURL(path).href);
}
