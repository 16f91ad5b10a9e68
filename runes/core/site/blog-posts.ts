import { type Entity, folderOf, type Frontmatter, joinPath, type Query, toIsoTime } from "@refrakt/transform";

/** A page as a query gives it. */
export interface Post extends Entity {
  data: Frontmatter & { title: string; readingTime?: number };
}

/** What each `blog` registers, as an entity of the type `feed`. */
export interface Listed {
  folder: string;
  layout: string;
  /** The pages that it fills, if it has `perPage`. */
  paging?: { query: Query; perPage: number };
  words: Record<string, string>;
  /** More addresses of its feed. */
  feedCopies?: string[];
}

/** What posts are filed under, by the folder of its pages. */
export const TOPICS = { tags: "tags", authors: "author" } as const;

/** The folder that an author means, from the root and with a slash at the start. `.` and `..` start from their file. */
export function resolveFolder(written: string, file: string): string {
  const path = written.trim().replaceAll("\\", "/");
  return `/${joinPath(/^\.\.?(\/|$)/.test(path) ? folderOf(file) : "", path)}`;
}

/** Asks for the posts in and below a folder, newest first. */
export function postsIn(folder: string): Query {
  return { types: ["page"], under: folder, sort: "-date,title" };
}

/** When a post was published, as an ISO time in UTC. */
export function timeOf({ data: { date = "" } }: Post): string | undefined {
  return toIsoTime(date);
}

/** A post's tags or its authors. */
export function topicsOf({ data: { tags = [], author } }: Post, kind: keyof typeof TOPICS): string[] {
  return kind === "tags" ? tags : author?.split(/\s*,\s+(?![JS]r\b)/).filter(Boolean) ?? [];
}

/** A post's cover picture, as it is written. */
export function coverOf({ cover, image }: Frontmatter): string | undefined {
  return cover === false ? undefined : typeof cover === "string" && /\.\w+$|^https?:/.test(cover) ? cover : image;
}

/** The page of a tag or an author. `Green tea` and `green-tea` share one, and `C++` and `C#` do not. */
export function topicUrl(folder: string, kind: string, name: string): string {
  const spelled = name.normalize("NFC").toLowerCase().replaceAll("+", " plus ").replace(/(?<=\S)#/g, " sharp ");
  const slug = spelled.match(/[\p{L}\p{M}\p{N}]+/gu) ?? Array.from(name, (mark) => mark.codePointAt(0)!.toString(16));
  return `/${joinPath(folder, kind, [...slug.join("-")].slice(0, 60).join(""))}`;
}

/** The address of a list's second page, or a later one. */
export function pageUrl(first: string, number: number): string {
  return number > 1 ? `/${joinPath(first, "page", String(number))}` : first;
}

/** A blog's filter needs no quotes, as in `author:The editors`. Gives nothing for text that names no field. */
export function withQuotes(filter: string): string | undefined {
  const [before, ...terms] = filter.split(/(?:^|[\s,]+)([\p{L}\p{N}_.-]+):/u);
  if (before.trim()) return undefined;
  const quoted = (value: string): string => `"${value.trim().replace(/^(["'])(.*)\1$/, "$2").replaceAll('"', "")}"`;
  return terms.map((term, at) => at % 2 ? `${quoted(term)} ` : `${term}:`).join("");
}

/** Whether a file is a layout, whose lists show on many pages. */
export function isLayout(file = ""): boolean {
  return /(^|\/)_layout\.\w+$/.test(file);
}
