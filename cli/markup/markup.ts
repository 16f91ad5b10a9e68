import type { Node } from "@refrakt/transform";
import { type Engine, splitFrontmatter } from "@refrakt/transform/stages";
import { type Piece, pieceAt, type Span, touches } from "./edits.ts";
import { Lines } from "./lines.ts";
import { findLinks, type Link } from "./links.ts";
import { type Scan, scan } from "./scan.ts";
import type { Tag } from "./tags.ts";

/** A heading as it is written, without its marks and its annotation. */
export interface WrittenHeading extends Piece {
  level: number;
  line: number;
  /** Its words, without their formatting. */
  title: string;
}

const HEADING =
  /^((?:[ \t>]|[-*+] |\d+[.)] )*(?:#{1,6}[ \t]+)?)(.*?)(?:\s*\{%\s*(?:[#.]|[\w-]+=).*%\}|\s*\{ ?#\S+ ?\})?(?:\s+#+)?\s*$/;

/** One Markdown file as it is written, with `\n` line ends. Each part is worked out when it is first asked for. */
export class Markup extends Lines {
  readonly file: string;
  readonly engine: Engine;
  #scan?: Scan;
  #links?: Link[];
  #nodes?: Node[];

  constructor(file: string, text: string, engine: Engine) {
    super(text);
    this.file = file;
    this.engine = engine;
  }

  get scan(): Scan {
    return this.#scan ??= scan(this.text, this.engine);
  }

  /** These may include some in indented code, which `isCode` tells at the cost of parsing. */
  get links(): Link[] {
    return this.#links ??= findLinks(this.text, this.scan);
  }

  /** Every node that the engine's parser makes of it. A file beyond the parser's limits has none. */
  get nodes(): Node[] {
    if (this.#nodes) return this.#nodes;
    const report = (): void => {};
    try {
      const { body } = splitFrontmatter(this.text.replace(/^\uFEFF/, ""), report);
      return this.#nodes = [
        ...this.engine.parse(body, { file: this.file, report, idPrefix: "", findByName: () => undefined }).walk(),
      ];
    } catch {
      return this.#nodes = [];
    }
  }

  get headings(): WrittenHeading[] {
    return this.nodes.filter(({ type }) => type === "heading").map((node) => {
      const [line] = node.lines;
      const { start, text } = this.at(line);
      const [, marks, words] = HEADING.exec(text) ?? ["", "", text];
      const title = [...node.walk()].map(({ attributes: { content } }) => typeof content === "string" ? content : "");
      return {
        ...pieceAt(start + marks.length, words),
        level: node.attributes.level,
        line,
        title: title.join("").trim(),
      };
    });
  }

  /** Whether something is in an indented code block. The scan has left out every other kind. */
  isCode({ start }: Span): boolean {
    const line = this.lineOf(start);
    return / {4}|\t/.test(this.text.slice(this.at(line).start, start)) &&
      this.nodes.some(({ type, lines }) => type === "fence" && lines[0] <= line && line < lines[1]);
  }

  /** The tag that a cursor is in. */
  tagAt(offset: number): Tag | undefined {
    return this.scan.tags.findLast((tag) => touches(tag, offset));
  }

  /** The link that a cursor is on: on its address, on its text, or on a label that is defined elsewhere in the file. */
  linkAt(offset: number): Link | undefined {
    const direct = this.links.find((link) => touches(link, offset));
    if (direct) return direct;
    const { start, end } = this.at(this.lineOf(offset));
    const uses = this.scan.prose.slice(start, end).matchAll(/\[([^[\]]*)\](?:(\()|\[([^[\]]*)\])?/g);
    const use = uses.find(({ index, 0: whole }) => touches(pieceAt(start + index, whole), offset));
    if (!use) return undefined;
    if (use[2]) return this.links.find((link) => Math.abs(link.start - (start + use.index + use[0].length)) <= 1);
    const label = `[${use[3] || use[1]}]:`.toLowerCase();
    return this.links.find((link) => this.at(this.lineOf(link.start)).text.trim().toLowerCase().startsWith(label));
  }
}
