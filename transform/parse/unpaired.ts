import { closest } from "../text/suggest.ts";
import { elementName } from "./html.ts";
import { type Environment, type Token, token } from "./markdown-it.ts";
import { reportTemplateTag } from "./other-tools.ts";

/** A tag's own text, to show in its place. */
export function asText(tag: Token): Token {
  return token("text", { content: tag.info });
}

/** Whether a tag opens something that we do not know and the file never closes, as a template language's does. */
export function isForeign({ nesting, meta }: Token, env: Environment): boolean {
  if (nesting <= 0 || !meta?.tag || elementName(meta.tag) || env.syntaxOf(meta.tag)) return false;
  env.closedTags ??= new Set(Array.from(env.source.matchAll(/\{%\s*\/([\w-]+)/g), (match) => match[1]));
  return !env.closedTags.has(meta.tag);
}

/** Whether a tag closes something that we do not know, and the file never opens. */
export function isStrayCloser({ nesting, meta }: Token, env: Environment): boolean {
  if (nesting >= 0 || env.syntaxOf(meta!.tag!)) return false;
  env.openedTags ??= new Set(Array.from(env.source.matchAll(/\{%\s*([\w-]+)/g), (match) => match[1]));
  return !env.openedTags.has(meta!.tag!);
}

/** The attribute in which a tag that we do not know carries its own text, to show if it has no content. */
export const WRITTEN = "$$written";

/** Has a tag that we do not know keep its text. */
export function keepWritten({ meta, info, nesting }: Token, env: Environment): void {
  if (nesting < 0 || !meta?.tag || !info.startsWith("{%") || env.syntaxOf(meta.tag)) return;
  meta.attributes = [...meta.attributes ?? [], { type: "attribute", name: WRITTEN, value: info }];
}

/** The opening and closing tags of each rune that takes no body, but is written around the one rune that it may wrap. */
export function wrappingTags(tokens: Token[], env: Environment): Set<Token> {
  const tags = new Set<Token>();
  tokens.forEach((opener, at) => {
    const name = opener.nesting > 0 && opener.meta?.tag;
    const inner = name && env.syntaxOf(name)?.wraps;
    if (!inner || tokens[at + 1]?.meta?.tag !== inner) return;
    const closer = tokens.slice(at + 1).find((token) => token.meta?.tag === name);
    if (closer && closer.nesting < 0) tags.add(opener).add(closer);
  });
  return tags;
}

/** A rune that takes no body needs no closing slash. Returns false for its closing tag, which is then surplus. */
export function settleEmptyTag(tag: Token, env: Environment): boolean {
  if (!tag.nesting || !tag.meta?.tag || env.syntaxOf(tag.meta.tag)?.body !== "none") return true;
  if (tag.nesting < 0) return false;
  Object.assign(tag, { type: "tag", nesting: 0 });
  return true;
}

/** Reports a tag that has no partner, and gives the inline tokens that stand in for it. */
export function reportUnpaired(tag: Token, env: Environment, stillOpen?: Token): Token[] {
  const name = tag.meta!.tag!;
  const line = tag.map![0] + 1;
  const element = elementName(name);
  if (element) {
    if (element === "a" && tag.nesting > 0 && /\s(name|id)=/i.test(tag.info) && !/\shref=/i.test(tag.info)) {
      return [{ ...tag, type: "tag", nesting: 0 }];
    }
    if (tag.nesting < 0 || tag.info.includes("=")) {
      const missing = tag.nesting < 0 ? "opening" : "closing";
      env.report("warning", "html-unpaired", line, `${tag.info} has no ${missing} tag, so it shows as text.`);
    }
  } else if (reportTemplateTag(name, line - 1, env)) return [asText(tag)];
  else if (tag.nesting < 0) {
    const isOurs = env.syntaxOf(name) || (stillOpen && closest(name, [stillOpen.meta!.tag!]));
    const hint = stillOpen && `The open tag is {% ${stillOpen.meta!.tag} %}, from line ${stillOpen.map![0] + 1}.`;
    env.report(isOurs ? "error" : "warning", "tag-unopened", line, `{% /${name} %} closes nothing.`, hint);
  } else if (env.syntaxOf(name)) {
    env.report(
      "error",
      "tag-unclosed",
      line,
      `{% ${name} %} is never closed.`,
      `Add {% /${name} %}, or end the tag with /%}.`,
    );
  } else {
    const hint = env.suggest(name) ?? "To show a tag as text without this warning, put it in backticks.";
    env.report("warning", "rune-unknown", line, `Unknown rune "${name}" is never closed, so it shows as text.`, hint);
  }
  return [asText(tag)];
}
