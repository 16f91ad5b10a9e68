import { joinPath } from "@refrakt/transform";
import { messageOf } from "@refrakt/transform/text";
// @ts-types="@types/picomatch"
import picomatch from "picomatch";
import type { Edition, NavItem, Page } from "../site.ts";
import type { OldProject } from "./old-project.ts";
import { asFields, asText, type Fields } from "./values.ts";
import { parseYaml } from "./yaml.ts";

export const MARKDOWN = /\.(md|mdx|mdoc|markdown|mdown|mkd)$/i;

/** The current version, in the site's own language. */
export const ROOT: Edition = { folder: "content", prefix: "" };

/** A translation of an edition. */
export function inLanguage(language: string | undefined, { folder, prefix }: Edition = ROOT): Edition {
  return language ? { folder: `${folder}/${language}`, prefix: `${prefix}/${language}` } : { folder, prefix };
}

/** A page's address in the new site. */
export function urlOf({ edition, address }: Page): string {
  return `/${joinPath(edition.prefix, address)}`;
}

export function isDraft({ fields, changes }: Page): boolean {
  return { ...fields, ...changes }.draft === true;
}

/** A file's front matter, and the rest. */
export function readMarkdown(old: OldProject, file: string): Pick<Page, "frontmatter" | "fields" | "body"> {
  const text = old.read(file) ?? "";
  const [frontmatter, yaml = ""] = /^\s*---[ \t]*\n((?:[^]*?\n)??)(?:---|\.\.\.)[ \t]*(?:\n|$)/.exec(text) ?? [];
  if (!frontmatter || !/^(\s*$|["']?[\w-]+["']?\s*:|#|\{)/.test(yaml.trimStart())) return { fields: {}, body: text };
  const body = text.slice(frontmatter.length);
  try {
    return { frontmatter, fields: asFields(parseYaml(yaml)), body };
  } catch (error) {
    const message = `The front matter is not valid YAML, so it is now a comment: ${messageOf(error).split("\n")[0]}`;
    old.note({ file }, "frontmatter", message);
    return { fields: {}, body: `<!--\n${yaml.replaceAll("-->", "-- >")}-->\n${body}` };
  }
}

/** Reads a page that will have a name in an edition. Its address is the one that this name suggests. */
export function readPage(old: OldProject, file: string, name: string, edition = ROOT): Page {
  const read = readMarkdown(old, file);
  const prose = read.body.replace(/^(```+|~~~+)[^]*?^\1/gm, "").replace(/^(\S.*)\n=+[ \t]*$/m, "# $1");
  const heading = /^# +(.+?)(?:\s*\{[#:% ].*\})?[ #]*$/m.exec(prose)?.[1];
  const title = asText(read.fields.title) ?? heading ?? /^\s*## +(.+?)(?:\s*\{#.*\})?$/my.exec(read.body)?.[1];
  const path = `${edition.folder}/${name.replace(MARKDOWN, ".md")}`;
  return { file, ...read, path, address: addressOf(name), edition, title, changes: {} };
}

/** Keeps a page that the summary leaves out, and that was therefore not published. */
export function keepAsDraft(old: OldProject, page: Page): Page {
  page.changes.draft = true;
  old.note({ file: page.file }, "nav", "The summary does not name this page, so it was not published and is a draft.");
  return page;
}

/** A page that the tool made up, written for Refrakt. */
export function generatedPage(file: string, address: string, changes: Fields, body = "", edition = ROOT): Page {
  const path = joinPath(edition.folder, address, "index.md");
  return { file, fields: {}, body, path, address, edition, title: asText(changes.title), changes, generated: true };
}

/** The address that a file's name suggests: `guide/README.md` is at `/guide`. */
export function addressOf(name: string): string {
  return `/${joinPath(name.replace(MARKDOWN, "").replace(/(^|\/)(index|readme)$/i, ""))}`;
}

/** Redirects from the `.html` addresses that pages had. A folder's `index.html` needs none. */
export function htmlRedirects(pages: Page[]): Record<string, Page> {
  const named = pages.filter(({ path, address, generated }) =>
    !generated && address !== "/404" && path.endsWith(`/${address.split("/").at(-1)}.md`)
  );
  return Object.fromEntries(named.map((page) => [`${page.oldAddress ?? urlOf(page)}.html`, page]));
}

/** Every page that some entries name, at any depth. */
export function pagesIn(items: NavItem[]): Page[] {
  return items.flatMap(({ page, items = [] }) => [...page ? [page] : [], ...pagesIn(items)]);
}

/** A test for paths that any of some globs match. */
export function globs(patterns: string[]): (path: string) => boolean {
  const matches = picomatch(patterns.map((pattern) => pattern.replace(/^\.?\//, "")).filter(Boolean), { dot: true });
  return (path) => matches(path);
}

/** A test for paths that a list in the form of `.gitignore` leaves out. */
export function ignored(list: string): (path: string) => boolean {
  const rules = list.split("\n").map((line) => line.replace(/(^|\s)#.*/, "").trim()).filter(Boolean).map((line) => {
    const pattern = line.replace(/^!/, "").replace(/\/$/, "");
    const glob = pattern.includes("/") ? pattern : `**/${pattern}`;
    return { keeps: line[0] === "!", matches: globs([glob, `${glob}/**`]) };
  });
  return (path) => rules.findLast(({ matches }) => matches(path))?.keeps === false;
}
