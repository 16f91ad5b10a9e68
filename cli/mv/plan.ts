import { matchRouteRule, type Source } from "@refrakt/transform";
import { fileUrl } from "@refrakt/transform/stages";
import type { Piece } from "../markup/edits.ts";
import { mayName } from "../markup/references.ts";
import type { SiteView } from "../markup/site-view.ts";
import { mendLink, type Move } from "./mend-link.ts";
import { redirectEdit } from "./redirects.ts";

/** All that has to change for some files to move. Paths are from the content folder. */
export interface MovePlan {
  /** The new path of each file that moves. */
  files: Map<string, string>;
  /** By the path that each file has before the move. */
  edits: Map<string, Piece[]>;
  /** How many of the edits mend links. */
  links: number;
  redirects: { from: string; to: string }[];
  /** Pages that would share an address. */
  clashes: string[];
  /** What the author has to see to. */
  notes: string[];
}

/** A move, with the same one in each language that has its own copy, since a translation is known by its path. */
export function withTranslations({ site, source }: SiteView, move: { from: string; to: string }): (typeof move)[] {
  const folders = new Set(site.pipeline.editions.values().map(({ language }) => language.folder));
  const twins = [...folders].filter(Boolean).map((folder) => ({
    from: `${folder}/${move.from}`,
    to: `${folder}/${move.to}`,
  }));
  const exists = (path: string): boolean => source.paths.some((each) => `${each}/`.startsWith(`${path}/`));
  return [
    move,
    ...folders.has(move.to.split("/")[0]) ? [] : twins.filter(({ from, to }) => exists(from) && !exists(to)),
  ];
}

/** Works out a move of files or folders, by comparing the site as it is with the site as it would be. It writes nothing. */
export async function planMove(
  view: SiteView,
  moves: { from: string; to: string }[],
  { redirect = true }: { redirect?: boolean } = {},
): Promise<MovePlan> {
  const moved = (path: string): string => {
    const move = moves.find(({ from }) => `${path}/`.startsWith(`${from}/`));
    return move ? move.to + path.slice(move.from.length) : path;
  };
  const files = new Map(view.source.paths.filter((path) => moved(path) !== path).map((path) => [path, moved(path)]));
  const plan: MovePlan = { files, edits: new Map(), links: 0, redirects: [], clashes: [], notes: [] };
  if (!files.size) return plan;

  const before = view.engine.drafts ? view : await view.with();
  const after = await before.with(movedSource(view.source, files), [...files].flat());
  const named = mayName(before, [...files.keys()]);
  const willName = mayName(after, [...files.values()]);
  const move: Move = { before, after, moved, mayBeAffected: (name) => named(name) || willName(name) };
  for (const file of before.markdownFiles) {
    const markup = await before.markup(file);
    const edits: Piece[] = [];
    for (const link of markup.links) {
      const text = await mendLink(move, markup, link);
      if (text !== link.text && !markup.isCode(link)) edits.push({ start: link.start, end: link.end, text });
    }
    plan.links += edits.length;
    edits.push(...await settleAddress(move, file, redirect, plan));
    if (edits.length) plan.edits.set(file, edits);
  }
  const settings = JSON.stringify(view.engine.config);
  for (const [from, to] of files) {
    if (["", "/", "./"].some((start) => settings.includes(`"${start}${from.replace(/^\.\.\/\w+\//, "")}"`))) {
      plan.notes.push(`refrakt.config.json names ${from}, which is now ${to}.`);
    }
  }
  plan.notes = [...new Set(plan.notes)];
  return plan;
}

/** A page's address can change without its moving, as when another takes the same name with a different number. */
async function settleAddress(
  { before, after, moved }: Move,
  file: string,
  redirect: boolean,
  plan: MovePlan,
): Promise<Piece[]> {
  const old = before.pagesOf(file)[0];
  const now = after.pagesOf(moved(file))[0];
  if (!old || !now || old.url === now.url) return [];
  const rival = after.pages.find(({ url, file }) => url === now.url && file !== now.file);
  if (rival) plan.clashes.push(`${now.file} and ${rival.file} would both be at ${now.url}.`);
  const [was, is] = [old, now].map(({ summary }) => matchRouteRule(summary.url, before.engine.config.routeRules));
  if (was !== is && was) {
    plan.notes.push(`No rule under "routeRules" gives the new address the layout "${was}", as one did the old.`);
  }
  // A draft's address was never published.
  const from = redirect && !old.summary.frontmatter.draft && !after.pageAt(old.url) ? old.summary.url : undefined;
  const edits = redirectEdit(await before.markup(file), from, now.summary.url);
  if (from && edits) plan.redirects.push({ from: old.url, to: now.url });
  else if (from) {
    plan.notes.push(`Add ${from} to "redirectFrom" in ${now.file}, whose front matter could not be changed.`);
  }
  return edits ?? [];
}

function movedSource(source: Source, files: Map<string, string>): Source {
  const origins = new Map([...files].map(([from, to]) => [fileUrl(source, to).href, from]));
  const originOf = (url: URL): string | undefined => origins.get(url.href);
  return {
    ...source,
    paths: [...new Set(source.paths.map((path) => files.get(path) ?? path))].sort(),
    fetch: (url) => source.fetch(origins.has(url.href) ? fileUrl(source, originOf(url)!) : url),
    dates: source.dates && ((path) => source.dates!(originOf(fileUrl(source, path)) ?? path)),
  };
}
