// Files that a page includes. Code stays a `snippet`, and Markdown becomes a partial.
import { dedent } from "@refrakt/transform/text";
import { basename } from "@std/path";
import { MARKDOWN, readMarkdown } from "../read/pages.ts";
import type { Fields } from "../read/values.ts";
import { convertText } from "./convert.ts";
import { Document } from "./document.ts";
import { hint } from "./runes.ts";
import type { Fence } from "./shelf.ts";
import { codeSpan } from "./tag-text.ts";

/** A file, or part of one. */
export interface Inclusion {
  file: string;
  /** Ranges such as `2-5,8-`. */
  lines?: string;
  region?: string;
  /** How the page asked for it. */
  written: string;
}

const MARKER = /(?:#\s?(end)?region\b|ANCHOR(_END)?:|8<-+\s*\[(?:start|(end)):)\s*([\w.-]*\w)?/;

/** The text that an inclusion stands for. What cannot be found is reported. */
export function includedText({ file, lines, region, written }: Inclusion, document: Document): string | undefined {
  const all = document.old.read(file)?.replace(/\n$/, "").split("\n");
  if (!all) {
    return void document.note(written, "include", `Nothing is included here: ${document.old.whyMissing(file)}.`);
  }
  if (lines) {
    return lines.split(",").flatMap((range) => {
      const [from, to = from] = range.split("-");
      return all.slice(Number(from || 1) - 1, to ? Number(to) : undefined);
    }).join("\n");
  }
  if (!region) return all.join("\n");
  const markers = all.map((line) => MARKER.exec(line));
  const start = markers.findIndex((marker) => marker?.[4] === region);
  if (start < 0) return void document.note(written, "include", `${basename(file)} has no part named "${region}".`);
  const end = markers.findIndex((marker, index) =>
    index > start && marker?.slice(1, 4).some(Boolean) && (marker[4] ?? region) === region
  );
  return dedent(all.filter((_, index) => index > start && (end < 0 || index < end) && !markers[index]).join("\n"));
}

/** Makes a code block show a file, which comes along. The block's options become the snippet's. */
export function showFile(fence: Fence, inclusion: Inclusion, document: Document): void {
  const text = includedText(inclusion, document);
  if (text === undefined) return void (fence.replacement = missing(inclusion, document));
  const { file, lines, region } = inclusion;
  // A block counts the lines to mark from its own first line, and a snippet from the file's.
  const source = document.old.read(file)!.split("\n");
  const skipped = region
    ? source.findIndex((line) => MARKER.exec(line)?.[4] === region) + 1
    : (parseInt(lines ?? "") || 1) - 1;
  const marked = /\{([\d,\s-]+)\}|hl_lines="([\d\s-]+)"/.exec(fence.info)?.slice(1).find(Boolean);
  fence.snippet = {
    path: document.project.bringSource(file),
    lines: lines?.replace(/\d+$/, (last) => String(Math.min(Number(last), source.length - Number(!source.at(-1))))),
    region,
    lang: /^\s*([\w+#-]+)(?![\w=])/.exec(fence.info)?.[1],
    title: /title=(?:"([^"]*)"|'([^']*)')/.exec(fence.info)?.slice(1).find(Boolean),
    linenumbers: /line-?num/i.test(fence.info) || undefined,
    highlight: marked?.trim().replace(/[\s,]+/g, ",").replace(/\d+/g, (line) => String(Number(line) + skipped)),
  };
}

/** Converts the includes in a code block. One that is all of the block is a snippet, and others are pasted. */
export function includeInFence(
  fence: Fence,
  pattern: RegExp,
  read: (match: string[]) => Inclusion | undefined,
  document: Document,
): void {
  const [first] = fence.code.matchAll(pattern);
  const only = first?.[0].trim() === fence.code.trim() && read(first);
  if (only) return showFile(fence, only, document);
  fence.code = fence.code.replace(pattern, (...match: string[]) => {
    const inclusion = read(match);
    if (!inclusion) return match[0];
    const text = includedText(inclusion, document) ?? `… ${basename(inclusion.file)}`;
    return text.replace(/^(?=.)/gm, /^[ \t]*/.exec(match[0])![0]);
  });
}

/** Includes a file among a page's text. All of a Markdown file is a partial, and anything else is pasted. */
export function includeInText(inclusion: Inclusion, document: Document, variables?: Fields): string {
  const { file, lines, region, written } = inclusion;
  const { project, page, old, shelf } = document;
  for (let above: Document | undefined = document; above; above = above.parent) {
    if (above.file !== file || (!above.parent && (lines || region))) continue;
    document.note(written, "include", `${basename(file)} includes itself, so this is now a comment.`);
    return document.comment(written);
  }
  const text = includedText(inclusion, document);
  if (text === undefined) return missing(inclusion, document);
  const body = lines || region ? text : readMarkdown(old, file).body;
  // A partial does not share the definitions of links with its page.
  const definesLinks = Array.from(body.matchAll(/^\[[^\]]+\](?=:)/gm)).some(([label]) => page.body.includes(label));
  const usesLinks = Array.from(page.body.matchAll(/^\[[^\]]+\](?=:)/gm)).some(([label]) => body.includes(label));
  if (lines || region || !MARKDOWN.test(file) || definesLinks || usesLinks) {
    return shelf.put(convertText(body, new Document(project, page, file, document.path, document)).trim());
  }
  const name = project.addPartial(
    file,
    page.edition,
    (path) => `${convertText(body, new Document(project, page, file, path, document)).trim()}\n`,
  );
  return document.rune("partial", { file: name, variables });
}

function missing({ file, lines, region, written }: Inclusion, document: Document): string {
  const name = codeSpan([basename(file), lines ?? region].filter(Boolean).join(": "));
  return `${document.comment(written)}\n${hint("note", undefined, `The text of ${name} belongs here.`, document)}`;
}
