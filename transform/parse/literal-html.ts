// Inside `<pre>` and `<code>`, HTML works and Markdown does not.
import { Parser } from "htmlparser2";
import { dedent } from "../text/lines.ts";
import { type InlineState, search, type Token, token } from "./markdown-it.ts";

const FORMATTING = /<\/?(?:a|abbr|b|br|del|em|i|ins|kbd|mark|s|samp|small|span|strong|su[bp]|u|var)(?:\s[^<>]*)?\/?>/;

/**
 * The inside of a `<pre>`. Plain code is a fence. With formatting or links it is the text of one `<code>` element, in
 * which other angle brackets stay code.
 */
export function preformatted(html: string): Token {
  const info = /^\s*<code[^>]*language-([\w+-]+)/.exec(html)?.[1] ?? "";
  const inner = html.replace(/<\/?code(\s[^<>]*)?>/g, "");
  const closed = new Set(inner.match(/(?<=<\/)\w+(?=>)/g)).add("br");
  const isClosed = (tag: string): boolean => closed.has(/\w+/.exec(tag)![0]);
  let isFormatted = false;
  const escaped = inner.replace(new RegExp(`${FORMATTING.source}|[<{]`, "g"), (found) => {
    if (found.length === 1 || !isClosed(found)) return found === "{" ? "&#123;" : `&lt;${found.slice(1)}`;
    isFormatted = true;
    // Code that was copied from another site brings its colours with it.
    return found.replace(/\sstyle=("[^"]*"|'[^']*')/, "");
  });
  if (isFormatted) return token("inline", { content: `<code>${dedent(escaped)}</code>`, children: [] });
  let content = "";
  new Parser({ ontext: (piece) => void (content += piece) }).end(escaped);
  return token("fence", { info, content: dedent(content) });
}

/** Marks what lies between a `<code>` or `<pre>` that ends at `from` and its closing tag as literal. */
export function startLiteral(state: InlineState, name: string, from: number): void {
  const { src, env } = state;
  if (state.literal && state.literal.from <= from && from < state.literal.to) return;
  const to = search(env, src, `</${name}>`, from);
  const again = search(env, src, `<${name}>`, from);
  const isQuoted = src[to - 1] === "`" && src[to + name.length + 3] === "`";
  if (to >= 0 && to < state.posMax && !isQuoted && (again < 0 || again > to)) state.literal = { from, to };
}

/** Takes literal text as it is, up to the next HTML tag, entity or Markdoc tag. */
export function literalText(state: InlineState, silent: boolean): boolean {
  const { literal, src, pos } = state;
  if (!literal || pos < literal.from || pos >= literal.to) return false;
  let end = pos;
  while (end < literal.to && src[end] !== "<" && src[end] !== "&" && !src.startsWith("{%", end)) end++;
  if (!silent) state.pending += src.slice(pos, end);
  state.pos = end;
  return end > pos;
}
