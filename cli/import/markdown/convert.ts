import { quoteCallouts } from "./callouts.ts";
import { shelveCode } from "./code-blocks.ts";
import type { Document } from "./document.ts";
import { respellFlags } from "./fences.ts";
import { keepHeadingIds } from "./headings.ts";
import { convertHtml } from "./html.ts";
import { LINE_START, withoutGone } from "./lines.ts";
import { type Fence, fenceText } from "./shelf.ts";
import { destination, tagText } from "./tag-text.ts";

/** The destination of an inline link or picture, and of a link's definition. */
const LINK = /(?<!\\)(\]\(\s*)(?:<([^<>\n]+)>|((?:[^\s()]|\([^\s()]*\))+|[^()"\n]+\.\w{2,4}(?=\))))(?=\s*(?:\)|["']))/g;
const DEFINITION = new RegExp(`^(${LINE_START}\\[[^^\\]][^\\]]*\\]:[ \\t]*)(?:<([^<>\\n]+)>|(\\S+))`, "gm");

/** Converts a text from its tool's Markdown to Refrakt's. What needs no change stays as it is. */
export function convertText(source: string, document: Document): string {
  const { shelf, file, project: { site: { dialect } } } = document;
  const rules = { isMdx: dialect.isMdx?.(file), container: dialect.container };
  let text = shelveCode(dialect.prepare?.(source, document) ?? source, shelf, rules);
  const fences = shelf.fencesIn(text);
  if (!dialect.hasTags?.(file)) text = text.replace(/(?<!\\)\{%/g, "\\{%");
  text = convertHtml(dialect.convert(keepHeadingIds(text, document), document), document);
  for (const fence of fences) respellFlags(fence);
  return quoteCallouts(
    shelf.restore(withoutGone(rewriteLinks(text, document)), (fence) => writeFence(fence, document)),
  );
}

function rewriteLinks(text: string, document: Document): string {
  const rewrite = (whole: string, before: string, bracketed?: string, bare?: string): string => {
    const href = (bracketed ?? bare!).replace(/\\([^\w\s])/g, "$1");
    const moved = document.link(href);
    return moved === href && !bare?.includes(" ") ? whole : before + destination(moved);
  };
  return text.replace(LINK, rewrite).replace(DEFINITION, rewrite);
}

function writeFence(fence: Fence, { project }: Document): string {
  if (!fence.snippet) return fenceText(fence);
  project.count("snippet");
  return tagText("snippet", fence.snippet, true);
}
