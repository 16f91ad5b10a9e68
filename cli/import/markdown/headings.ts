import Slugger, { slug } from "github-slugger";
import type { Document } from "./document.ts";

/** A heading with hashes, or one that is underlined. */
const HEADING =
  /^((?:[ \t>]|[-*] |\d+\. )*#{1,6}[ \t]+)(.+)$|(?<=^|\n\n)([^\s<:!|>#*={-].*)(?=\n(?:=+|-{2,})[ \t]*$)/gm;

/** The ways to give a heading its id: `{#id}`, `{: #id .class }`, an MDX comment, and GitBook's anchor. */
const OWN_ID = [
  /\s*\\?\{:?\s*(?:[^{}%]*\s)?#([^\s{}]+?)(?:\s[^{}]*)?\\?\}\s*$/,
  /\s*\{\/\*\s*#(\S+)\s*\*\/\}\s*$/,
  /\s*<a href="#[^"]*" id="([^"]+)"><\/a>\s*$/,
];
const OTHER_ATTRIBUTES = /\s+\{:?\s*(?:\.[\w-]+|[\w-]+=)[^{}]*\}\s*$/;

/** Gives each heading the id that it had, wherever Refrakt would make another. */
export function keepHeadingIds(text: string, document: Document): string {
  const { dialect } = document.project.site;
  // Python's Markdown numbers a heading that leaves nothing for an id, as if it were a repeat.
  const taken = new Set(dialect.repeatMark ? [""] : []);
  const ours = new Slugger();
  const pinned = new Set<string>();

  return text.replace(HEADING, (whole: string, hashes = "", afterHashes?: string, underlined?: string) => {
    const written = (afterHashes ?? underlined!).replace(/\s+#+\s*(?=$|\{)/, " ").trimEnd();
    if (/\{%.*(#|id=).*%\}$/.test(written)) return whole;
    const own = OWN_ID.map((pattern) => pattern.exec(written)).find(Boolean);
    const title = own ? written.slice(0, own.index) : written.replace(OTHER_ATTRIBUTES, "");
    const words = document.plain(title);

    const first = own?.[1].replaceAll("\\", "") ?? dialect.slug(words, title);
    let id = first;
    for (let count = 1; !own && taken.has(id) && (id || dialect.repeatMark); count++) {
      id = `${first}${dialect.repeatMark ?? "-"}${count}`;
    }
    taken.add(id);

    // Components and icons change a heading's text, and with it the id that Refrakt makes.
    const mayChange = /[<{$]|:[\w+-]+:|\+\+|==/.test(title);
    const isSame = !own && !mayChange && !pinned.has(slug(words)) && ours.slug(words) === id;
    if (isSame || !id) return title === written ? whole : hashes + title;
    pinned.add(slug(words));
    if (/^ \{#[a-z\d-]+\}$/i.test(own?.[0] ?? "")) return hashes + title + document.shelf.put(own![0]);
    return `${hashes}${title} ${
      document.shelf.put(`{% ${/^[a-z][\w-]*$/i.test(id) ? `#${id}` : `id=${JSON.stringify(id)}`} %}`)
    }`;
  });
}
