import { escapeHtml, lookup } from "@refrakt/transform";
import { titleFromName } from "@refrakt/transform/text";
import type { Document } from "../../markdown/document.ts";
import { iconRune } from "../../markdown/icons.ts";
import { GONE, replaceBlocks } from "../../markdown/lines.ts";
import { math } from "../../markdown/runes.ts";
import type { Settings } from "./settings.ts";
import { convertMentions, convertSymbols } from "./shorthands.ts";

const KEYS: Record<string, string> = {
  "arrow-up": "↑",
  "arrow-down": "↓",
  "arrow-left": "←",
  "arrow-right": "→",
  up: "↑",
  down: "↓",
  left: "←",
  right: "→",
  plus: "+",
  minus: "-",
  comma: ",",
  period: ".",
  slash: "/",
};

/** The extensions that put an element around text, each with its pattern. */
const SPANS: [extension: string, pattern: RegExp, html: string][] = [
  ["critic", /\{\+\+(.+?)\+\+\}/g, "<ins>$1</ins>"],
  ["critic", /\{--(.+?)--\}/g, "<del>$1</del>"],
  ["critic", /\{~~(.+?)~>(.+?)~~\}/g, "<del>$1</del><ins>$2</ins>"],
  ["critic", /\{==(.+?)==\}/g, "<mark>$1</mark>"],
  ["critic", /\{>>(.+?)<<\}/g, "<small>($1)</small>"],
  ["mark", /(?<![=\w])==(?![\s=])(.+?)(?<![\s=])==(?![=\w])/g, "<mark>$1</mark>"],
  ["caret", /\^\^(?!\s)([^^\n]+?)\^\^/g, "<ins>$1</ins>"],
  ["caret", /(?<![[^\\])\^([^\s^[\]]+)\^/g, "<sup>$1</sup>"],
  ["tilde", /(?<![~\\/])~([^\s~/]+)~(?!~)/g, "<sub>$1</sub>"],
];

/** Converts keys, icons, marks, math and the like, as far as the site has their extensions on. */
export function convertInline(source: string, document: Document, { extensions }: Settings): string {
  let text = source;
  if (extensions.arithmatex || extensions.mdx_math) {
    const blocks = /(?<=^[ \t]*)(?:\\\[([^]+?)\\\]|(\\begin\{(\w+\*?)\}[^]+?\\end\{\3\}))(?=[ \t]*$)/gm;
    text = replaceBlocks(text, blocks, ([, inside, whole]) => math(inside ?? whole, true, document))
      .replace(/\\\((.+?)\\\)/g, (_, latex) => math(latex, false, document))
      .replace(/(?<![\\\w$])\$(?!\s)[^$\n]+(?<!\s)\$(?!\w)/g, (latex) => document.shelf.put(latex));
  }
  for (const [name, pattern, html] of SPANS) if (extensions[name]) text = text.replace(pattern, html);
  if (extensions.progressbar) {
    text = text.replace(
      /\[=+ *([\d.]+)(?:%| *\/ *([\d.]+))(?: +"([^"\n]*)")? *\](?:\{[^{}\n]*\})?/g,
      (_, value, max = 100, label) =>
        document.rune("progress", { value: Number(value), max: Number(max) }, label, true),
    );
  }
  if (extensions.smartsymbols) text = convertSymbols(text, extensions.smartsymbols);
  if (extensions.magiclink) text = convertMentions(text, extensions.magiclink);
  if (extensions.keys) {
    text = text.replace(
      /(?<![\w+])\+\+((?:[\w-]+|"[^"\n]+")(?:\+(?:[\w-]+|"[^"\n]+"))*)\+\+/g,
      (_, keys: string) =>
        keys.match(/"[^"]+"|[^+]+/g)!.map((key) => {
          const name = key[0] === '"' ? key.slice(1, -1) : lookup(KEYS, key) ?? titleFromName(key);
          return `<kbd>${escapeHtml(name)}</kbd>`;
        }).join("+"),
    );
  }
  if (extensions.inlinehilite) document.shelf.edit(text, (piece) => piece.replace(/^(`+)(?:#!|:::)[\w+#-]+ +/, "$1"));
  return convertAbbreviations(text).replace(
    /:(?:material|octicons|simple|lucide|fontawesome-(?:solid|regular|brands))-([\w-]+):/g,
    (written, name) => iconRune(name, document) ?? document.comment(written),
  );
}

/** `*[HTML]: Hypertext Markup Language` explains the word where it first stands in a sentence. */
function convertAbbreviations(source: string): string {
  const definition = /^\*\[([^\]]+)\]:[ \t]*(.*)$/gm;
  let text = source.replace(definition, GONE);
  for (const [, word, meaning] of source.matchAll(definition)) {
    const inSentence = new RegExp(
      `(?<=^|[\\s(])${RegExp.escape(word)}(?=[\\s,;:)]|\\.\\s|\\.?$)(?<!^#.*|<[^>\\n]*)`,
      "m",
    );
    text = text.replace(inSentence, () => `<abbr title="${escapeHtml(meaning)}">${word}</abbr>`);
  }
  return text;
}
