import { lookup } from "../text/names.ts";
import { type InlineState, type MarkdownIt, pushInline, token } from "./markdown-it.ts";

/** Codes that stand apart from words, so that `10:30:45` and `std::x::y` hold none. */
const CODES = /:(?<![a-zA-Z\d:/\\]:)[a-z\d_+-]{1,60}:(?::[a-z\d_+-]{1,60}:)*(?![a-zA-Z\d])/;
const CODES_HERE = new RegExp(CODES, "y");

/** Whether a text may have an emoji code. Only then is the table of them worth loading. */
export function mayHaveEmoji(text: string): boolean {
  return CODES.test(text);
}

/** Teaches the tokenizer codes such as `:tada:`. */
export function emojiRules(md: MarkdownIt): void {
  md.inline.ruler.push("emoji", emoji);
}

function emoji(state: InlineState, silent: boolean): boolean {
  const { src, pos, env } = state;
  if (!env.emoji || src[pos] !== ":") return false;
  CODES_HERE.lastIndex = pos;
  const written = CODES_HERE.exec(src)?.[0];
  if (!written || pos + written.length > state.posMax) return false;
  const found = written.slice(1, -1).split("::").map((code) => lookup(env.emoji, code) ?? `:${code}:`).join("");
  if (found === written) return false;
  if (!silent) pushInline(state, token("emoji", { content: found, markup: written }));
  state.pos += written.length;
  return true;
}
