import { withTexts } from "@refrakt/transform/stages";
import { applyEdits, type Piece } from "../markup/edits.ts";
import type { Markup, WrittenHeading } from "../markup/markup.ts";
import { type Reference, referencesTo } from "../markup/references.ts";
import type { SiteView } from "../markup/site-view.ts";

/** The edits that give a heading new words, by file. Headings with the same words are numbered, so their ids may change too. */
export async function planHeadingRename(
  view: SiteView,
  markup: Markup,
  { start, end }: WrittenHeading,
  text: string,
): Promise<Map<string, Piece[]>> {
  const { file } = markup;
  const own = { start, end, text };
  const before = await view.with();
  const after = await before.with(withTexts(view.source, new Map([[file, applyEdits(markup.text, [own])]])), [file]);
  const edits = new Map([[file, [own]]]);
  for (const reference of await referencesTo(before, before.pagesShowing(file).map((page) => page.file))) {
    const { markup: where, link } = reference;
    const mended = mend(reference, after);
    const isInHeading = where.file === file && link.start < end && start < link.end;
    if (mended === link.text || isInHeading) continue;
    edits.set(where.file, [...edits.get(where.file) ?? [], { start: link.start, end: link.end, text: mended }]);
  }
  return edits;
}

function mend({ link, target: { page, anchor, entity } }: Reference, after: SiteView): string {
  const old = page?.summary;
  const now = page && after.pageAt(page.url)?.summary;
  if (!old || !now || old.headings.length !== now.headings.length) return link.text;
  const isNamed = (name: string): boolean => link.text.trim().toLowerCase() === name.toLowerCase();
  const quoted = (name: string): string => link.tag ? JSON.stringify(name).slice(1, -1) : name;
  if (!anchor) {
    return link.kind === "name" && isNamed(old.title) && old.title !== now.title ? quoted(now.title) : link.text;
  }

  const at = [anchor, anchor.toLowerCase()].map((id) => old.headings.findIndex((heading) => heading.id === id))
    .find((index) => index >= 0);
  if (at === undefined || (entity && entity.type !== "heading")) return link.text;
  const was = old.headings[at];
  const is = now.headings[at];
  if (link.kind === "name" && isNamed(was.text)) return was.text === is.text ? link.text : quoted(is.text);
  const [, path, fragment] = /^([^#]*)#(.*)$/.exec(link.text) ?? [];
  if (fragment === undefined) return link.text;
  // A wikilink names a heading by its words.
  const byWords = link.kind === "wiki" && fragment !== was.id && was.text !== is.text && !/[[\]|#]/.test(is.text);
  return byWords ? `${path}#${is.text}` : was.id === is.id ? link.text : `${path}#${is.id}`;
}
