/**
 * The search index on disk. Pages are numbered in the order of their addresses, and are cut into passages.
 *
 * - `index.json` is a {@link Manifest}.
 * - `terms-N.json` is a {@link TermFile}. Terms are sorted across the files, so those with one prefix stand together.
 *   They are not stemmed: a query fetches the terms that start as its stems do, and stems those.
 * - `pages-N.json` is a list of {@link PageTexts}, for the pages from N times `pagesPerFile` on.
 * - `text/NAME-N.json` is a {@link TextFile}, which is fetched only to show a result.
 * - `stem-LANG.js` exports a language's `stemmer`.
 * @module
 */

/** Where the index is in the built site. */
export const INDEX_FOLDER = "_refrakt/search";

/**
 * What ranking knows of a page. `weight` multiplies its score, `language` is a place in the manifest's list, and `cited`
 * grows with the pages that link to it.
 */
export type PageFacts = [
  length: number,
  titleWords: number,
  nameWords: number,
  weight: number,
  language: number,
  cited: number,
];

/** What a first query needs in order to find the other files. */
export interface Manifest {
  /** For each file of terms, its first term. */
  terms: string[];
  pages: PageFacts[];
  pagesPerFile: number;
  /** The languages of the pages. One without a stemmer is empty. */
  languages: string[];
}

/**
 * Each term with where it occurs: `page:hits`, joined by commas. A page is its distance from the one before. A hit is a
 * passage of that page and a letter: A to T count the uses in its text, and {@link FIELDS} has the others. Numbers are in
 * base 36.
 */
export type TermFile = [term: string, occurrences: string][];

/** The letters for where else a term can be. `name` is the last part of the address, and `folder` the rest of it. */
export const FIELDS = { folder: "U", description: "V", name: "W", keyword: "X", heading: "Y", title: "Z" } as const;

/** The name of a page's text files, and the number of the first passage in each. */
export type PageTexts = [name: string, ...starts: number[]];

/** Some of a page's passages. */
export interface TextFile {
  href: string;
  title: string;
  /** A section of the page, or a piece of a long one. */
  passages: [id: string, heading: string, text: string][];
}

/** The text under one heading. */
export interface Section {
  id: string;
  heading: string;
  text: string;
}

/** What is read of a page, before its terms are counted. */
export interface PageText {
  href: string;
  /** The name of its text files. */
  id: string;
  lang: string;
  weight: number;
  /** What is known of the page as a whole. Its tags count as a heading. */
  fields: Record<keyof typeof FIELDS, string>;
  sections: Section[];
  /** The other addresses in the site that its content links to. */
  links: string[];
}

/** What is kept of a page until the index is written. */
export interface Entry {
  href: string;
  lang: string;
  links: string[];
  facts: [length: number, titleWords: number, nameWords: number, weight: number];
  texts: PageTexts;
  /** Its distinct terms, and the hits of each, both joined by spaces. */
  terms: string;
  hits: string;
}
