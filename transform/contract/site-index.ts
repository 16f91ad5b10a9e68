import type { EntityQueries } from "./entities.ts";
import type { Picture } from "./pictures.ts";
import type { QueryEngine } from "./query.ts";
import type { PageInfo } from "./summary.ts";

/** A page or a folder in the site's navigation. */
export interface NavEntry {
  /** Its `sidebar.label`, or else its title. */
  title: string;
  /** Its `sidebar.badge`. */
  badge?: string;
  /** For a folder with no page of its own, its URL. */
  folder?: string;
  /** Its page. A folder may have none. */
  url?: string;
  /** For a folder or a run of pages whose entries are left out, the first page in it. */
  first?: string;
  /** The entries below it. */
  children?: NavEntry[];
}

/** The shape of the site, by URL. Pages go by `order`, and then by file name. */
export interface NavigationQueries {
  /** The whole site, as seen from a page. On a large site, what is far from the page is folded, so the size is bounded. */
  sidebar(url: string): NavEntry[];
  /** The folders above a page, from the home page down. */
  ancestors(url: string): NavEntry[];
  /** The pages and folders directly in a folder. */
  children(url: string): NavEntry[];
  /** The pages before and after this one, in reading order. */
  neighbours(url: string): { previous?: NavEntry; next?: NavEntry };
}

/** Where a link leads, and what is wrong with it. */
export interface LinkTarget {
  /** A path from the site's root, not encoded. Absent for a link within its own page. */
  path?: string;
  /** Whether the path is a page's URL, and not a file's. */
  isPage?: boolean;
  /** The query and fragment, with their marks. */
  suffix: string;
  /** Why the link is broken, if it is. */
  fault?: { id: "link-broken" | "anchor-broken"; message: string; hint?: string };
}

/** Finds what a link means. `file` is where it was written, and `url` is the page it shows on. */
export type LinkResolver = (href: string, file: string, url: string) => LinkTarget;

/**
 * All that rendering a page can ask about the rest of the site. A cached page is kept for as long as its questions get
 * the same answers, so ask narrow ones, and do not change what comes back.
 */
export interface SiteIndex extends EntityQueries, NavigationQueries, QueryEngine {
  /** The page at a URL. */
  page(url: string): PageInfo | undefined;
  /** The pages below a URL, at any depth, leaving out redirects. */
  pages(under: string): PageInfo[];
  /** The pages whose URL ends with these segments. */
  findPages(slug: string): PageInfo[];
  /** Finds where a link leads. */
  resolveLink: LinkResolver;
  /** The pages whose content links to a page. */
  backlinks(url: string): { url: string; title: string }[];
  /** Where a page is in each of the site's languages and versions. A site with one has an empty list. */
  alternates(url: string): Alternates;
  /** The path of a page's Markdown copy, from the site's root, if it has one. */
  markdownOf(url: string): string | undefined;
  /** The site's own picture at a published address, such as `href` gives. A document by itself has none. */
  picture?(href: string): Promise<Picture | undefined>;
  /** The path, from the site's root, of the link preview for the page at a published address. */
  card?(href: string): string | undefined;
  /** What a package's `aggregate` hook returned. */
  data(packageName: string): unknown;
}

/** A page's counterpart in one language or version. */
export interface Alternate {
  /** The name of the language or the version. */
  label: string;
  /** Its language tag. */
  lang: string;
  /** The link to the counterpart as it is published, or to that home page if there is none. */
  href: string;
  /** Whether this is the page itself. */
  isCurrent: boolean;
  /** Whether this is the root language, or the newest version. */
  isDefault: boolean;
  /** Whether the counterpart exists, and is written in its language. */
  hasPage: boolean;
}

/** A page's counterparts, in the order of the config. */
export interface Alternates {
  /** In its version. */
  languages: Alternate[];
  /** In its language. */
  versions: Alternate[];
}
