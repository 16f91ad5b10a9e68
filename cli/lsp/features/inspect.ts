import { runeOf } from "@refrakt/transform";
import { FRONTMATTER_FIELDS } from "@refrakt/transform/stages";
import type { TextDocumentPositionParams } from "vscode-languageserver";
import { outlineHtml } from "../../inspect/outline-html.ts";
import { type Span, touches } from "../../markup/edits.ts";
import type { Tag } from "../../markup/tags.ts";
import { buildReference } from "../../reference/info.ts";
import type { Inspection, SiteReference } from "../protocol.ts";
import { infoOf, tagMarkdown } from "../tag-info.ts";
import { cursorOf, type Request } from "./request.ts";

/** A tag with its content and its closing tag. */
export function extentOf({ start, end, partner }: Tag): Span {
  return { start, end: partner?.end ?? end };
}

/** The innermost rune around the cursor: its reference, and the markup that it makes on the page. */
export async function inspect(
  request: Request,
  params: TextDocumentPositionParams & { html?: boolean },
): Promise<Inspection | undefined> {
  const { session, file } = request;
  const { markup, offset } = await cursorOf(request, params);
  const openers = markup.scan.tags.filter(({ kind }) => kind === "open" || kind === "empty");
  const tag = openers.findLast((each) =>
    touches(extentOf(each), offset) && infoOf(markup.engine, each.name.text, each.parent)
  );
  if (!tag) return undefined;
  const rune = infoOf(markup.engine, tag.name.text, tag.parent)!;

  const view = params.html === false ? undefined : await session.view();
  const page = view?.pagesShowing(file)[0];
  const line = markup.lineOf(tag.start);
  const made = page ? await view!.renderedFrom(page, file, line) : [];
  const alike = openers.filter(({ name, start }) => name.text === tag.name.text && markup.lineOf(start) === line);
  const isMarkdocTag = !rune.attributes.universal;
  const element = made.filter((each) => isMarkdocTag || runeOf(each) === rune.name)[alike.indexOf(tag)];
  return {
    range: session.rangeOf(markup, extentOf(tag)),
    openingTag: session.rangeOf(markup, tag),
    attributes: tag.attributes.map(({ name, value, quoted }) => {
      const quote = Number(quoted);
      const span = { start: name.start, end: value.end + quote };
      return { name: name.text, value: value.text, quoted, range: session.rangeOf(markup, span) };
    }),
    rune,
    reference: tagMarkdown(rune),
    html: element && outlineHtml(element),
  };
}

export async function siteReference({ session }: Request): Promise<SiteReference> {
  return { ...buildReference((await session.recentView()).engine.catalog), frontmatter: FRONTMATTER_FIELDS };
}
