import { convertAttributeLists } from "../../markdown/attribute-lists.ts";
import type { Document } from "../../markdown/document.ts";
import { readHtmlTags } from "../../markdown/html-tags.ts";
import { GONE } from "../../markdown/lines.ts";
import { card, grid, hint } from "../../markdown/runes.ts";
import type { Fence } from "../../markdown/shelf.ts";
import { rewriteTags } from "../../markdown/tags.ts";
import type { OldProject } from "../../read/old-project.ts";
import type { Dialect } from "../../site.ts";
import { convertAnnotations } from "./annotations.ts";
import { CONTAINER, convertBlocks, fromSlashBlocks } from "./blocks.ts";
import { convertInline } from "./inline.ts";
import { convertMacros, convertReferences, convertTagLists } from "./plugins.ts";
import type { Settings } from "./settings.ts";
import { slugger } from "./slugs.ts";
import { Snippets } from "./snippets.ts";

const CARD = /\n\{:? *\.card *\}\s*$/;

export function mkdocsDialect(old: OldProject, settings: Settings): Dialect {
  const { extensions, plugins, values } = settings;
  const snippets = new Snippets(old, settings);
  const slug = slugger(extensions.toc);
  return {
    // An icon or an emoji is a picture by the time that ids are made.
    slug: (text) => slug(extensions.emoji ? text.replace(/(?<!\w):[a-z+][\w+-]*:(?:\{[^{}]*\})?/g, "") : text),
    repeatMark: "_",
    container: CONTAINER,
    trailingSlash: values.use_directory_urls !== false,
    prepare: (text, document) => snippets.prepare(text, document),
    convert(source, document) {
      for (const fence of document.shelf.fencesIn(source)) convertFence(fence);
      let text = snippets.convert(source, document)
        .replace(/^(#{1,6})(?=[^\s#!])/gm, "$1 ")
        .replace(/#only-(light|dark)(?=[)"\s])/g, "#gh-$1-mode-only")
        // Here the definition of a link may break into a paragraph.
        .replace(
          /^(?!#|\uA66E\d+\uA66D$| {0,3}\[[^\]\n]+\]:)(.*\S.*\n)(?= {0,3}\[[^^\]\n]+\]: *\S+(?: +["'(].*)? *$)/gm,
          "$1\n",
        )
        .replace(/^\[TOC\]$/gm, () => document.rune("toc"));
      if (plugins.macros || plugins.markdownextradata) text = convertMacros(text, document);
      text = convertReferences(text, document, Boolean(plugins.mkdocstrings ?? plugins.autorefs));
      if (plugins.tags) text = convertTagLists(text, document);
      text = convertAnnotations(fromSlashBlocks(text), document);
      text = convertBlocks(text, document, Boolean(extensions.def_list ?? extensions.extra));
      text = convertDivs(convertInline(text, document, settings), document);
      return extensions.attr_list ?? extensions.extra ? convertAttributeLists(text, document) : text;
    },
  };
}

/** Reads `{ .yaml .annotate }` as a language. Indented code may name its language on its first line. */
function convertFence(fence: Fence): void {
  fence.info = fence.info.replace(
    /^\s*\{\s*\.?([\w+#-]+)(?![\w=])(.*?)\s*\}\s*$/,
    (_, language: string, rest: string) => language + rest.replace(/\s+[.#][\w-]+(?=\s|$)/g, ""),
  );
  const named = !fence.marker && /^(:::|#!)([\w+#-]+)( .*)?\n/.exec(fence.code);
  if (!named) return;
  fence.info = named[2] + (named[3] ?? "") + (named[1] === "#!" ? " linenumbers" : "");
  fence.code = fence.code.slice(named[0].length);
}

/** An admonition in HTML is a hint. Each list item in a `grid cards` is a card, and so is a block with that class. */
function convertDivs(text: string, document: Document): string {
  return rewriteTags(text, readHtmlTags(text), ({ name, props, body }) => {
    if (name !== "div" || !body) return undefined;
    const classes = String(props.class).split(/\s+/);
    if (classes[0] === "admonition") {
      const [opening = "", title] = /^\s*<p class="admonition-title">(.*?)<\/p>/.exec(body) ?? [];
      return hint(classes[1] ?? "note", title, body.slice(opening.length), document);
    }
    if (!("markdown" in props)) return undefined;
    if (classes.includes("annotate") || classes.includes("result")) return body;
    if (!classes.includes("grid")) return undefined;
    if (!classes.includes("cards") || !/^[-*+] /.test(body)) {
      const blocks = body.split(/\n{2,}/);
      const areCards = blocks.every((block) => CARD.test(block) || block[0] === ">");
      const cell = (block: string): string =>
        CARD.test(block) ? card({ body: block.replace(CARD, "") }, document) : block;
      return areCards ? grid(blocks.map(cell), document) : body;
    }
    const cards = body.split(/^[-*+] +/m).slice(1).map((item) =>
      card({ body: item.replaceAll(GONE, "").replace(/^( {1,4}|\t)/gm, "") }, document)
    );
    return grid(cards, document);
  });
}
