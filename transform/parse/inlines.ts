import { LIMITS } from "../text/limits.ts";
import { countLines } from "../text/lines.ts";
import { linkBareUrls } from "./bare-urls.ts";
import { elementToken, TRUSTED } from "./html.ts";
import { tooDeep } from "./indentation.ts";
import { type Environment, type MarkdownIt, type Token, token } from "./markdown-it.ts";
import { reportOtherSyntax, reportTemplateTag } from "./other-tools.ts";
import { explainTag, tagName } from "./tag-syntax.ts";
import { asText, keepWritten } from "./unpaired.ts";
import { findLinkedByName } from "./wikilinks.ts";

/** Makes every inline token remember where it starts, so that a fault is reported on its own line. */
export function recordOffsets(md: MarkdownIt): void {
  md.inline.State = class extends md.inline.State {
    override push(type: string, tag: string, nesting: number): Token {
      const pushed = super.push(type, tag, nesting);
      pushed.offset = this.pos;
      return pushed;
    }
  };
}

/** Gives links and tags their lines, reports what is broken, and links bare URLs. Returns whether it holds a tag. */
export function readInline(inline: Token, md: MarkdownIt, env: Environment): boolean {
  const children = inline.children!;
  let line = inline.map![0];
  let counted = 0;
  let depth = 0;
  let hasTags = false;
  for (let index = 0; index < children.length; index++) {
    const child = children[index];
    if (child.meta?.tag) hasTags = true;
    else if ((depth += child.nesting) > LIMITS.depth) throw tooDeep(line);
    if (!child.info && child.type !== "link_open" && child.type !== "image") continue;

    line += countLines(inline.content, counted, child.offset);
    counted = child.offset ?? counted;
    child.map = [line, line + 1];
    if (env.vault && child.attrs && !child.markup) findLinkedByName(child, env);
    if (child.type === "image") child.content = altText(child.children ?? []);
    else if (reportFault(child, line, env)) children[index] = asText(child);
    else keepWritten(child, env);
  }
  reportOtherSyntax(inline, env);
  if (/:\/\/|www\.|@/.test(inline.content)) inline.children = linkBareUrls(children, md.normalizeLink);
  return hasTags;
}

/** Reports a token that can only be shown as text, and returns whether it is one. */
function reportFault({ type, tag, info, meta }: Token, line: number, env: Environment): boolean {
  const hint = "To show it as text without this warning, put it in backticks.";
  const name = type === "error" ? tagName(info) : undefined;
  if (type === "refused") {
    env.report("warning", "html-refused", line + 1, `<${tag}> is not allowed in a page, so it shows as text.`, hint);
  } else if (type === "fault") env.report("warning", meta!.fault![0], line + 1, meta!.fault![1]);
  else if (type === "overlong") {
    const message = `This tag is longer than the limit of ${LIMITS.tagLength.toLocaleString("en")} characters.`;
    env.report("error", "limit", line + 1, message, "Put long text in the tag's content, or in a partial.");
  } else if (type !== "error") return false;
  else if (name && env.syntaxOf(name) && !info.startsWith("{%-")) {
    env.report("error", "tag-syntax", line + 1, ...explainTag(info));
  } else if (!reportTemplateTag(name, line, env)) {
    const message = "This is not a tag that Refrakt can read, so it shows as text.";
    env.report("warning", "tag-syntax", line + 1, message, (name && env.suggest(name)) || hint);
  }
  return true;
}

/** Makes emoji text. In a heading they keep their codes, from which its id is made, as on GitHub. */
export function settleEmoji(inline: Token, inHeading: boolean): void {
  inline.children = inline.children!.flatMap((child) => {
    if (child.type !== "emoji") return child;
    const text = token("text", { content: child.content });
    const opener = elementToken("span", 1, { "data-emoji": child.markup, [TRUSTED]: true });
    return inHeading ? [opener, text, elementToken("span", -1)] : text;
  });
}

function altText(children: Token[]): string {
  return children.map((child) => {
    if (child.type === "variable") return child.info;
    return child.type === "softbreak" ? " " : child.children ? altText(child.children) : child.content;
  }).join("");
}

/** Turns `{#id}` at the end of a heading into Markdoc's `{% #id %}`. */
export function readHeadingId(inline: Token): void {
  const last = inline.children!.at(-1);
  const match = last?.type === "text" ? /\{ ?#([^\s{}]+) ?\}$/.exec(last.content) : null;
  if (!last || !match) return;
  last.content = last.content.slice(0, match.index);
  const attributes = [{ type: "attribute" as const, name: "id", value: match[1] }];
  inline.children!.push(token("annotation", { meta: { attributes } }));
}
