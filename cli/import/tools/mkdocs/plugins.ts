// What the macros, tags, mkdocstrings and autorefs plugins add to a page.
import type { Document } from "../../markdown/document.ts";
import { GONE, replaceBlocks } from "../../markdown/lines.ts";
import { hint } from "../../markdown/runes.ts";
import { codeSpan, destination } from "../../markdown/tag-text.ts";
import { linkTo } from "../../project/links.ts";
import { asText, at } from "../../read/values.ts";

/** A value from `extra` becomes a variable. Other Jinja stays as code, and is reported. */
export function convertMacros(text: string, document: Document): string {
  const { shelf, project: { site: { config } }, page } = document;
  const valueOf = (name: string): string | undefined =>
    asText(at(config.variables, name.replace(/^(config\.)?extra\./, "")));
  const inCode = (code: string): string =>
    code.replace(/\{\{\s*([\w.]+)\s*\}\}/g, (whole, name) => valueOf(name) ?? whole);
  for (const fence of shelf.fencesIn(text)) fence.code = inCode(fence.code).replace(/\{%-? *(end)?raw *-?%\}\n?/g, "");
  shelf.edit(text, inCode);
  return text.replace(
    /\\\{%-? *raw *-?%\}([^]*?)\\\{%-? *endraw *-?%\}|\{\{\s*(.+?)\s*\}\}|\\(\{%[^]*?%\})|\{#\s[^]*?#\}/g,
    (whole, raw, name, tag) => {
      if (raw !== undefined) return raw || GONE;
      if (name === undefined && tag === undefined) return document.comment(whole);
      const field = name?.replace(/^page\.(meta\.)?/, "");
      if (name && valueOf(name) !== undefined) return shelf.put(`{% $${name.replace(/^(config\.)?extra\./, "")} %}`);
      if (field && asText(at(page.fields, field)) !== undefined) return shelf.put(`{% $frontmatter.${field} %}`);
      if (name === "config.site_name" && config.siteName) return config.siteName;
      document.note(tag ?? whole, "expression", "Only running the site's macros would give this, so the code is kept.");
      return tag ? document.comment(tag) : shelf.put(codeSpan(name));
    },
  );
}

/** Where the tags plugin lists pages. */
export const TAG_LIST = /^(?:\[TAGS\]|<!-- *material\/tags\b.*-->)[ \t]*$/m;

export function convertTagLists(text: string, document: Document): string {
  const list = (): string =>
    document.rune("collection", { type: "page", filter: "tags:*", group: "tags", sort: "title" });
  document.shelf.edit(text, (piece) => TAG_LIST.test(piece) ? list() : piece);
  return text.replace(TAG_LIST, list);
}

/** A generated API reference leaves a note, and a reference to a heading or an object becomes a link or its text. */
export function convertReferences(source: string, document: Document, hasAutorefs: boolean): string {
  const { site } = document.project;
  const text = replaceBlocks(
    source,
    /(?<=^[ \t]*)::: +([\w.:/-]+) *((?:\n+[ \t]+\S.*)*)/gm,
    ([whole, name, options]) => {
      const advice = "Write it as Markdown, with the symbol rune, or link to where it is published.";
      document.note(`::: ${name}`, "generated", "An API reference was generated here from source code.", advice);
      const note = hint("note", "API reference", `<a id="${name}"></a>${codeSpan(name)}`, document);
      return options ? `${document.comment(whole)}\n${note}` : note;
    },
  );
  if (!hasAutorefs) return text;

  const defined = new Set(Array.from(text.matchAll(/^\s*\[([^\]]+)\]:/gm), ([, label]) => label.toLowerCase()));
  return text.replace(/(?<![\w\]\\])\[([^[\]\n]+)\]\[([\w.-]*)\]/g, (whole, label: string, written: string) => {
    if (defined.has((written || label).toLowerCase())) return whole;
    const id = written || document.plain(label);
    const holds = (body: string): boolean =>
      body.includes(`::: ${id}\n`) || body.includes(`#${id}`) ||
      Array.from(body.matchAll(/^#+ +(.*)/gm)).some(([, heading]) => site.dialect.slug(heading, heading) === id);
    const target = [document.page, ...site.pages].find(({ body }) => holds(body));
    if (target) return `[${label}](${destination(`${linkTo(target, document)}#${id}`)})`;
    document.note(whole, "generated", "This linked to a generated API reference, so only its text is kept.");
    return label;
  });
}
