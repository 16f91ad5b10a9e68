import { LIMITS } from "../text/limits.ts";
import { countLines } from "../text/lines.ts";
import { linkBareUrls } from "./bare-urls.ts";
import { tooDeep } from "./indentation.ts";
import { type Environment, type MarkdownIt, type Token, token } from "./markdown-it.ts";
import { explainTag } from "./tag-syntax.ts";
import { asText } from "./unpaired.ts";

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
    if (child.type === "image") child.content = altText(child.children ?? []);
    else if (child.type === "error") {
      env.report("error", "tag-syntax", line + 1, ...explainTag(child.info));
      children[index] = asText(child);
    } else if (child.type === "refused") {
      const hint = "To show it as text without this warning, put it in backticks.";
      env.report("warning", "html-refused", line + 1, `<${child.tag}> is not allowed HTML, so it shows as text.`, hint);
      children[index] = asText(child);
    }
  }
  if (/:\/\/|www\.|@/.test(inline.content)) inline.children = linkBareUrls(children, md.normalizeLink);
  return hasTags;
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
