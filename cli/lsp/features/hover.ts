import { lookup } from "@refrakt/transform";
import { FRONTMATTER_FIELDS } from "@refrakt/transform/stages";
import type { Hover, HoverParams } from "vscode-languageserver";
import { type Piece, pieceAt, touches } from "../../markup/edits.ts";
import type { Markup } from "../../markup/markup.ts";
import { resolve, type Target } from "../../markup/resolve.ts";
import { blocks, fenced } from "../../reference/markdown.ts";
import { attributeMarkdown, attributesOf, infoOf, tagMarkdown } from "../tag-info.ts";
import { valueAt, variablesFor } from "../variables.ts";
import { cursorOf, type Request } from "./request.ts";

/** What a rune, an attribute, a variable or a field means, and where a link leads. */
export async function hover(request: Request, params: HoverParams): Promise<Hover | undefined> {
  const { session, file } = request;
  const { markup, offset } = await cursorOf(request, params);
  const show = (span: Piece, value: string): Hover => (
    { contents: { kind: "markdown", value }, range: session.rangeOf(markup, span) }
  );
  const link = markup.linkAt(offset);
  const target = link && await resolve(await session.view(), markup, link);
  if (link && target) return show(link, describeTarget(target));

  if (touches(markup.scan.frontmatter, offset)) {
    const name = wordAt(markup, offset, /^[\w-]+(?=:)/g);
    const field = name && lookup(FRONTMATTER_FIELDS, name.text);
    return field && show(name, blocks(`**${name.text}**: \`${field.type}\``, field.description));
  }
  const tag = markup.tagAt(offset);
  if (!tag) return undefined;
  const variable = wordAt(markup, offset, /\$[\w.-]+/g);
  const value = variable && valueAt(variablesFor(await session.view(), file), variable.text.slice(1).split("."));
  if (variable && value !== undefined) return show(variable, fenced(JSON.stringify(value, null, 2), "json"));

  const info = infoOf(markup.engine, tag.name.text, tag.parent);
  if (!info) return undefined;
  const attribute = tag.attributes.find(({ name, value }) => touches({ start: name.start, end: value.end }, offset));
  const about = attribute && lookup(attributesOf(info), attribute.name.text);
  if (!about) return show(tag.name, tagMarkdown(info));
  return show({ ...attribute.value, start: attribute.name.start }, attributeMarkdown(attribute.name.text, about));
}

function wordAt(markup: Markup, offset: number, pattern: RegExp): Piece | undefined {
  const { start, text } = markup.at(markup.lineOf(offset));
  return text.matchAll(pattern).map((match) => pieceAt(start + match.index, match[0]))
    .find((word) => touches(word, offset));
}

function describeTarget({ file, page, anchor, entity }: Target): string {
  const plain = (text: unknown): string => String(text).replace(/[\\`*_[\]<>!]/g, "\\$&");
  if (!page) return plain(file);
  const { title, description, headings } = page.summary;
  const part = entity && entity.type !== "page"
    ? entity.data.title ?? entity.data.name ?? entity.data.text
    : headings.find(({ id }) => id === anchor)?.text;
  return blocks(
    `**${[...new Set([title, part ?? []].flat())].map(plain).join(" › ")}**`,
    description && plain(description),
    plain(`${page.url} (${file})`),
  );
}
