import Markdoc from "@markdoc/markdoc";
import { LIMITS } from "../text/limits.ts";
import { type Token, token } from "./markdown-it.ts";

/** The offset just after the `%}` of the tag that starts at `start`, or -1 if it does not end. */
export function tagEnd(text: string, start: number, limit = text.length, longest: number = LIMITS.tagLength): number {
  limit = Math.min(limit, start + longest);
  let quoted = false;
  let inQuotes = -1;
  for (let at = start + 2; at < limit - 1; at++) {
    const character = text[at];
    if (character === "%" && text[at + 1] === "}") {
      if (!quoted) return at + 2;
      if (inQuotes < 0) inQuotes = at + 2;
    } else if (character === '"') quoted = !quoted;
    else if (quoted && character === "\\") at++;
    else if (quoted ? character === "\n" : character === "{" && text[at + 1] === "%") break;
  }
  // A quote that never closes still marks a tag, which `readTag` then explains.
  return quoted ? inQuotes : -1;
}

/** Reads one `{% … %}` with Markdoc's grammar. A broken one gives an `error` token. Its text is kept as `info`. */
export function readTag(text: string): Token {
  try {
    const [, parsed] = Markdoc.parseTags(
      text.replaceAll("\u00a0", (space, at) => outsideQuotes(text, at) ? " " : space),
    );
    if (parsed) return token(parsed.type, { nesting: parsed.nesting ?? 0, meta: parsed.meta, info: text });
  } catch {
    // Values nested deeply enough overflow the grammar's stack.
  }
  return token("error", { info: text });
}

function outsideQuotes(text: string, offset: number): boolean {
  return text.slice(0, offset).split('"').length % 2 === 1;
}

/** The name at the start of a tag's text, even a broken one's. */
export function tagName(text: string): string | undefined {
  return /^\{%(?:-\s)?\s*\/?([\w-]+)/.exec(text)?.[1];
}

/** Says what is wrong with a broken tag, and what would work. */
export function explainTag(text: string): [message: string, hint: string] {
  const bare = text.replace(/"(?:[^"\\\n]|\\.)*"/g, '""');
  const curly = /[“”„‘’«»]/.exec(bare)?.[0];
  if (curly) return [`This tag has typographic quotes (${curly}).`, 'Use straight double quotes: name="value".'];
  if (!text.endsWith("%}")) return ["This tag does not end.", "End it with %}."];
  if (bare.includes("'")) return ["This tag has single quotes.", 'Use double quotes: name="value".'];
  if (bare.replaceAll('""', "").includes('"')) return ["A quote in this tag is not closed.", 'Write name="value".'];
  if (/\s=|=\s/.test(bare)) return ["This tag has a space beside an equals sign.", 'Write name="value".'];
  const unquoted = /\s([\w-]+)=(?!true\b|false\b|null\b|-?[\d.]+[\s/%]|[\w-]+\()([^\s"$[{]+?)(?=\s|\/?%\})/.exec(bare);
  if (unquoted) return [`The value of "${unquoted[1]}" has no quotes.`, `Write ${unquoted[1]}="${unquoted[2]}".`];
  const flag = /^\{%\s*[\w-]+\s(?:[^]*\s)?([a-z][\w-]*)(?=\s|\/?%\})/i.exec(bare)?.[1];
  if (flag && bare.length < 2000 && !/^(true|false|null)$/.test(flag)) {
    return [
      `"${flag}" has no value.`,
      `Write ${flag}=true or ${flag}="…". To show a tag as text, put it in backticks.`,
    ];
  }
  return ["This tag's syntax is broken.", 'Write {% name key="value" %}. To show it as text, put it in backticks.'];
}
