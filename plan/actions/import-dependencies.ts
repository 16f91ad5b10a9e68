// Imported documents name each other by the ids and file names that they had, and get new ids here.
import { basename, extname } from "@std/path";
import { readBody } from "../text/body.ts";
import { readDocument, type WrittenItem } from "../text/document.ts";
import { applyEdits } from "../text/edits.ts";
import { addEntry } from "../text/parts.ts";
import { listingsIn } from "../text/references.ts";
import { lineAt, scan } from "../text/scan.ts";
import type { Draft } from "./convert.ts";
import { refTag } from "./depend.ts";

/** Finds an item's id from what a document calls it. */
export type Renamer = (name: string) => string | undefined;

/** `task-01`, `TASK-1` and `#1.md` differ only in ways that no tool minds. */
function keyOf(name: string): string {
  return basename(name).toLowerCase().replace(/^#|\.(md|mdoc|markdown)$/g, "").replace(/(?<!\d)0+(?=\d)/g, "").trim();
}

/** The surer kinds of name win: an id, then a file's name, the id that it starts with, and a title. */
export function renamerOf(imported: { source: string; draft: Draft; id: string }[], existing: WrittenItem[]): Renamer {
  const stem = (source: string): string => basename(source, extname(source));
  const earlier = ({ document }: WrittenItem): string | undefined =>
    /^## Front Matter\s[^]*?^id: *["']?([^"'\r\n]+)/m.exec(document.text)?.[1];
  const names = [
    ...imported.map(({ draft, id }) => [draft.formerId, id]),
    ...imported.map(({ source, id }) => [stem(source), id]),
    ...imported.map(({ source, id }) => [/^(?:[a-z]+-)?\d+(?:\.\d+)*/i.exec(stem(source))?.[0], id]),
    ...existing.map(({ id }) => [id, id]),
    ...existing.map((item) => [earlier(item), item.id]),
    ...imported.map(({ draft, id }) => [draft.title, id]),
  ];
  const ids = new Map(names.reverse().flatMap(([name, id]) => name ? [[keyOf(name), id]] : []));
  return (name) => ids.get(keyOf(name));
}

/** An imported item's text, with its dependencies under their new ids. One that cannot be found stays, and blocks. */
export function withDependencies(text: string, draft: Draft, rename: Renamer): string {
  const { references } = readDocument("", text).items[0];
  const edits = references.flatMap(({ id, at, via, blocks }) => {
    // A bare number in a sentence, or a word that happens to be a title, is no id.
    const isId = via === "tag" || (/\d/.test(id) && (/^\D/.test(id) || text[at - 1] === "#" || via === "mention"));
    const isInPath = /\]\([^)]*$/.test(text.slice(lineAt(text, at).start, at));
    const to = (blocks || via === "blocks") && isId && !isInPath && rename(id);
    return to ? [{ start: at, end: at + id.length, text: to }] : [];
  });
  let edited = applyEdits(text, edits);

  const [{ id: own, references: linked }] = readDocument("", edited).items;
  for (const [heading, names] of Object.entries(draft.ties)) {
    for (const name of names) {
      const id = rename(name) ?? name;
      if (!rename(name)) draft.notes.push(`No item was found for ${name}, which is listed under ${heading}.`);
      if (id === own || linked.some((other) => other.id === id && other.blocks)) continue;
      edited = applyEdits(edited, [addEntry(readDocument("", edited).items[0], heading, refTag(id))]);
    }
  }
  return edited;
}

/** A body without its lists of dependencies, which an import rewrites. */
export function withoutDependencies(text: string): string {
  const scanned = scan(text);
  const whole = { start: 0, end: text.length };
  const listings = listingsIn(scanned, whole, readBody(scanned, whole).sections);
  return applyEdits(text, listings.map(({ start, end }) => ({ start, end, text: "" })));
}
