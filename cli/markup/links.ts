import { isExternalUrl } from "@refrakt/transform";
import { type Piece, pieceAt } from "./edits.ts";
import type { Scan } from "./scan.ts";
import type { Tag } from "./tags.ts";

/** Text that may name a page, a file, a heading or an entity. */
export interface Link extends Piece {
  /**
   * An `attribute` is any other text in a tag, which only its rune knows the meaning of. A `nav` is an item of that
   * rune, and a `name` is what `ref` takes.
   */
  kind: "url" | "wiki" | "partial" | "nav" | "name" | "attribute";
  /** For one in a tag. */
  tag?: Tag;
  attribute?: string;
  /** Whether it may hold a space as it is. */
  delimited?: boolean;
}

const DESTINATION = String.raw`<([^<>\n]*)>|((?:[^\s()\\]|\\.|\([^\s()]*\))+)`;
const TITLE = String.raw`(?:\s+(?:"[^"]*"|'[^']*'|\([^()]*\)))?`;
const INLINE = new RegExp(String.raw`\]\(\s*(?:${DESTINATION})${TITLE}\s*\)`, "dg");
const DEFINITION = new RegExp(
  String.raw`^[ \t>]*\[(?!\^)[^\]\n]+\]:\s*(?:${DESTINATION})${TITLE}[ \t]*$`,
  "dgm",
);
const HTML = /(?<=<[a-z][^<>]*\s)(?:href|src|poster)=(?:"([^"\n]*)"|'([^'\n]*)'|([^\s"'>]+))/dgi;
const SRCSET = /(?<=<[a-z][^<>]*\s)srcset=["']([^"'\n]*)/dgi;
const WIKI = /\[\[([^[\]|\n]+?)(?:\\?\|[^[\]\n]*)?\]\](?!\()/dg;
const FIELD = /^(?:image|redirect):[ \t]+(?:"([^"\n]*)"|'([^'\n]*)'|([^\s{[>|#].*?))[ \t]*(?: #.*)?$/dgm;
const NAV_ITEM = /^[ \t]*(?:[-*+]|\d+[.)])[ \t]+([^\s[<][^[\n]*?)[ \t]*$/dgm;

/** All that might be a link to somewhere in the site, in the order that it is written. */
export function findLinks(text: string, { frontmatter, tags, prose }: Scan): Link[] {
  const found = (pattern: RegExp, kind: Link["kind"], within = prose, offset = 0): Link[] =>
    Array.from(within.matchAll(pattern), (match) => {
      const group = match.findIndex((written, index) => index > 0 && written !== undefined);
      const delimited = group < match.length - 1;
      return { ...pieceAt(offset + match.indices![group]![0], match[group]), kind, delimited };
    });
  const top = text.slice(0, frontmatter?.end ?? 0);
  const hasHtml = /(href|src|poster|srcset)=/i.test(prose);
  return [
    found(INLINE, "url").filter(({ start }) => followsLinkText(prose, start)),
    found(DEFINITION, "url"),
    hasHtml ? found(HTML, "url") : [],
    hasHtml
      ? found(SRCSET, "url").flatMap(({ text, start }) => found(/(?:^|,)\s*([^\s,]+)/dg, "url", text, start))
      : [],
    found(WIKI, "wiki"),
    // Obsidian follows those in front matter too.
    found(WIKI, "wiki", top),
    found(FIELD, "url", top),
    tags.flatMap(({ name, kind, end, partner }) =>
      name.text === "nav" && kind === "open" && partner
        ? found(NAV_ITEM, "nav", prose.slice(end, partner.start), end)
        : []
    ),
    tags.flatMap(linksInTag),
  ].flat()
    .filter(({ text, kind }) => text && !text.includes("\0") && (kind !== "url" || !isExternalUrl(text)))
    .sort((a, b) => a.start - b.start);
}

/** What an attribute of a tag may name. */
export function kindOfAttribute(tag: string, attribute: string): Link["kind"] {
  if (tag === "partial" && attribute === "file") return "partial";
  return (tag === "ref" || tag === "xref") && attribute === "primary" ? "name" : "attribute";
}

function linksInTag(tag: Tag): Link[] {
  return tag.attributes.filter(({ quoted }) => quoted).map(({ name: { text: attribute }, value }) => (
    { ...value, kind: kindOfAttribute(tag.name.text, attribute), tag, attribute, delimited: true }
  ));
}

function followsLinkText(prose: string, destination: number): boolean {
  let depth = 0;
  for (let at = prose.lastIndexOf("](", destination); at >= 0 && !prose.startsWith("\n\n", at); at--) {
    if (prose[at] === "]") depth++;
    else if (prose[at] === "[" && --depth === 0) return true;
  }
  return false;
}

/** A link's address with Markdown's escapes undone, as its path and the query and fragment after that. */
export function splitAddress(written: string): [path: string, suffix: string] {
  const [, path, suffix] = /^([^?#]*)(.*)$/s.exec(written)!;
  return [path.replace(/\\([()_*#!&"' -])/g, "$1").replaceAll("&amp;", "&"), suffix];
}
