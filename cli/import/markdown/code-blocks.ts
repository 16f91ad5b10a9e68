// Sets a page's code aside. A Markdown parser cannot find it, since each tool nests it in blocks of its own.
import { continued, LINE_START, lineStartAt, withoutMargin } from "./lines.ts";
import type { Shelf } from "./shelf.ts";

const OPENER = new RegExp(`^(${LINE_START})(\`{3,}(?!.*\`)|~{3,})(.*)$`);
const LIST_ITEM = /^\s*(?:[-*+]|\d{1,9}[.)]|\[\^[^\]]+\]:)(?:\s{1,4}|$)/;
const RAW_HTML = /^\s*(?:<(script|style|pre)\b(?!.*<\/\1>)|<!--(?!.*-->))/;
/** An escape, a comment, display math, a template literal in braces, or a code span. */
const INLINE =
  /\\[^]|<!--(?!\s*@include:)[^]*?-->|\$\$(?:(?!\n\s*\n)[^])+?\$\$|(?<=[=>]\s*\{\s*)`(?:\\[^]|[^`\\])*`(?=\s*\})|(`+)(?!`)(?:(?!\n[\s>]*(?:\n|[-*] |#+ |\|))[^])*?(?<!`)\1(?!`)|`+/g;

export interface CodeRules {
  /** MDX has no indented code. */
  isMdx?: boolean;
  /** Python's Markdown nests everything by four spaces. This matches the lines that open its blocks. */
  container?: RegExp;
}

const indentOf = (line: string): number => /^[ \t>]*/.exec(line)![0].replaceAll("\t", "    ").length;

/** Puts code blocks, code spans, comments and display math on the shelf. */
export function shelveCode(text: string, shelf: Shelf, rules: CodeRules = {}): string {
  const lines = text.split("\n");
  const kept: string[] = [];
  const margins = [0];
  for (let at = 0; at < lines.length; at++) {
    const line = lines[at];
    const indent = /^[ \t]*/.exec(line)![0].replaceAll("\t", "    ").length;
    const followsBlank = !kept.at(-1)?.trim();
    const isItem = LIST_ITEM.test(line);
    while (line.trim() && (followsBlank || isItem) && indent < margins.at(-1)!) margins.pop();
    const margin = margins.at(-1)!;
    const opener = OPENER.exec(line);
    const isDeep = !rules.isMdx && followsBlank && line.trim() !== "" && indent >= margin + 4;
    const isNested = rules.container && (opener || rules.container.test(line));
    const isInHtml = /^\s*</.test(line) && />\s*$/.test(kept.findLast((each) => each.trim()) ?? "");

    const block = isDeep && !isNested && !isInHtml
      ? indentedCode(lines, at, margin, shelf, rules)
      : opener && fencedCode(lines, at, opener, shelf, rules);
    if (isItem && (!block || opener)) margins.push(rules.container ? indent + 4 : LIST_ITEM.exec(line)![0].length);
    else if (rules.container?.test(line) && !block) margins.push(indent + 4);

    const raw = !block && RAW_HTML.exec(line);
    const closer = raw
      ? lines.findIndex((each, index) => index > at && each.includes(raw[1] ? `</${raw[1]}>` : "-->"))
      : -1;
    const last = block ? block.last : Math.max(at, closer);
    // Python's Markdown takes a fence at any depth, where ours would see indented code.
    if (block && opener && rules.container && indent >= margin + 4) {
      block.line = " ".repeat(margin) + block.line.trimStart();
    }
    kept.push(...block ? [block.line] : lines.slice(at, last + 1));
    at = last;
  }
  return shelveInline(kept.join("\n"), shelf);
}

function shelveInline(text: string, shelf: Shelf): string {
  return text.replace(INLINE, (piece: string, _ticks, offset: number) => {
    if (/^(\\[^]|`+)$/.test(piece)) return piece;
    const start = lineStartAt(text, offset);
    return shelf.put(piece.replace(/(?<=\n).*/g, (line) => withoutMargin(line, continued(start))));
  });
}

type Block = { line: string; last: number };

function fencedCode(lines: string[], at: number, opener: string[], shelf: Shelf, rules: CodeRules): Block | undefined {
  const [, start, marker, info] = opener;
  const margin = continued(start);
  const closer = new RegExp(`^[ \\t${start.includes(">") ? ">" : ""}]*${marker}${marker[0]}*\\s*$`);
  const room = indentOf(margin) + (rules.isMdx ? 8 : 4);
  const found = lines.findIndex((line, index) => index > at && closer.test(line) && indentOf(line) < room);
  // One that never ends goes on for as long as the block that it is in.
  const outside = lines.findIndex((line, index) => index > at && line.trim() && indentOf(line) < indentOf(margin));
  const last = found >= 0
    ? found
    : lines.findLastIndex((line, index) => line.trim() && (outside < 0 || index < outside));
  const code = lines.slice(at + 1, found < 0 ? last + 1 : last).map((line) => withoutMargin(line, margin)).join("\n");
  const text = lines.slice(at, last + 1).join("\n").slice(start.length);
  // One that never ends, or ends too far in, is written afresh.
  const isSound = found >= 0 && indentOf(lines[last]) < indentOf(margin) + 4;
  const original = isSound ? { text, start, marker, info, code } : undefined;
  return { line: start + shelf.put({ marker, info, code, original }), last };
}

function indentedCode(lines: string[], at: number, margin: number, shelf: Shelf, rules: CodeRules): Block {
  const spaced = (line: string): string => line.replace(/^[ \t]+/, (space) => space.replaceAll("\t", "    "));
  let last = at;
  for (let next = at; next < lines.length; next++) {
    if (lines[next].trim() && spaced(lines[next]).search(/\S/) < margin + 4) break;
    if (lines[next].trim()) last = next;
  }
  const own = lines.slice(at, last + 1);
  const code = own.map((line) => spaced(line).slice(margin + 4)).join("\n");
  const start = " ".repeat(margin);
  const text = own.join("\n").slice(margin);
  const readsAlike = own[0].startsWith(start) && !(rules.container && margin);
  const original = readsAlike ? { text, start, marker: "", info: "", code } : undefined;
  return { line: start + shelf.put({ marker: "", info: "", code, original }), last };
}
