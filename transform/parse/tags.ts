// Where Markdoc tags may stand. These rules replace Markdoc's own, which need a block tag alone on an unindented line.
import { LIMITS } from "../text/limits.ts";
import { dedent } from "../text/lines.ts";
import {
  type BlockState,
  type Environment,
  type InlineState,
  lineAt,
  lineStart,
  type MarkdownIt,
  pushInline,
  resumeAt,
  search,
  textBetween,
  type Token,
  token,
} from "./markdown-it.ts";
import { readTag, tagEnd, tagName } from "./tag-syntax.ts";
import { isForeign } from "./unpaired.ts";

/** Teaches the tokenizer our rules for tags. */
export function tagRules(md: MarkdownIt): void {
  md.disable(["annotations"]);
  md.block.ruler.before("table", "tag", blockTag, { alt: ["paragraph", "reference", "blockquote"] });
  md.block.ruler.before("table", "after-rune", afterRune, { alt: ["paragraph"] });
  md.inline.ruler.at("containers", inlineTag);

  const { parseLinkDestination } = md.helpers;
  md.helpers.parseLinkDestination = (text, start, limit) => {
    let end = start;
    while (end < limit && !/[\s()]/.test(text[end])) {
      end = text.startsWith("{%", end) ? Math.max(end + 1, tagEnd(text, end, limit)) : end + 1;
    }
    const str = text.slice(start, end);
    return str.includes("%}") ? { ok: true, pos: end, lines: 0, str } : parseLinkDestination(text, start, limit);
  };
  const normalizeLink = md.normalizeLink;
  // Taking a URL apart and encoding it is slow, and most need none of that.
  const isPlain = (url: string): boolean => /^(https?:\/\/[a-z\d.-]{1,63}(?=\/|$))?[\w./#?=&-]*$/.test(url);
  md.normalizeLink = (url) => url.includes("%}") || isPlain(url) ? url : normalizeLink(url);
}

function blockTag(state: BlockState, line: number, endLine: number, silent: boolean): boolean {
  const start = lineStart(state, line);
  if (!state.src.startsWith("{%", start)) return false;
  const limit = state.eMarks[endLine - 1];
  const end = tagEnd(state.src, start, limit);
  if (end < 0) return false;
  const last = lineAt(state, line, end);
  const after = state.eMarks[last] - end;
  const tag = readTag(textBetween(state, line, start, end));
  const name = tag.meta?.tag;
  if (name === undefined || isForeign(tag, state.env)) return false;

  const syntax = state.env.syntaxOf(name);
  const indented = !state.md.options.allowIndentation && state.sCount[line] - state.blkIndent >= 4;
  if (indented && !syntax) return false;
  if (syntax?.placement === "inline" && (tag.nesting === 0 || syntax.body === "none")) return false;
  const alone = after < 200 && !state.src.slice(end, end + after).trim();
  const closesBlock = tag.nesting < 0 && state.env.open.includes(name);
  const isBlock = syntax?.placement === "block" || (!silent && isWholeParagraph(state, tag, last, end, endLine));
  if (!alone && !closesBlock && !isBlock) return false;
  // The opener is in the running paragraph, so that is where the pair is matched.
  if (silent && tag.nesting < 0 && !closesBlock && syntax?.placement !== "block") return false;
  if (silent) return true;

  state.tokens.push({ ...tag, map: [line, last + 1] });
  const closer = tag.nesting > 0 && syntax?.body === "raw" && findCloser(state.env, state.src, name, end, limit);
  if (!closer) resumeAt(state, line, end);
  else {
    const closeLine = lineAt(state, last, closer.start);
    state.tokens.push(
      token("fence", { content: dedent(textBetween(state, last, end, closer.start)), map: [last, closeLine] }),
      { ...closer.token, map: [closeLine, closeLine + 1] },
    );
    resumeAt(state, last, closer.end);
  }
  return true;
}

/** A line that ends by closing a rune also ends its paragraph, even one in a list. */
function afterRune(state: BlockState, line: number, _endLine: number, silent: boolean): boolean {
  const end = state.eMarks[line - 1];
  if (!silent || !state.src.endsWith("%}", end)) return false;
  const name = /\{%\s*\/([\w-]+)\s*%\}$/.exec(state.src.slice(Math.max(0, end - 80), end))?.[1];
  return name !== undefined && state.env.open.includes(name) && state.env.syntaxOf(name)?.placement === "block";
}

/** Whether a raw rune that may stand anywhere, such as a formula, is all that its paragraph would hold. */
function isWholeParagraph(state: BlockState, opener: Token, line: number, end: number, endLine: number): boolean {
  const name = opener.meta!.tag!;
  const { placement, body } = state.env.syntaxOf(name) ?? {};
  const startsItem = state.tokens.at(-1)?.type === "list_item_open";
  if (placement !== "either" || body !== "raw" || opener.nesting <= 0 || startsItem) return false;
  const closer = findCloser(state.env, state.src, name, end, state.eMarks[endLine - 1]);
  if (!closer) return false;
  const last = lineAt(state, line, closer.end);
  const next = last + 1 < endLine ? state.src.slice(lineStart(state, last + 1), state.eMarks[last + 1]) : "";
  return !state.src.slice(closer.end, state.eMarks[last]).trim() && (!next || next.startsWith("{% /"));
}

function inlineTag(state: InlineState, silent: boolean): boolean {
  const { src, pos, posMax, env } = state;
  if (!src.startsWith("{%", pos)) return false;
  let end = tagEnd(src, pos, posMax);
  let isTooLong = false;
  if (end < 0) {
    // Without an end it is only text, unless it names a rune.
    const opening = /^\{%\s*\/?[\w-]+/.exec(src.slice(pos, pos + 80))?.[0];
    if (!opening || !env.syntaxOf(tagName(opening)!)) return false;
    end = pos + opening.length;
    isTooLong = tagEnd(src, pos, posMax, Infinity) > 0;
  }
  if (!silent) {
    const tag = readTag(src.slice(pos, end));
    pushInline(state, isTooLong ? { ...tag, type: "overlong" } : tag);
    const name = tag.meta?.tag ?? "";
    const closer = tag.nesting > 0 && env.syntaxOf(name)?.body === "raw" && findCloser(env, src, name, end, posMax);
    if (closer) {
      pushInline(state, token("code_inline", { content: src.slice(end, closer.start).trim() }));
      pushInline(state, closer.token);
      end = closer.end;
    }
  }
  state.pos = end;
  return true;
}

function findCloser(
  env: Environment,
  text: string,
  name: string,
  from: number,
  limit: number,
): { start: number; end: number; token: Token } | undefined {
  // A template may hold another rune of its own name. If the tags never balance, the first closing one counts.
  const opener = new RegExp(`\\{%\\s*${name}\\s(?:"[^"\\n]*"|[^"%])*?(?<!/)%\\}`, "g");
  let first: { start: number; end: number; token: Token } | undefined;
  let counted = from;
  let open = 1;
  let seen = 0;
  for (let at = search(env, text, `/${name}`, from); at >= 0 && at < limit; at = text.indexOf(`/${name}`, at + 1)) {
    const before = /\{%\s*$/.exec(text.slice(Math.max(from, at - 20), at));
    const rest = /^\s*%\}/.exec(text.slice(at + name.length + 1, at + name.length + 20));
    if (!before || !rest) continue;
    const start = at - before[0].length;
    const end = at + name.length + 1 + rest[0].length;
    const closer = { start, end, token: readTag(text.slice(start, end)) };
    first ??= closer;
    open += (text.slice(counted, start).match(opener)?.length ?? 0) - 1;
    counted = end;
    if (!open) return closer;
    if (++seen > LIMITS.depth) break;
  }
  return first;
}
