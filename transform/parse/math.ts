// Formulas between dollars, as GitHub reads them. The rules are strict, so that prices and shell variables stay text.
import {
  type BlockState,
  type InlineState,
  lineAt,
  lineStart,
  type MarkdownIt,
  nodeToken,
  pushInline,
  search,
} from "./markdown-it.ts";

/** What a single dollar may follow: a space, a bracket, emphasis, a tag, another formula, or a script without spaces. */
const BEFORE = /(?:^|[\s([*_~>–—\u2e80-\uffef]|\$[-/])$/;
/** A dollar before one of these starts a price or a variable, and so closes nothing. */
const STARTS_NAME = /^(?:[a-zA-Z\d{($@#]|_\w)/;
const TEX = /[\\^_={}+<>]/;

/** Teaches the tokenizer `$…$`, `$$…$$` and `` $`…`$ ``. */
export function mathRules(md: MarkdownIt): void {
  md.block.ruler.before("table", "math", blockMath, { alt: ["paragraph", "reference"] });
  md.inline.ruler.push("math", inlineMath);
}

/** Makes a formula's lines one paragraph, so that those that start with `+` or `=` are no lists or headings. */
function blockMath(state: BlockState, line: number, endLine: number, silent: boolean): boolean {
  const { src, env, eMarks } = state;
  const start = lineStart(state, line);
  if (!src.startsWith("$$", start) || src[start + 2] === "$") return false;
  if (!state.md.options.allowIndentation && state.sCount[line] - state.blkIndent >= 4) return false;
  const closer = search(env, src, "$$", start + 2);
  if (closer < 0 || closer > eMarks[endLine - 1]) return false;
  const last = lineAt(state, line, closer);
  if (last === line || src.slice(closer + 2, eMarks[last]).trim()) return false;
  const standsApart = !src.slice(start + 2, eMarks[line]).trim() && closer === lineStart(state, last);
  for (let next = line + 1; next <= last; next++) {
    if (state.isEmpty(next) ? !standsApart : state.sCount[next] < state.blkIndent) return false;
  }
  const content = state.getLines(line, last + 1, state.blkIndent, false).trim();
  if (!readFormula(content, 0, content.length)) return false;
  if (silent) return true;
  const map = [line, state.line = last + 1];
  state.push("paragraph_open", "p", 1).map = map;
  Object.assign(state.push("inline", "", 0), { content, map, children: [] });
  state.push("paragraph_close", "p", -1);
  return true;
}

function inlineMath(state: InlineState, silent: boolean): boolean {
  const { src, pos, posMax } = state;
  const formula = src[pos] === "$" && readFormula(src, pos, posMax);
  if (!formula) return false;
  const { written, content } = formula;
  if (!silent) pushInline(state, nodeToken("math", written, { content, display: written[1] === "$" }));
  state.pos += written.length;
  return true;
}

const QUOTED = /\$`([^`]+)`\$/y;
const DISPLAY = /\$\$(?!\$)((?:\\[^]|\$(?!\$)|[^\\$`]){1,20000})\$\$(?![$\d])/y;
const INLINE = /\$(?!\s)((?:\\[^]|[^\\$`]){1,2000})(?<!\s)\$/y;

function readFormula(text: string, start: number, limit: number): { written: string; content: string } | undefined {
  const pattern = text[start + 1] === "`" ? QUOTED : text[start + 1] === "$" ? DISPLAY : INLINE;
  pattern.lastIndex = start;
  const [written, content] = pattern.exec(text) ?? [];
  if (!written || start + written.length > limit || !content.trim()) return undefined;
  const end = start + written.length;
  if (pattern === QUOTED) return { written, content };
  if (/\{% |\]\((?:https?:|[./#])/.test(content)) return undefined;

  const before = text.slice(Math.max(0, start - 2), start);
  const hasWords = !TEX.test(content) && /(?:^|\s)\p{L}{2}/u.test(content);
  // "from $$ to $$" rates a restaurant, and "$5 or 6$" is two prices.
  const isProse = pattern === DISPLAY
    ? /[\w$]$/.test(before) || !/[\p{L}\p{N}\\]/u.test(content) || hasWords && start > 0 && /^\W/.test(content)
    : !BEFORE.test(before) || STARTS_NAME.test(text.slice(end, end + 2)) || hasWords && /^\d/.test(content) ||
      /[-/:,"(]$/.test(content) && !TEX.test(content);
  return isProse ? undefined : { written, content };
}
