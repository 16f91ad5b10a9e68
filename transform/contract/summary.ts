import type { Frontmatter } from "../load/frontmatter.ts";
import type { Element } from "../tree/element.ts";
import type { Entity } from "./entities.ts";

/** A heading on a page. */
export interface Heading {
  /** From 1 to 6. */
  level: number;
  /** Its text, without markup. */
  text: string;
  /** The anchor that links to it. */
  id: string;
  /** False for one inside a rune that uses headings for something else, such as the name of a tab. */
  outline: boolean;
}

/** What other pages may know of a page. */
export interface PageInfo {
  /** From the site's root, with no base path and no slash at the end. */
  url: string;
  /** Its path in the content folder. */
  file: string;
  /** From the front matter, else the first top-level heading, else the file's name. */
  title: string;
  /** Its front matter. */
  frontmatter: Frontmatter;
  /** Set if a package's `pages` hook made it. Then `file` is only where it counts as written. */
  generated?: true;
  /** The start of its language's and its version's addresses, such as `de` or `1.0/de`. Its `url` leaves that out. */
  edition?: string;
  /** In such an edition, its path from the content folder. There `file` leaves out the edition's folder. */
  source?: string;
  /** Set if it shows the root language's text, because it has no translation. */
  untranslated?: true;
}

/** All that the link stage needs of a page. It is JSON. */
export interface PageSummary extends PageInfo {
  /** From the front matter, else the start of the first paragraph. */
  description?: string;
  /** The day of its last change, on a site that has `lastUpdated` on. */
  modified?: string;
  /** For a page with a date, the minutes that it takes to read. */
  readingTime?: number;
  /** Its outline. */
  headings: Heading[];
  /** The ids on the page, other than its headings'. */
  anchors: string[];
  /** Its links to places in the site, as written. */
  links: string[];
  /** The addresses of the files that it and its layouts show or link to. */
  files?: string[];
  /** What its runes registered. */
  entities: Entity[];
  /** The runes of packages that have a `register` hook. */
  indexed?: Element[];
  /** Set if this is no page, but what a package's `load` hook gave. */
  loaded?: { by: string; data: unknown };
}

/** Whether a page is in the navigation, the registry, the sitemap and search. */
export function isListed({ url, frontmatter }: PageInfo): boolean {
  return !frontmatter.redirect && !frontmatter.unlisted && url !== "/404";
}
