import { cssUrls } from "../tree/css-urls.ts";
import type { Child } from "../tree/element.ts";
import { folderOf, isExternalUrl, joinPath } from "../tree/url.ts";

const FILE = /\.(?!md\b|mdoc\b)\w+([?#]|$)/;

/** The addresses of the files, other than pages, that content shows or links to. They hold from the page's `file`. */
export function namedFiles(content: Child[], file: string): string[] {
  const found = new Set<string>();
  function visit(child: Child, outer: string): void {
    if (typeof child === "string") return;
    const writtenIn = child.place?.file ?? outer;
    const { href, src, poster, data, srcset, style } = child.attributes;
    const urls = [href, src, poster, data];
    if (srcset) urls.push(...String(srcset).split(/[\s,]+/));
    if (style) urls.push(...cssUrls(String(style)));
    for (const url of urls) {
      if (typeof url !== "string" || !FILE.test(url) || isExternalUrl(url)) continue;
      found.add(url);
      // A layout or a partial writes addresses from its own folder.
      if (writtenIn !== file && url[0] !== "/") found.add(`/${joinPath(folderOf(writtenIn), url)}`);
    }
    for (const inner of child.children) visit(inner, writtenIn);
  }
  for (const child of content) visit(child, file);
  return [...found];
}
