import type { Frontmatter } from "../load/frontmatter.ts";
import type { Reader } from "../load/source.ts";
import { encodePath } from "../tree/url.ts";

const LINK = /!?\[\[([^[\]|#]+)[^[\]|]*(?:\|([^[\]]+))?\]\]/g;

/** Whether a note is marked to be left out, as Obsidian Publish and the Digital Garden plugin have it. */
export function isPrivateNote(frontmatter: Frontmatter): boolean {
  return [frontmatter.publish, frontmatter["dg-publish"]].some((value) => String(value).toLowerCase() === "false");
}

/** A note's front matter may have links by name. In the fields that a page shows, they become their text. */
export function readNoteFields(frontmatter: Frontmatter, file: string, reader: Reader): void {
  const asText = (value: string): string => value.replace(LINK, (_, name, label) => label ?? name);
  for (const name of ["title", "description", "author"] as const) frontmatter[name] &&= asText(frontmatter[name]);
  frontmatter.tags &&= frontmatter.tags.map((tag) => asText(tag).replace(/^#/, ""));
  frontmatter.image &&= frontmatter.image.replace(LINK, (_, name) => {
    const path = reader.findByName(name, file);
    return path ? `/${encodePath(path)}` : name;
  });
}
