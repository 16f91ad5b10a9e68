import type { Piece } from "../markup/edits.ts";
import type { Markup } from "../markup/markup.ts";

/** Evens out the spaces in each tag. A tag that runs over several lines keeps its lines and their indentation. */
export function tidyTags(markup: Markup): Piece[] {
  return markup.scan.tags.filter(({ complete }) => complete).map(({ start, end }) => (
    { start, end, text: tidyTag(markup.text.slice(start, end)) }
  ));
}

function tidyTag(tag: string): string {
  const [, inside, slash] = /^\{%([^]*?)(\/?)%\}$/.exec(tag) ?? [];
  if (!inside?.trim()) return tag;
  const spaced = ` ${inside} `.replace(
    /("(?:[^"\\\n]|\\.)*")|[ \t]*(\n[ \t]*)|[ \t]*([,:])[ \t]*(?=[^\s\]})])|([[(])[ \t]+|[ \t]+([\])])|[ \t]+/g,
    (_, string, lineBreak, separator, opener, closer) =>
      string ?? lineBreak ?? opener ?? closer ?? `${separator ?? ""} `,
  );
  // The end of a tag that has a line to itself stays where it is.
  return `{%${/\n[ \t]*$/.test(inside) ? spaced.slice(0, -1) : spaced}${slash}%}`;
}

/** Moves a closing tag back under its opening tag. Other formatters indent one that follows a list. */
export function alignClosers(markup: Markup): Piece[] {
  const marginOf = (offset: number): Piece => {
    const { start } = markup.at(markup.lineOf(offset));
    return { start, end: offset, text: markup.text.slice(start, offset) };
  };
  return markup.scan.tags.flatMap(({ kind, start, partner }) => {
    if (kind !== "close" || !partner) return [];
    const own = marginOf(start);
    const wanted = marginOf(partner.start);
    return /^[ \t]*$/.test(own.text + wanted.text) ? { ...own, text: wanted.text } : [];
  });
}
