import { convertAttributeLists } from "../../markdown/attribute-lists.ts";
import type { Document } from "../../markdown/document.ts";
import { readHtmlTags } from "../../markdown/html-tags.ts";
import { GONE } from "../../markdown/lines.ts";
import { card, grid } from "../../markdown/runes.ts";
import type { Fence } from "../../markdown/shelf.ts";
import { rewriteTags } from "../../markdown/tags.ts";
import type { OldProject } from "../../read/old-project.ts";
import type { Dialect } from "../../site.ts";
import { CONTAINER, convertBlocks, fromSlashBlocks } from "./blocks.ts";
import { convertInline } from "./inline.ts";
import { convertMacros, convertReferences } from "./plugins.ts";
import type { Settings } from "./settings.ts";
import { slugger } from "./slugs.ts";
import { Snippets } from "./snippets.ts";

export function mkdocsDialect(old: OldProject, settings: Settings): Dialect {
  const { extensions, plugins, values } = settings;
  const snippets = new Snippets(old, settings);
  return {
    slug: slugger(extensions.toc),
    repeatMark: "_",
    container: CONTAINER,
    trailingSlash: values.use_directory_urls !== false,
    prepare: (text, document) => snippets.prepare(text, document),
    convert(source, document) {
      for (const fence of document.shelf.fencesIn(source)) convertFence(fence);
      let text = snippets.convert(source, document)
        .replace(/^(#{1,6})(?=[^\s#!])/gm, "$1 ")
        .replace(/#only-(light|dark)(?=[)"\s])/g, "#gh-$1-mode-only")
        .replace(/^\[TOC\]$/gm, () => document.rune("toc"));
      if (plugins.macros || plugins.markdownextradata) text = convertMacros(text, document);
      text = convertReferences(text, document, Boolean(plugins.mkdocstrings ?? plugins.autorefs));
      text = convertBlocks(fromSlashBlocks(text), document, Boolean(extensions.def_list ?? extensions.extra));
      text = convertInline(text, document, settings);
      return convertGrids(
        extensions.attr_list ?? extensions.extra ? convertAttributeLists(text, document) : text,
        document,
      );
    },
  };
}

/** Reads `{ .yaml .annotate }` as a language. An annotation keeps its number, and its text stays in the list below. */
function convertFence(fence: Fence): void {
  fence.info = fence.info.replace(
    /^\s*\{\s*\.?([\w+#-]+)(?![\w=])(.*?)\s*\}\s*$/,
    (_, language: string, rest: string) => language + rest.replace(/\s+[.#][\w-]+(?=\s|$)/g, ""),
  );
  fence.code = fence.code.replace(/(?<=(?:#|\/\/|--|;|%|\/\*)\s*\(\d+\))!/g, "");
}

/** Each list item in a `grid cards` is a card, and so is each block of any other grid. */
function convertGrids(text: string, document: Document): string {
  return rewriteTags(text, readHtmlTags(text), ({ name, props, body }) => {
    if (name !== "div" || !body || !("markdown" in props)) return undefined;
    const classes = String(props.class).split(/\s+/);
    if (classes.includes("annotate") || classes.includes("result")) return body;
    if (!classes.includes("grid")) return undefined;
    if (!classes.includes("cards") || !/^[-*+] /.test(body)) return body;
    const cards = body.split(/^[-*+] +/m).slice(1).map((item) =>
      card({ body: item.replaceAll(GONE, "").replace(/^( {1,4}|\t)/gm, "") }, document)
    );
    return grid(cards, document);
  });
}
