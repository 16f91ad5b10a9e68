import { type CommandContext, CommandError } from "@refrakt/transform/command";
import { isMarkdownPath } from "@refrakt/transform/stages";
import { didYouMean } from "@refrakt/transform/text";
import { existsSync } from "@std/fs";
import { basename, dirname, extname, join } from "@std/path";
import { LiveSite } from "../dev/live-site.ts";
import { isWithin, realPath, relativePath, shownPath } from "../disk/paths.ts";
import { SiteView } from "../markup/site-view.ts";
import { loadEngineOptions } from "../project/engine-options.ts";
import { rootOf, siteHolding, sitesAt } from "../project/sites.ts";
import { sourceOf } from "../project/source.ts";
import { applyMove } from "./apply.ts";
import { planMove, withTranslations } from "./plan.ts";

export interface MoveInput {
  from: string;
  to: string;
  redirect?: boolean;
  dryRun?: boolean;
}

/** What a move did. Paths are as a user would type them. */
export interface MoveReport {
  moved: { from: string; to: string }[];
  /** The files whose text changed, by their new paths. */
  edited: string[];
  links: number;
  redirects: { from: string; to: string }[];
  notes: string[];
  applied: boolean;
}

const refuse = (message: string, hint?: string): CommandError =>
  new CommandError("INVALID_ARGUMENTS", message, { hint });

/** Moves a page, a file or a folder on disk, mends every link that this would break, and leaves redirects. */
export async function move(
  input: MoveInput,
  context: Pick<CommandContext, "cwd" | "resolvePath">,
): Promise<MoveReport> {
  const cwd = realPath(context.cwd);
  const shown = (path: string): string => shownPath(path, cwd);
  // A link is moved itself, so only the folders above it are followed.
  const locate = async (written: string): Promise<string> => {
    const path = await context.resolvePath(written);
    return path === context.cwd ? cwd : join(realPath(dirname(path)), basename(path));
  };
  const from = await locate(input.from);
  const sites = await sitesAt(rootOf(from, cwd));
  const site = siteHolding(sites, from);
  if (!existsSync(from)) {
    const known = sites.flatMap((each) => sourceOf(each).paths.map((file) => shown(join(each.contentDir, file))));
    const hint = didYouMean(input.from, known) ?? "Give its path from the current folder, as you would to mv.";
    throw new CommandError("FILE_NOT_FOUND", `${input.from} does not exist.`, { hint });
  }
  if (!site || from === site.contentDir) throw refuse(`${input.from} is not in a site's content folder.`);

  const to = destinationOf(from, await locate(input.to), /[/\\]$/.test(input.to));
  const [oldPath, newPath] = [from, to].map((path) => relativePath(site.contentDir, path));
  if (siteHolding(sites, to) !== site || /(^|\/)(\.[^./]|node_modules(\/|$))/.test(newPath)) {
    throw refuse(`${shown(to)} would not be part of the site.`, `Give a path inside ${shown(site.contentDir)}.`);
  }
  if (existsSync(to) && !isSameFile(from, to)) throw refuse(`${shown(to)} exists already.`);
  if (isWithin(to, from)) throw refuse(`${input.from} cannot be moved into itself.`);
  if (isMarkdownPath(from) && !isMarkdownPath(to)) {
    throw refuse(`${shown(to)} would not be a page.`, "End it with .md.");
  }

  const live = new LiveSite({ ...await loadEngineOptions(site), highlighter: undefined });
  await live.update(sourceOf(site), []);
  const view = new SiteView(live);
  const moves = withTranslations(view, { from: oldPath, to: newPath });
  const plan = await planMove(view, moves, input);
  if (!plan.files.size) throw refuse(`${input.from} holds nothing that is part of the site.`);
  if (plan.clashes.length) throw refuse(plan.clashes.join("\n"), "Choose another name.");
  if (!input.dryRun) await applyMove(site.contentDir, moves, plan);

  const shownFile = (file: string): string => shown(join(site.contentDir, file));
  return {
    moved: [...plan.files].map(([from, to]) => ({ from: shownFile(from), to: shownFile(to) })),
    edited: [...plan.edits.keys()].map((file) => shownFile(plan.files.get(file) ?? file)),
    links: plan.links,
    redirects: plan.redirects,
    notes: plan.notes,
    applied: !input.dryRun,
  };
}

/** As with `mv`, a folder that exists is moved into. A file keeps its extension unless it is given one. */
function destinationOf(from: string, to: string, endsWithSlash: boolean): string {
  const isFile = existsSync(from, { isFile: true });
  if ((existsSync(to, { isDirectory: true }) && !isSameFile(from, to)) || (isFile && endsWithSlash)) {
    return join(to, basename(from));
  }
  return isFile && !extname(to) ? to + extname(from) : to;
}

/** On a disk that ignores case, a name that changes only in case exists already. */
function isSameFile(from: string, to: string): boolean {
  return from !== to && from.toLowerCase() === to.toLowerCase() && Deno.statSync(from).ino === Deno.statSync(to).ino;
}
