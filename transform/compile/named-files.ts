import { cssUrls } from "../tree/css-urls.ts";
import type { Child } from "../tree/element.ts";
import { folderOf, isExternalUrl, joinPath } from "../tree/url.ts";

const URL_ATTRIBUTES = new Set(["href", "src", "srcset", "poster", "data", "style"]);
const FILE = /\.(?!md\b|mdoc\b)\w+([?#]|$)/;

/** The addresses of the files, other than pages, that content shows or links to. They hold from the page's `file`. */
export function namedFiles(content: Child[], file: string): string[] {
  const found = new Set<string>();
  function visit(child: Child, outer: string): void {
    if (typeof child === "string") return;
    const writtenIn = child.place?.file ?? outer;
    for (const name in child.attributes) {
      if (!URL_ATTRIBUTES.has(name)) continue;
      for (const url of urlsIn(name, String(child.attributes[name]))) {
        if (isExternalUrl(url) || !FILE.test(url)) continue;
        found.add(url);
        // A layout or a partial writes addresses from its own folder.
        if (writtenIn !== file && url[0] !== "/") found.add(`/${joinPath(folderOf(writtenIn), url)}`);
      }
    }
    for (const inner of child.children) visit(inner, writtenIn);
  }
  for (const child of content) visit(child, file);
  return [...found];
}

function urlsIn(attribute: string, value: string): string[] {
  if (attribute === "style") return cssUrls(value);
  return attribute === "srcset" ? value.split(/[\s,]+/) : [value];
}
