// The engine's parser knows lines but not columns, and gives up on a tag that is half typed. An editor needs both.
import type { Engine } from "@refrakt/transform/stages";
import type { Span } from "./edits.ts";
import { bodyOf, pairTags, readTag, type Tag } from "./tags.ts";

/** Where a file's tags and code are. */
export interface Scan {
  frontmatter?: Span;
  tags: Tag[];
  /** Code blocks, code spans, comments and the bodies of raw runes. */
  code: Span[];
  /** The text with all of those blanked out, so that what is found in it is Markdown and has its true offset. */
  prose: string;
}

const FRONTMATTER = /^\uFEFF?---[ \t]*\n(?:[^]*?\n)??(?:---|\.\.\.)[ \t]*(?=\n|$)/;
const OPENER = /^([ \t>]*(?:(?:[-*+]|\d+[.)]) +)*)(`{3,}(?=[^`\n]*$)|~{3,})|\\[\\`[\]{<]|`+|<!--|\{%/gm;

/** Finds the tags and the code in a text whose line ends are `\n`. */
export function scan(text: string, engine: Engine): Scan {
  const top = FRONTMATTER.exec(text)?.[0];
  const frontmatter = top && /^[\w"'-]+[ \t]*(:|$)/m.test(top.slice(4, -3)) || top && !top.slice(4, -3).trim()
    ? { start: 0, end: top.length }
    : undefined;
  const tags: Tag[] = [];
  const code: Span[] = [];
  let prose = "";
  const opener = new RegExp(OPENER);
  const blank = (start: number, end: number): void => {
    prose += text.slice(prose.length, start) + text.slice(start, end).replace(/.+/g, (run) => "\0".repeat(run.length));
    opener.lastIndex = end;
  };
  const skipCode = (start: number, end: number | undefined): void => {
    if (end === undefined) return;
    code.push({ start, end });
    blank(start, end);
  };
  const find = (pattern: string, from: number): RegExpExecArray | undefined =>
    Object.assign(new RegExp(pattern, "g"), { lastIndex: from }).exec(text) ?? undefined;
  const endOf = (match?: RegExpExecArray): number | undefined => match && match.index + match[0].length;

  if (frontmatter) blank(0, frontmatter.end);
  for (let match; (match = opener.exec(text));) {
    const { 0: found, 1: margin, 2: fence, index } = match;
    const after = index + found.length;
    if (fence) {
      const quoteEnds = margin.includes(">") ? String.raw`|(?=\n(?![ \t]*>))` : "";
      const indent = `[ \\t>]{0,${margin.length + 3}}`;
      skipCode(index + margin.length, endOf(find(`\\n${indent}${fence}+[ \\t]*(?=\\n|$)${quoteEnds}|$`, after)));
    } else if (found[0] === "\\") blank(index, after);
    else if (found === "<!--") skipCode(index, endOf(find("-->", after)));
    else if (found[0] === "`") {
      const closer = find(`(?<!\`)${found}(?!\`)|\\n[ \\t>]*(?:\\n|[-*+#] |\`{3})`, after);
      if (closer?.[0] === found) skipCode(index, endOf(closer));
    } else {
      const tag = readTag(text, index, engine);
      tags.push(tag);
      blank(index, tag.end);
      if (tag.kind === "open" && bodyOf(engine, tag.name.text) === "raw") {
        skipCode(tag.end, find(`\\{%\\s*/${tag.name.text}\\s*%\\}`, tag.end)?.index);
      }
    }
  }
  pairTags(tags);
  return { frontmatter, tags, code, prose: prose + text.slice(prose.length) };
}
