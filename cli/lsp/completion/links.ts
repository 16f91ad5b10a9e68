import { encodePath, folderOf, isExternalUrl } from "@refrakt/transform";
import { isMarkdownPath, mediaTypeOf } from "@refrakt/transform/stages";
import { resolveAddress, resolveNote } from "../../markup/resolve.ts";
import { pathWithin, type WrittenPage } from "../../markup/written-pages.ts";
import { wayBetween } from "../../mv/addresses.ts";
import { type Cursor, type Suggestion, type Suggestions, wordAround } from "./suggestion.ts";

/** What an address may lead to. */
export type Wanted = "all" | "files" | "pictures";

/** In Markdown's own text: a link, a picture, a wikilink, or an item of `nav`. */
export function inProse(cursor: Cursor): Suggestions | undefined {
  const { markup, offset, view } = cursor;
  const line = markup.text.slice(markup.at(markup.lineOf(offset)).start, offset);
  const inline = /(!?)(?:\[[^[\]]*)?\]\(([^\s()]*)$/.exec(line);
  if (inline) return addresses(cursor, inline[2], inline[1] ? "pictures" : "all");
  const defined = /^\s*\[(?!\^)[^\]]+\]:\s+(\S*)$/.exec(line);
  if (defined) return addresses(cursor, defined[1], "all");
  const html = /<[^<>]*\s(href|src)="([^"]*)$/.exec(line);
  if (html) return addresses(cursor, html[2], html[1] === "src" ? "files" : "all");
  const wiki = /(!?)\[\[([^[\]|]*)$/.exec(line);
  if (wiki) return wikiNames(cursor, wiki[2], wiki[1] !== "");

  const item = /^\s*(?:[-*+]|\d+[.)]) +([^\s[]*)$/.exec(line);
  const last = markup.scan.tags.findLast(({ start }) => start < offset);
  if (!item || (last?.kind === "open" ? last : last?.parent)?.name.text !== "nav") return undefined;
  const edition = view.pagesShowing(markup.file)[0]?.edition.name ?? "";
  const items = view.pages.filter((page) => page.edition.name === edition).map(
    ({ summary: { url, title }, index }): Suggestion => {
      const name = url.slice(url.lastIndexOf("/") + 1);
      return { label: name && index.findPages(name).length === 1 ? name : url, kind: "file", detail: title };
    },
  );
  return { replace: wordAround(cursor, item[1], /^\S*/), items };
}

/** Pages and files, from the root if the address starts with a slash and else from this file. After `#`, anchors. */
export function addresses(cursor: Cursor, typed: string, wanted: Wanted, rest = /^[^\s()"#]*/): Suggestions {
  const { view, markup: { file } } = cursor;
  const [path, anchor] = typed.split("#");
  if (anchor !== undefined) {
    const page = resolveAddress(view, file, `${path}#`)?.page;
    return { replace: wordAround(cursor, anchor, rest), items: anchorsOf(page) };
  }
  const replace = wordAround(cursor, typed, rest);
  if (isExternalUrl(typed)) return { replace, items: [] };
  const encoded = (address: string): string =>
    address.replace(/[ #?%]/g, encodePath).replaceAll("(", "%28").replaceAll(")", "%29");
  const [here] = view.pagesShowing(file);
  const { files } = here?.edition ?? view.site.pipeline.editions.get("")!;
  const folder = folderOf(pathWithin(here, file));
  const items = [...files].flatMap(([target, real]): Suggestion | [] => {
    const page = view.summaryOf(real);
    const isStatic = /^\.\.\/(static|public)\//.test(target);
    const isFile = !isMarkdownPath(target) && (isStatic || !/^\.\.\/|^(refrakt\.config|deno|package)\./.test(target));
    const fits = page
      ? wanted === "all" && real !== file
      : isFile && (wanted !== "pictures" || mediaTypeOf(target)?.startsWith("image/"));
    if (!fits) return [];
    const way = wayBetween(folder, target);
    const address = typed[0] === "/" || isStatic
      ? page?.url ?? `/${target.replace(/^\.\.\/\w+\//, "")}`
      : typed[0] === "." && way[0] !== "."
      ? `./${way}`
      : way;
    return { label: encoded(address), kind: "file", detail: page?.title };
  });
  const depth = ({ label }: Suggestion): number => label.split("/").length;
  return { replace, items: items.sort((a, b) => depth(a) - depth(b)) };
}

function anchorsOf(page: WrittenPage | undefined): Suggestion[] {
  const { headings = [], anchors = [] } = page?.summary ?? {};
  return [
    ...headings.map(({ id, text, level }): Suggestion => ({
      label: id,
      kind: "reference",
      detail: `${"#".repeat(level)} ${text}`,
    })),
    ...anchors.map((label): Suggestion => ({ label, kind: "reference" })),
  ];
}

/** A wikilink names a file without its folder, unless another has that name, and a heading by its words. */
function wikiNames(cursor: Cursor, typed: string, embeds: boolean): Suggestions {
  const { view, markup } = cursor;
  const rest = /^(?:[^\]|#\n]*(?=[\]|#]))?/;
  const files = view.source.paths.filter((path) => view.summaryOf(path) || (embeds && !isMarkdownPath(path)));
  const stemOf = (path: string): string => isMarkdownPath(path) ? path.replace(/\.\w+$/, "") : path;
  const byName = Map.groupBy(files, (path) => stemOf(path).split("/").at(-1)!);
  const names = new Map(
    [...byName].flatMap(([name, all]) => all.map((path) => [all.length > 1 ? stemOf(path) : name, path])),
  );
  const [name, heading] = typed.split("#");
  if (heading === undefined) {
    const items = [...names].map(([label, path]): Suggestion => ({
      label,
      kind: "file",
      detail: view.summaryOf(path)?.title,
    }));
    return { replace: wordAround(cursor, typed, rest), items };
  }
  const { headings = [] } = resolveNote(view, markup.file, name)?.page?.summary ?? {};
  return {
    replace: wordAround(cursor, heading, rest),
    items: headings.map(({ text }) => ({ label: text, kind: "reference" })),
  };
}
