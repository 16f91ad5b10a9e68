import { lookup } from "@refrakt/transform";
import { basename, dirname, resolve } from "@std/path";
import { convertDetails } from "../../markdown/components.ts";
import type { Document } from "../../markdown/document.ts";
import { addFlag, setTitle } from "../../markdown/fences.ts";
import { readAttributes, readHtmlTags } from "../../markdown/html-tags.ts";
import { includeInText } from "../../markdown/includes.ts";
import { GONE } from "../../markdown/lines.ts";
import { card, grid, hint, math, tabsOf } from "../../markdown/runes.ts";
import { codeSpan, destination, escaped } from "../../markdown/tag-text.ts";
import { type Component, type Mark, pairMarks, rewriteTags } from "../../markdown/tags.ts";
import { findTarget } from "../../project/links.ts";
import { asText, at, textAt } from "../../read/values.ts";
import type { Dialect } from "../../site.ts";
import { convertApiBlock } from "./api.ts";
import { convertCardTable } from "./cards.ts";
import { fencesFromHtml } from "./code.ts";

/** An id or a part of an address as GitBook makes it, which keeps full stops. */
export function gitbookSlug(text: string): string {
  return text.normalize("NFKD").toLowerCase().replaceAll("&", " and ").replace(/['’\p{M}]/gu, "")
    .replace(/[^\p{L}\p{N}._]+/gu, "-").replace(/^[-.]+|[-.]+$/g, "");
}

type Block = (block: Component, document: Document) => string;

const BLOCKS: Record<string, Block> = {
  hint: ({ props, body = "" }, document) =>
    hint(textAt(props, "style")?.replace(/^info$/, "note") ?? "note", undefined, body, document),
  tabs: (block, document) => tabsOf(block, ({ props }) => textAt(props, "title"), document),
  "code-tabs": (block, document) => tabsOf(block, ({ props }) => textAt(props, "title"), document),
  tab: ({ body = "" }) => body,
  "code-tabs-item": ({ body = "" }) => body,
  stepper: ({ body = "" }, document) => document.rune("steps", {}, body),
  step: ({ body = "" }, document) => document.rune("step", {}, body.replace(/^\s*(\*{3}|-{3})\s*$/gm, "<hr>")),
  columns: ({ parts }, document) => grid(parts.map(({ output }) => output), document),
  column: ({ body = "" }) => body,
  updates: ({ body = "" }) => body,
  update: ({ props, body = "" }) => `*${textAt(props, "date") ?? ""}*\n\n${body}`,
  "content-ref": ({ props, body }, document) => pageCard(textAt(props, "url") ?? "", body, document),
  "page-ref": ({ props }, document) => pageCard(textAt(props, "page") ?? "", undefined, document),
  embed({ props, body }, document) {
    const url = (textAt(props, "url") ?? "").replace(/^<|>$/g, "");
    const caption = body || textAt(props, "caption");
    // GitBook shows any other page as a link, and most refuse to be framed.
    const plays = /youtu\.?be|vimeo\.com|codepen\.io|spotify\.com|loom\.com|figma\.com|\.(mp4|webm|mp3)\b/.test(url);
    return plays
      ? document.rune("embed", { url }, caption)
      : card({ title: caption ?? escaped(url), href: url }, document);
  },
  file({ props, body }) {
    const path = textAt(props, "src") ?? "";
    return `[${body || textAt(props, "caption") || escaped(basename(path))}](${destination(path)})`;
  },
  code({ props, body = "" }, document) {
    for (const fence of document.shelf.fencesIn(body)) {
      setTitle(fence, textAt(props, "title"));
      if (props.lineNumbers === "true") addFlag(fence, "linenumbers");
    }
    return body;
  },
  include({ opener }, document) {
    const file = resolve(dirname(document.file), /["'](.*?)["']/.exec(opener)?.[1] ?? "");
    return includeInText({ file, written: opener }, document);
  },
};

/** The title of the page that a link leads to. GitBook shows that, whatever the link's own text. */
function titleAt(href: string, document: Document): string | undefined {
  const target = findTarget(href.split("#")[0], document);
  return typeof target === "object" ? target.title : undefined;
}

function pageCard(href: string, body: string | undefined, document: Document): string {
  return card({ title: titleAt(href, document) ?? escaped(document.plain(body ?? href)), href }, document);
}

function convertBlocks(source: string, document: Document): string {
  const text = source.replace(
    /\{%-? *raw *-?%\}([^]*?)\{%-? *endraw *-?%\}/g,
    (_, raw: string) => raw.trim() ? document.shelf.put(raw.replaceAll("{%", "\\{%")) : GONE,
  );
  const marks = Array.from(
    text.matchAll(/(?<!\\)\{%-?\s*(end|\/)?([a-z][\w-]*)((?:"[^"]*"|[^"%]|%(?!\}))*?)-?%\}/gi),
    (match): Mark => ({
      name: match[2],
      props: readAttributes(document.shelf.restore(match[3])),
      kind: match[1] ? "close" : "open",
      start: match.index,
      end: match.index + match[0].length,
    }),
  );
  // An embed or a file has a closer only if it has a caption.
  for (const [index, mark] of marks.entries()) {
    if (/^(embed|file)$/.test(mark.name) && mark.kind === "open" && marks[index + 1]?.kind !== "close") {
      mark.kind = "lone";
    }
  }
  return rewriteTags(text, pairMarks(marks), (block) => {
    if (block.name[0] === "/") return document.comment(block.opener);
    return lookup(BLOCKS, block.name)?.(block, document) ?? convertApiBlock(block, document) ??
      document.project.ownRune(block.name, block.props, block, document);
  }).replace(/(?<!\\)\{%/g, "\\{%");
}

function convertElement(element: Component, document: Document): string | undefined {
  const { name, props, body = "" } = element;
  if (name === "details") return convertDetails(element, document);
  if (name === "table" && props["data-view"] === "cards") return convertCardTable(element, document);
  if (name === "figcaption" && !body) return GONE;
  if (name === "code" && props.class === "expression") {
    return variable(body.replace(/^space\.vars\./, "").replace(/^page\./, "frontmatter."), document);
  }
}

function variable(name: string, { project, page, shelf }: Document): string | undefined {
  const value = at({ ...project.site.config.variables, frontmatter: page.fields }, name);
  return asText(value) === undefined ? undefined : shelf.put(`{% $${name} %}`);
}

export const gitbookDialect: Dialect = {
  slug: (text) => gitbookSlug(text).replace(/^(?=\d)/, "id-"),
  hasTags: () => true,
  prepare: fencesFromHtml,
  convert(source, document) {
    const { shelf } = document;
    // Two dollar signs within a line are inline math.
    shelf.edit(source, (piece) => /^\$\$[^\n]+\$\$$/.test(piece) ? math(piece.slice(2, -2), false, document) : piece);
    const text = convertBlocks(source, document)
      .replace(/\{\{\s*book\.([\w.]+)\s*\}\}/g, (whole, name) => {
        const known = variable(name, document);
        if (!known) document.note(whole, "expression", `The book's settings give "${name}" no value that can be read.`);
        return known ?? shelf.put(codeSpan(whole));
      })
      .replace(/\[([^\]]*)\]\((\S+) "mention"\)/g, (_, label: string, href: string) => {
        const title = href.includes("#") ? label.replace(/^#/, "") : titleAt(href, document);
        return `[${title ?? label}](${href})`;
      });
    return rewriteTags(text, readHtmlTags(text), (element) => convertElement(element, document));
  },
};
