import type { Catalog } from "@refrakt/transform";
import type { Tag } from "../../markup/tags.ts";
import { buildReference, type RuneInfo } from "../../reference/info.ts";
import { attributesOf, MARKDOC_TAGS } from "../tag-info.ts";
import { type Cursor, type Suggestion, type Suggestions, wordAround } from "./suggestion.ts";

const references = new WeakMap<Catalog, RuneInfo[]>();

function runesOf(catalog: Catalog): RuneInfo[] {
  if (!references.has(catalog)) {
    const { runes } = buildReference(catalog);
    references.set(catalog, [
      ...runes,
      ...MARKDOC_TAGS.filter(({ name }) => !runes.some((rune) => rune.name === name)),
    ]);
  }
  return references.get(catalog)!;
}

/** The closing tags that are due, and the runes that may start here. `typed` is what there is of the name. */
export function tagNames(cursor: Cursor, tag: Tag, typed: string, needsSpace: boolean): Suggestions {
  const { markup, view: { engine: { catalog } } } = cursor;
  const name = wordAround(cursor, typed);
  // An editor that pairs brackets has typed the end of the tag already.
  const ending = /^[ \t]*(\/?%\}|%?\}|$)/.exec(markup.text.slice(name.end, markup.at(markup.lineOf(name.end)).end));
  const isRenaming = !ending || (tag.partner !== undefined && tag.kind === "open");
  const replace = isRenaming ? name : { start: name.start, end: name.end + ending[0].length };
  const space = needsSpace ? " " : "";

  const around: Tag[] = [];
  for (let open = tag.kind === "close" && tag.partner || tag.parent; open; open = open.parent) around.push(open);
  const closers = around.filter(({ partner }) => typed[0] === "/" || !partner).map(({ name: { text } }): Suggestion => (
    { label: `/${text}`, kind: "keyword", detail: `Closes ${text}.`, text: `${space}/${text}${ending ? " %}" : ""}` }
  ));
  if (typed[0] === "/") return { replace, items: closers };

  const parents = around.map(({ name }) => catalog.find(name.text)?.name ?? name.text);
  const rank = ({ parent }: RuneInfo): number =>
    !parent ? 2 : parent === parents[0] ? 0 : parents.includes(parent) ? 1 : 4;
  const line = markup.at(markup.lineOf(tag.start));
  const margin = /^[ \t>]*$/.exec(markup.text.slice(line.start, tag.start))?.[0];
  const runes = runesOf(catalog).flatMap((info) =>
    [info.name, ...info.aliases].map((label, index) => ({
      rank: Math.max(rank(info), index ? 3 : 0),
      label,
      kind: "rune" as const,
      detail: info.description,
      rune: info.qualifiedName,
      ...isRenaming ? { text: space + label } : wholeTag(space + label, info, margin),
    }))
  ).sort((a, b) => a.rank - b.rank);
  const children = runes.filter(({ rank }) => rank === 0);
  return { replace, items: [...children, ...closers, ...runes.slice(children.length)] };
}

/** The rest of a tag, with its required attributes and its closing tag. `margin` is absent within a line of text. */
function wholeTag(name: string, info: RuneInfo, margin?: string): Pick<Suggestion, "text" | "snippet"> {
  const required = Object.entries(attributesOf(info)).filter(([, { required }]) => required);
  const written = (stop: (index: number) => string, body: string): string => {
    const attributes = required.map(([attribute, { type }], index) => {
      const quote = /^(number|boolean|condition)$/.test(type) ? "" : '"';
      return ` ${attribute === "primary" ? "" : `${attribute}=`}${quote}${stop(index + 1)}${quote}`;
    }).join("");
    if (info.body === "none") return `${name}${attributes} /%}`;
    const lineBreak = margin === undefined || info.placement === "inline" ? "" : `\n${margin}`;
    return `${name}${attributes} %}${lineBreak}${body}${lineBreak}{% /${name.trim()} %}`;
  };
  return {
    text: written(() => "", ""),
    snippet: written((index) => `\${${index}}`, "${0}"),
  };
}
