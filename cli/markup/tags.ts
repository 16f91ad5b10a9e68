import { lookup } from "@refrakt/transform";
import { type Engine, tagEnd } from "@refrakt/transform/stages";
import { type Piece, pieceAt, type Span } from "./edits.ts";

/** One attribute as it is written. The unnamed value has the name `primary`, which takes up no room. */
export interface WrittenAttribute {
  name: Piece;
  /** Without its quotes. */
  value: Piece;
  quoted: boolean;
}

/** One `{% … %}` as it is written. A variable, a function and an annotation are each a `value`, with no name. */
export interface Tag extends Span {
  kind: "open" | "close" | "empty" | "value";
  name: Piece;
  attributes: WrittenAttribute[];
  /** False while its `%}` is missing. It then ends with its line. */
  complete: boolean;
  /** The tag that closes or opens it. */
  partner?: Tag;
  parent?: Tag;
}

const STRING = String.raw`"(?:[^"\\\n]|\\.)*"`;
const NESTED = String.raw`[\w-]*[[{(](?:${STRING}|[^"])*?[\]})](?=\s+[\w-]+=|\s*$)`;
const ATTRIBUTE = new RegExp(String.raw`(?:([\w-]+)=)?(?:"((?:[^"\\\n]|\\.)*)"?|(${NESTED}|[^\s"]+))`, "dg");

/** What may stand between a tag and its closing tag. A name that the site does not know has no answer. */
export function bodyOf({ catalog, markdoc }: Engine, name: string): "markdown" | "raw" | "none" | undefined {
  const schema = lookup(markdoc.custom.tags, name);
  if (schema) return schema.selfClosing ? "none" : "markdown";
  const rune = catalog.tags.get(name);
  if (rune) return rune.body ?? "markdown";
  return lookup({ if: "markdown", table: "markdown", else: "none", partial: "none" } as const, name);
}

/** Reads the tag that starts at an offset, however little of it has been typed. */
export function readTag(text: string, start: number, engine: Engine): Tag {
  const closed = tagEnd(text, start);
  const end = closed < 0 ? start + 2 + /^(?:(?!\{%).)*/.exec(text.slice(start + 2, start + 2000))![0].length : closed;
  const written = text.slice(start, end);
  const [opening, slash, name = ""] = /^\{%\s*(\/?)([a-z][\w-]*(?![\w=(-]))?/i.exec(written)!;
  const ending = closed < 0 ? "" : /\/?%\}$/.exec(written)![0];
  const from = start + opening.length;
  const isEmpty = ending[0] === "/" || bodyOf(engine, name) === "none";
  return {
    start,
    end,
    kind: slash ? "close" : !name ? "value" : isEmpty ? "empty" : "open",
    name: pieceAt(from - name.length, name),
    attributes: readAttributes(text.slice(from, end - ending.length), from),
    complete: closed >= 0,
  };
}

/** Reads the attributes in some text, which starts at an offset in its file. */
export function readAttributes(text: string, offset: number): WrittenAttribute[] {
  return Array.from(text.matchAll(ATTRIBUTE), (match) => {
    const piece = (group: number): Piece => pieceAt(offset + match.indices![group]![0], match[group]);
    const start = offset + match.index;
    const quoted = match[2] !== undefined;
    const value = piece(quoted ? 2 : 3);
    // A name whose value is still to come.
    const [, alone] = !match[1] && !quoted && /^([\w-]+)=$/.exec(value.text) || [];
    if (alone) return { name: pieceAt(start, alone), value: pieceAt(value.end, ""), quoted };
    return { name: match[1] ? piece(1) : { start, end: start, text: "primary" }, value, quoted };
  });
}

/** Gives tags their partners and parents. */
export function pairTags(tags: Tag[]): void {
  const open: Tag[] = [];
  for (const tag of tags) {
    const at = tag.kind === "close" ? open.findLastIndex(({ name }) => name.text === tag.name.text) : -1;
    if (at >= 0) {
      tag.partner = open[at];
      open[at].partner = tag;
      open.length = at;
    }
    tag.parent = open.at(-1);
    if (tag.kind === "open") open.push(tag);
  }
}
