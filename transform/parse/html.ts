// Harmless HTML becomes tags named like `<div>`, a name no author can write, so Markdown works inside it.
import { Parser } from "htmlparser2";
import { isBlockName } from "../tree/element.ts";
import { VOID_ELEMENTS } from "../tree/html.ts";
import { withoutCode } from "./code-spans.ts";
import { isAllowedElement } from "./html-allowlist.ts";
import { literalText, preformatted, startLiteral } from "./literal-html.ts";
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

/** Tokens that we make are trusted, and skip the allowlist that authors' HTML goes through. */
export const TRUSTED = "$$trusted";

const TAG =
  /<(\/?)([a-zA-Z][a-zA-Z\d-]*)((?:\s+[a-zA-Z_:@][\w:.-]*(?:\s*=\s*(?:"[^"<]*"|'[^'<]*'|[^\s"'=<>`]+))?)*)\s*(\/?)>/y;
const CLOSER_OPTIONAL = /^(li|p|d[dt]|t[dhr]|tbody|thead)$/;
const NEVER_PROSE = /^(script|style|iframe|embed|svg|font|marquee)$/;

/** Teaches the tokenizer HTML tags and comments. */
export function htmlRules(md: MarkdownIt): void {
  md.block.ruler.before("table", "html", blockHtml, { alt: ["paragraph", "reference", "blockquote"] });
  md.inline.ruler.push("html", inlineHtml);
  md.inline.ruler.before("text", "literal", literalText);
}

/** A token that opens (1), closes (-1) or is (0) an HTML element. */
export function elementToken(name: string, nesting: number, attributes: Record<string, unknown> = {}): Token {
  return token(["tag_close", "tag", "tag_open"][nesting + 1], {
    nesting,
    meta: {
      tag: `<${name}>`,
      attributes: Object.entries(attributes).map(([name, value]) => ({ type: "attribute", name, value })),
    },
  });
}

/** The element that a tag name like `<div>` stands for. */
export function elementName(tag: string | undefined): string | undefined {
  return tag?.[0] === "<" ? tag.slice(1, -1) : undefined;
}

/** Reads the HTML tag at an offset. One that is not allowed, but looks meant as HTML, gives a `refused` token. */
function readHtml(env: Environment, text: string, start: number, startsLine: boolean): Token | undefined {
  TAG.lastIndex = start;
  const match = TAG.exec(text);
  if (!match) return undefined;
  const [info, closes, written, attributeText, empty] = match;
  const name = written.toLowerCase();
  env.closers ??= new Set(Array.from(env.source.matchAll(/<\/([a-z][a-z\d-]*)\s*>/gi), (found) => found[1]));
  const hasCloser = env.closers.has(written);
  const hasValues = attributeText.includes("=");

  if (!isAllowedElement(name)) {
    const meant = !closes && (hasCloser || hasValues || empty || NEVER_PROSE.test(written));
    return meant ? token("refused", { info, tag: written }) : undefined;
  }
  if (closes) return { ...elementToken(name, -1), info };
  // `<table>` or `<B>` with nothing to close it is a placeholder or a type parameter.
  const isVoid = VOID_ELEMENTS.has(name) && (hasValues || /^(br|hr|wbr)$/.test(name));
  const leaf = isVoid || empty !== "" || (name === "a" && hasValues && !/\bhref\b/i.test(attributeText) && !hasCloser);
  const implied = CLOSER_OPTIONAL.test(written) && (startsLine || env.closers.has("table") || env.closers.has("ul"));
  if (!leaf && !hasCloser && !implied && !hasValues) return undefined;

  let attributes: Record<string, string> = {};
  if (attributeText) new Parser({ onopentag: (_, found) => void (attributes = found) }).end(info);
  return { ...elementToken(name, leaf ? 0 : 1, attributes), info };
}

function blockHtml(state: BlockState, line: number, endLine: number, silent: boolean): boolean {
  const { src, env } = state;
  const start = lineStart(state, line);
  if (src[start] !== "<") return false;
  if (!state.md.options.allowIndentation && state.sCount[line] - state.blkIndent >= 4) return false;
  const limit = state.eMarks[endLine - 1];

  if (src.startsWith("<!--", start)) {
    const end = search(env, src, "-->", start + 2) + 3;
    if (end < 3 || end > limit) return false;
    if (!silent) resumeAt(state, line, end);
    return true;
  }

  const tag = readHtml(env, src, start, true);
  const name = elementName(tag?.meta?.tag);
  if (!tag || !name || !isBlockName(name) || start + tag.info.length > limit) return false;
  let end = start + tag.info.length;
  if (tag.nesting > 0 && startsSentence(state, name, end)) return false;
  if (silent) return true;
  const closer = name === "pre" && tag.nesting > 0 ? search(env, src, "</pre>", end) : -1;
  if (closer < 0 || closer > limit) state.tokens.push({ ...tag, map: [line, lineAt(state, line, end) + 1] });
  else {
    const html = textBetween(state, lineAt(state, line, end), end, closer);
    // Formatted code is read as a <code> element, which the file may not have.
    env.closers!.add("code");
    state.tokens.push(...codeTokens(html, [line, lineAt(state, line, closer) + 1]));
    end = closer + "</pre>".length;
  }
  resumeAt(state, line, end);
  return true;
}

/** Whether a tag at the start of a line is the first word of a sentence about it: nothing closes it. */
function startsSentence({ src, env }: BlockState, name: string, end: number): boolean {
  if (!/^(?: +[\p{L}`]|[,.:\u2e80-\uffef])/u.test(src.slice(end, end + 4)) || name === "p") return false;
  if (CLOSER_OPTIONAL.test(name)) return !env.open.some((tag) => /^<([oud]l|table)>$/.test(tag));
  const tags = new RegExp(`<(/?)${name}[\\s>]`, "gi");
  tags.lastIndex = end;
  env.prose ??= withoutCode(src);
  let depth = 1;
  for (let seen = 0; seen < 200 && depth; seen++) {
    const found = tags.exec(env.prose);
    if (!found) return true;
    depth += found[1] ? -1 : 1;
  }
  return false;
}

/** A `<pre>` as the tokens of a block of code. */
function codeTokens(html: string, map: number[]): Token[] {
  const code = { ...preformatted(html), map };
  if (code.type === "fence") return [code];
  const around = [
    elementToken("div", 1, { class: "rf-code" }),
    elementToken("pre", 1, { tabindex: 0, [TRUSTED]: true }),
  ];
  return [...around, code, elementToken("pre", -1), elementToken("div", -1)].map((each) => ({
    ...each,
    map: [...map],
  }));
}

function inlineHtml(state: InlineState, silent: boolean): boolean {
  const { src, pos, env } = state;
  if (src[pos] !== "<") return false;
  if (src.startsWith("<!--", pos)) {
    const end = search(env, src, "-->", pos + 2) + 3;
    if (end < 3 || end > state.posMax) return false;
    state.pos = end;
    return true;
  }
  const tag = readHtml(env, src, pos, false);
  if (!tag || pos + tag.info.length > state.posMax) return false;
  if (!silent) pushInline(state, tag);
  state.pos += tag.info.length;
  const name = elementName(tag.meta?.tag) ?? "";
  if (tag.nesting > 0 && /^(code|pre|samp|tt)$/.test(name)) startLiteral(state, name, state.pos);
  return true;
}
