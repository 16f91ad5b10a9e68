import { dirname, extname, resolve } from "@std/path";
import { convertText } from "../../markdown/convert.ts";
import type { Document } from "../../markdown/document.ts";
import { readAttributes, readHtmlTags } from "../../markdown/html-tags.ts";
import { includeInFence, includeInText, type Inclusion, showFile } from "../../markdown/includes.ts";
import { GONE, replaceBlocks } from "../../markdown/lines.ts";
import { details, hint, math } from "../../markdown/runes.ts";
import { type Fence, fenceText } from "../../markdown/shelf.ts";
import { codeSpan } from "../../markdown/tag-text.ts";
import { rewriteTags } from "../../markdown/tags.ts";
import { asText, at, type Fields } from "../../read/values.ts";
import type { Dialect } from "../../site.ts";

const INCLUDE = /(?<!\\)\{\{\s*#(include|rustdoc_include|playground|playpen)\s+([^\s}]+)[^}]*\}\}/g;
const ESCAPED = /\\(?=\{\{\s*#.*\}\})/g;

/** `html` is the book's `[output.html]`. */
export function mdbookDialect(html: Fields): Dialect {
  return {
    slug: (text) => text.trim().replace(/\s/g, "-").replace(/[^\p{L}\p{N}_-]/gu, "").toLowerCase(),
    convert(source, document) {
      const { shelf } = document;
      for (const fence of shelf.fencesIn(source)) {
        if (fence.info.trim().startsWith("admonish")) convertAdmonish(fence, document);
        else {
          includeInFence(fence, INCLUDE, (match) => inclusionOf(match, document), document);
          fence.code = fence.code.replace(ESCAPED, "");
          hideLines(fence, html, document);
        }
      }
      shelf.edit(source, (piece) => piece.replace(ESCAPED, "").replace(/^<!-- toc -->$/, "{% toc /%}"));
      let text = replaceBlocks(source, INCLUDE, (match) => {
        const inclusion = inclusionOf(match, document);
        if (!match[1].startsWith("play")) return includeInText(inclusion, document);
        const fence = { marker: "```", info: extname(inclusion.file) === ".rs" ? "rust" : "", code: "" };
        showFile(fence, inclusion, document);
        return shelf.put(fence);
      });
      text = convertHelpers(text, document).replace(ESCAPED, "");
      if (html["mathjax-support"]) text = convertMath(text, document);
      return rewriteTags(text, readHtmlTags(text), ({ name, props, body, source }) => {
        if (props.class === "hidden") return document.comment(source);
        return name === "div" && props.class === "warning" && body
          ? hint("warning", undefined, body, document)
          : undefined;
      });
    },
  };
}

/** Reads `file.rs`, `file.rs:2`, `file.rs::10`, `file.rs:2:`, `file.rs:2:10` and `file.rs:anchor`. */
function inclusionOf([written, , spec]: string[], document: Document): Inclusion {
  const [name, ...parts] = spec.split(":");
  const file = resolve(dirname(document.file), name);
  if (/\D/.test(parts[0] ?? "")) return { file, written, region: parts[0] };
  return { file, written, lines: parts.some(Boolean) ? parts.join("-") : undefined };
}

/** `{{#title}}` names the page. Any other helper was a preprocessor's. */
function convertHelpers(text: string, document: Document): string {
  return text.replace(/(?<!\\)\{\{\s*#(\w+)\s*([^}]*?)\s*\}\}/g, (written, name, value) => {
    if (name === "title") document.page.changes.title = value;
    else document.note(written, "plugin", `{{#${name}}} was a preprocessor's, so it is kept as code.`);
    return name === "title" ? GONE : document.shelf.put(codeSpan(written));
  });
}

/** Readers see the code without its hidden lines, and a comment below keeps the whole of it. */
function hideLines(fence: Fence, html: Fields, document: Document): void {
  const language = /^\s*([\w+-]*)/.exec(fence.info)![1];
  const prefix = /\bhidelines=([^\s,]+)/.exec(fence.info)?.[1] ?? asText(at(html, `code.hidelines.${language}`));
  const isHidden = (line: string): boolean =>
    prefix ? line.trimStart().startsWith(prefix) : language === "rust" && /^\s*#( |$)/.test(line);
  const lines = fence.code.split("\n");
  const shown = lines.filter((line) => !isHidden(line));
  fence.code = shown.map((line) => language === "rust" ? line.replace(/^(\s*)##/, "$1#") : line).join("\n");
  if (shown.length === lines.length || fence.snippet) return;
  fence.info = language;
  fence.replacement = `${fenceText(fence)}\n${document.comment(`With its hidden lines:\n${lines.join("\n")}`)}`;
}

/** MathJax got its text after Markdown had taken the escapes out. */
function convertMath(text: string, document: Document): string {
  return replaceBlocks(
    text,
    /\\\\\((.+?)\\\\\)|\\\\\[([^]+?)\\\\\]/g,
    ([, inline, block]) =>
      math(
        (inline ?? block).replace(/\\([^\w\s]|_)/g, (escape, mark) => /[\\_*]/.test(mark) ? mark : escape),
        !inline,
        document,
      ),
  );
}

/** A block of the mdbook-admonish preprocessor. */
function convertAdmonish(fence: Fence, document: Document): void {
  const [, kind = "note", options] = /^\s*admonish(?:[ ,]+([a-z]+)(?![\w=]))?(.*)/.exec(fence.info)!;
  const { title = /^\s*"(.*)"/.exec(options)?.[1], collapsible } = readAttributes(options);
  const body = document.shelf.put(convertText(fence.code, document));
  fence.replacement = collapsible === "true"
    ? details(asText(title) ?? kind, body, document)
    : hint(kind, asText(title), body, document);
}
