// Outside runes, four spaces start code and `---` underlines a heading, as in CommonMark.
// Inside one, indentation is only layout and `---` is a divider, as in Markdoc.
import { LimitError, LIMITS } from "../text/limits.ts";
import { type BlockState, lineStart, type MarkdownIt, wrapRule } from "./markdown-it.ts";
import { keepSurplusCells } from "./table-cells.ts";

/** Turns on indented code and underlined headings, and switches between the two readings. */
export function indentationRules(md: MarkdownIt): void {
  md.enable(["code", "lheading"]);
  md.block.ruler.before("tag", "track", track);

  wrapRule(md, "lheading", (original) => (state, line, endLine, silent) => {
    const underlines = state.env.open.length ? "=" : "=-";
    for (let next = line + 1; next < endLine && !state.isEmpty(next); next++) {
      const first = state.src[lineStart(state, next)];
      if (underlines.includes(first)) return original(state, line, endLine, silent);
      if (state.env.open.length && "-{<".includes(first) || "#`".includes(first) && isBlockStart(state, next)) break;
    }
    return false;
  });

  // The original reads to the end of the paragraph for each definition, which is quadratic in a long list of them.
  wrapRule(md, "reference", (original) => (state, line, endLine, silent) => {
    const { lineMax } = state;
    state.lineMax = Math.min(lineMax, line + 12);
    const found = original(state, line, endLine, silent);
    state.lineMax = lineMax;
    return found;
  });

  // Short rows are filled to the header's width, so a small file can ask for a huge table.
  wrapRule(md, "table", (original) => (state, line, endLine, silent) => {
    if (silent || !original(state, line, endLine, true)) return silent && original(state, line, endLine, true);
    const columns = state.src.slice(state.bMarks[line + 1], state.eMarks[line + 1]).split("|").length;
    const room = Math.ceil((LIMITS.cells - state.env.cells) / columns) + 2;
    const before = state.tokens.length;
    original(state, line, Math.min(endLine, line + room), false);
    keepSurplusCells(state, state.tokens.slice(before));
    state.env.cells += (state.line - line) * columns;
    if (state.env.cells <= LIMITS.cells) return true;
    throw new LimitError(`The tables in this file have more than ${LIMITS.cells} cells.`, line + 1);
  });
}

function isBlockStart(state: BlockState, line: number): boolean {
  const start = lineStart(state, line);
  return state.sCount[line] - state.blkIndent < 4 && /^(#+ |```)/.test(state.src.slice(start, start + 8));
}

/** Runs before every block and matches none: it only keeps count of the open tags. */
function track(state: BlockState, line: number): boolean {
  const { env, tokens } = state;
  for (; env.counted < tokens.length; env.counted++) {
    const { type, nesting, meta, content } = tokens[env.counted];
    if (meta?.tag && nesting && env.syntaxOf(meta.tag)?.body !== "none") count(env.open, meta.tag, nesting);
    else if (type === "inline" && (content.includes("{%") || env.open.length)) {
      const tags = /`[^`\n]*`|\{%\s*(\/?)([\w-]+)[^%]*?(\/?)%\}|<(\/)(\w+)>/g;
      for (const [, closes, name, empty, closesHtml, element] of content.matchAll(tags)) {
        if (closesHtml) count(env.open, `<${element.toLowerCase()}>`, -1);
        else if (name && !empty && (env.syntaxOf(name)?.body ?? "none") !== "none") {
          count(env.open, name, closes ? -1 : 1);
        }
      }
    }
  }
  if (state.level > LIMITS.depth) throw tooDeep(line);
  state.md.options.allowIndentation = env.open.length > 0;
  return false;
}

function count(open: string[], name: string, nesting: number): void {
  if (nesting > 0) {
    if (open.length <= LIMITS.depth) open.push(name);
  } else if (open.includes(name)) open.length = open.lastIndexOf(name);
}

/** The error for content nested past the limit on a line, counted from 0. */
export function tooDeep(line: number): LimitError {
  return new LimitError(`Content is nested more than ${LIMITS.depth} levels deep.`, line + 1);
}
