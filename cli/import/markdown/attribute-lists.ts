import type { Document } from "./document.ts";
import { readAttributes } from "./html-tags.ts";
import { openerOf } from "./html.ts";
import { GONE } from "./lines.ts";

const ITEM = /[.#][\w:.-]+|[\w-]+=(?:"[^"\n]*"|'[^'\n]*'|[^\s{}]+)/.source;
const LIST =
  `\\{(?::\\s*|\\s*(?=${ITEM})|(?=\\s*data-|\\s*download))((?:(?:${ITEM}|[\\w-]+)(?:[\\s,]+|(?=\\}|:\\}))){1,12}):?\\}`;
const PICTURE = /!\[([^\]\n]*)\]\(\s*([^\s)]+)(?:\s+"([^"]*)")?\)/.source;
const AFTER_ELEMENT =
  /(?<=\]\([^()\n]*\)|\]\[[^\]\n]*\]|(?<![\w\]])\[[^[\]\n]+\]|\S[*_]|:[\w-]+:|\uA66D|^[ \t>]*)/.source;
/** At the end of a line or a cell, `{a=1}` may be text, so there a list must open with a colon, a class or an id. */
const AT_END = /(?<=\S) (?=\{ ?[:.#][^{}]*\}[ \t]*(?:$|\|))/.source;

/** Converts `{: #id .class width=100 }`. Ids and the sizes of pictures are kept. Classes were the old theme's. */
export function convertAttributeLists(text: string, document: Document): string {
  const pattern = new RegExp(`(?:${PICTURE} ?|(\\[\\]\\(\\))|${AFTER_ELEMENT}|${AT_END})${LIST}`, "gm");
  return text.replace(
    pattern,
    (whole: string, alt: string, src: string, title: string, _empty: string, list: string) => {
      const id = /(?:^|\s)#([\w:.-]+)/.exec(list)?.[1];
      const { width, height, align, style, ...others } = readAttributes(list.replace(/(^|\s)[.#][\w:.-]+/g, ""));
      if (src !== undefined) {
        const size = Object.entries({ width, height }).map((
          [key, value],
        ) => [key, value?.toString().replace(/px$/, "")]);
        if (!(width ?? height ?? align ?? style ?? id)) return whole.slice(0, whole.lastIndexOf("{")).trimEnd();
        return openerOf("img", { src, alt, title, id, ...Object.fromEntries(size), align, style });
      }
      if (style) {
        document.note(
          `{${whole.split("{").at(-1)}`,
          "html",
          'An attribute list had a "style", which is left out.',
        );
      }
      const anchor = id ?? others.id;
      return anchor ? `${openerOf("a", { id: anchor })}</a>` : GONE;
    },
  );
}
