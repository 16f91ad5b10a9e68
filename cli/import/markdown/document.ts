import { dedent } from "@refrakt/transform/text";
import type { Nodes } from "mdast";
import { fromMarkdown } from "mdast-util-from-markdown";
import { rewriteLink } from "../project/links.ts";
import type { NewProject } from "../project/new-project.ts";
import type { OldProject } from "../read/old-project.ts";
import type { Fields } from "../read/values.ts";
import type { Page } from "../site.ts";
import { withoutGone } from "./lines.ts";
import { Shelf } from "./shelf.ts";
import { tagText } from "./tag-text.ts";

/** One file as it is converted: a page, or something that a page includes. */
export class Document {
  readonly shelf = new Shelf();
  readonly old: OldProject;
  /** How far into the source each kind of thing has been reported. */
  private readonly reported = new Map<string, number>();

  constructor(
    readonly project: NewProject,
    readonly page: Page,
    readonly file = page.file,
    /** The file of the new project that its text goes into. */
    readonly path = page.path,
    /** The document that includes it. */
    readonly parent?: Document,
  ) {
    this.old = project.old;
  }

  /** Lists something in the report, at the next place where `near` stands in the source. */
  note(near: string, kind: string, message: string, hint?: string): void {
    const source = this.old.read(this.file) ?? "";
    let [wanted] = this.shelf.restore(near).trim().split("\n");
    // An earlier step may have rewritten the end of it.
    while (!source.includes(wanted)) wanted = wanted.slice(0, Math.min(wanted.length - 1, 200));
    const later = source.indexOf(wanted, this.reported.get(wanted) ?? 0);
    const found = later < 0 ? source.indexOf(wanted) : later;
    this.reported.set(wanted, found + 1);
    this.old.note(
      { file: this.file, near: source.slice(0, Math.max(0, found)).split("\n").length },
      kind,
      message,
      hint,
    );
  }

  /** A rune, with its tags on the shelf. Without a body it is one tag. */
  rune(name: string, attributes: Fields = {}, body?: string, inline = false): string {
    this.project.count(name);
    const restored = Object.entries(attributes).map((
      [key, value],
    ) => [key, typeof value === "string" ? this.shelf.restore(value) : value]);
    const opener = this.shelf.put(tagText(name, Object.fromEntries(restored), body === undefined));
    if (body === undefined) return opener;
    // Inside a rune, indentation neither makes code nor keeps a marker within the code from closing it.
    for (const fence of this.shelf.fencesIn(body)) {
      if (!fence.marker || fence.code.includes(fence.marker)) fence.original = undefined;
    }
    const closer = this.shelf.put(`{% /${name} %}`);
    return inline
      ? opener + body.trim() + closer
      : [opener, dedent(withoutGone(body)), closer].filter(Boolean).join("\n");
  }

  /** Keeps something in the source, where readers do not see it. */
  comment(text: string): string {
    return this.shelf.put(`<!-- ${this.shelf.restore(text).trim().replaceAll("-->", "-- >")} -->`);
  }

  /** What a line of Markdown says, without its formatting. */
  plain(markdown: string): string {
    const text = withoutGone(this.shelf.restore(markdown)).replace(/\s+/g, " ").trim();
    return /[`*_[<&\\]/.test(text) ? textIn(fromMarkdown(`# ${text}`)).trim() : text;
  }

  /** A link or a picture's path, as it must be written in the new project. */
  link(href: string): string {
    return rewriteLink(href, this);
  }
}

function textIn(node: Nodes): string {
  if (node.type === "text" || node.type === "inlineCode") return node.value;
  return "children" in node ? node.children.map(textIn).join("") : "";
}
