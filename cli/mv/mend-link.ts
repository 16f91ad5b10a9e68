import { folderOf, joinPath } from "@refrakt/transform";
import { MARKDOWN } from "@refrakt/transform/text";
import { type Link, splitAddress } from "../markup/links.ts";
import type { Markup } from "../markup/markup.ts";
import { goesByName } from "../markup/references.ts";
import { resolve, resolveAddress, resolveNote, resolvePartial, type Target } from "../markup/resolve.ts";
import type { SiteView } from "../markup/site-view.ts";
import { pathWithin } from "../markup/written-pages.ts";
import { addressesFor, type Ends, wayBetween } from "./addresses.ts";

/** A site before and after some of its files move. */
export interface Move {
  before: SiteView;
  after: SiteView;
  /** Where a file or a folder is afterwards. */
  moved(path: string): string;
  /** Whether a name could mean a page that moves, or could come to. */
  mayBeAffected(name: string): boolean;
}

/** What a link has to be after a move, to lead where it did. One that was broken stays as it is. */
export async function mendLink(move: Move, markup: Markup, link: Link): Promise<string> {
  const { before, after, moved } = move;
  const file = moved(markup.file);
  if (link.attribute === "folder") return mendFolder(move, markup.file, link.text);
  if (goesByName(link) && file === markup.file && !move.mayBeAffected(link.text)) return link.text;
  const old = await resolve(before, markup, link);
  if (!old || (link.kind === "attribute" && old.entity) || /^[#?]/.test(link.text)) return link.text;
  const target: Target = {
    file: moved(old.file),
    page: after.pagesOf(moved(old.file)).find(({ edition }) => edition.name === old.page?.edition.name),
  };
  const path = pathWithin(after.pagesShowing(file)[0], target.file);
  const leadsThere = (found?: Target): boolean => found?.file === target.file;

  if (link.kind === "partial") {
    const names = [link.text, path.replace(/^_partials\//, ""), wayBetween(folderOf(file), target.file)];
    const spelled = /\.\w+$/.test(link.text) ? names : names.map((name) => name.replace(/\.md(oc)?$/, ""));
    return [...spelled, ...names].find((name) => leadsThere(resolvePartial(after, file, name))) ?? link.text;
  }
  if (link.kind === "wiki") {
    const [name, suffix] = splitAddress(link.text);
    const stem = MARKDOWN.test(name) ? path : path.replace(MARKDOWN, "");
    return [link.text, ...[...endingsOf(stem, name), `/${stem}`].map((each) => each + suffix)]
      .find((each) => leadsThere(resolveNote(after, file, each))) ?? link.text;
  }
  if (goesByName(link)) {
    return leadsThere(await resolve(after, markup, link, file)) ? link.text : nameFor(link, old, target);
  }
  const was = readingsOf(before, markup.file, old);
  const is = readingsOf(after, file, target);
  const readings = was.map((ends, index) => ({ before: ends, after: is[index] }));
  return addressesFor(link, readings, after.engine.urls.basePath)
    .find((address) => leadsThere(resolveAddress(after, file, address))) ?? link.text;
}

/** A link's ends within its language, and from the site's root. */
function readingsOf(view: SiteView, file: string, target: Target): Ends[] {
  const [here] = view.pagesShowing(file);
  const within = { file: pathWithin(here, target.file), url: target.page?.summary.url };
  return [
    { file: pathWithin(here, file), url: here?.summary.url ?? "/", target: within },
    { file, url: here?.url ?? "/", target: { file: target.file, url: target.page?.url } },
  ];
}

/** The ends of a path, from the one with as many parts as a name has to the whole. */
function endingsOf(path: string, name: string): string[] {
  const parts = path.split("/");
  return parts.map((_, index) => parts.slice(-index - 1).join("/")).slice(
    Math.min(name.split("/").length, parts.length) - 1,
  );
}

/** The shortest name that means only that page, and is no shorter than the old one. */
function nameFor(link: Link, old: Target, { page }: Target): string {
  const name = link.text;
  const url = page?.summary.url ?? link.text;
  if (link.kind === "name" && old.anchor) return `${url}#${old.anchor}`;
  const unique = endingsOf(url.slice(1), name).find((ending) => page?.index.findPages(ending).length === 1);
  // To `ref`, any title or entity wins over the end of a URL.
  const isTaken = link.kind === "name" && page?.index.findByName(unique ?? "").some((each) => each.sourceUrl !== url);
  return name[0] === "/" || !unique || isTaken ? url : unique;
}

/** A folder that a rune lists, such as a blog's. It is named by its URL. */
function mendFolder({ before, after, moved }: Move, file: string, written: string): string {
  const folderFrom = (from: string): string => joinPath(written[0] === "." ? folderOf(from) : "", written);
  const old = folderFrom(file);
  const inside = before.pages.filter(({ summary }) => summary.url.startsWith(`/${old}/`));
  const folders = new Set(inside.map(({ summary, file }) => {
    const rest = summary.url.slice(old.length + 1);
    const url = after.summaryOf(moved(file))?.url;
    return url?.endsWith(rest) ? url.slice(1, -rest.length) : old;
  }));
  const [folder] = folders.size === 1 ? folders : [old];
  return folder === folderFrom(moved(file)) ? written : `/${folder}`;
}
