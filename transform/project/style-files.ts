import type { OutputFile } from "../contract/output.ts";
import { decodeText } from "../text/decode.ts";
import { fingerprint } from "../text/hash.ts";
import { cssUrls, replaceCssUrls } from "../tree/css-urls.ts";
import { decodePath, encodePath, folderOf, isExternalUrl, joinPath } from "../tree/url.ts";
import type { ProjectHost } from "./host.ts";

const PUBLISHED = /\.(a?png|avif|bmp|css|cur|eot|gif|ico|jpe?g|otf|svg|ttf|webp|woff2?)$/i;

/** Reads a site's style sheets, and gathers the fonts, pictures and further sheets that they name. */
export class StyleFiles {
  /** By their paths in the published site. */
  readonly files: Record<string, OutputFile["body"]> = {};
  readonly #readFile: ProjectHost["readFile"];
  readonly #basePath: string;

  constructor(readFile: ProjectHost["readFile"], basePath: string) {
    this.#readFile = readFile;
    this.#basePath = encodePath(basePath);
  }

  /** A sheet's text, with addresses that hold once it is published. `above` are the sheets that import it. */
  async read(path: string, above: string[] = []): Promise<string> {
    const css = decodeText(await this.#readFile(path)).text;
    const replaced = new Map<string, string | undefined>();
    for (const url of new Set(cssUrls(css))) {
      if (isExternalUrl(url) || url[0] === "#") continue;
      const hasBase = url.startsWith(`${this.#basePath}/`);
      if (url[0] === "/") replaced.set(url, hasBase ? undefined : this.#basePath + url);
      else replaced.set(url, await this.#publish(url, [...above, path]));
    }
    return replaceCssUrls(css, (url) => replaced.get(url));
  }

  /** Gives nothing for a file that cannot be read. The site reports that, unless it has a file at that address. */
  async #publish(url: string, sheets: string[]): Promise<string | undefined> {
    const [, written, suffix] = /^([^?#]*)(.*)$/s.exec(url)!;
    const sheet = sheets.at(-1)!.replaceAll("\\", "/");
    const file = (sheet[0] === "/" ? "/" : "") + joinPath(folderOf(sheet), decodePath(written));
    if (!PUBLISHED.test(file) || sheets.some((each) => joinPath(each) === joinPath(file))) return undefined;
    const body = await (/\.css$/i.test(file) ? this.read(file, sheets) : this.#readFile(file)).catch(() => undefined);
    if (body === undefined) return undefined;
    const name = file.slice(file.lastIndexOf("/") + 1).replace(/[^\w.-]+/g, "-")
      .replace(/\.\w+$/, `.${fingerprint(body).slice(0, 10)}$&`);
    this.files[`_refrakt/files/${name}`] = typeof body === "string" ? body : new Uint8Array(body);
    // The site's own sheets are in `_refrakt/`, and those that they import are beside these files.
    return (sheets.length > 1 ? name : `files/${name}`) + suffix;
  }
}
