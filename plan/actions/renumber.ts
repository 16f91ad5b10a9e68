import { basename } from "@std/path";
import { compareNames, NUMBERED_ID } from "../model/item.ts";
import { KINDS } from "../model/kinds.ts";
import { git as runGit } from "../store/git.ts";
import type { Ids } from "../store/ids.ts";
import type { Plan } from "../store/read.ts";
import type { PlanDocument, WrittenItem } from "../text/document.ts";
import { type Edit, setAttribute } from "../text/edits.ts";
import { moveLinks } from "../text/links.ts";
import { holds, lineNumbers, lineStartOf } from "../text/scan.ts";

/** Finding the ids in use has already said so if git cannot be run. Less is then decided, and more is listed. */
const git: typeof runGit = (...command) => runGit(...command).catch(() => undefined);

/** What it takes to give every duplicate an id of its own. */
export interface Renumbering {
  renumbered: { file: string; from: string; to: string }[];
  /** The references that follow an item to its new id. */
  references: { file: string; line: number; from: string; to: string }[];
  /** The references that could mean either item. They stay as they are. */
  undecided: { file: string; line: number; id: string; candidates: string[]; text: string }[];
  skipped: { file: string; reason: string }[];
  edits: Map<PlanDocument, Edit[]>;
  /** The files to name after an id. */
  newIds: Map<PlanDocument, { from: string; to: string }>;
}

/** The item that came first keeps a shared id. The others get new ones, and their references follow. */
export async function planRenumbering(plan: Plan, ids: Ids): Promise<Renumbering> {
  const result: Renumbering = {
    renumbered: [],
    references: [],
    undecided: [],
    skipped: [],
    edits: new Map(plan.documents.map((document) => [document, []])),
    newIds: new Map(),
  };
  for (const group of new Set(plan.items.map(({ id }) => plan.find(id)))) {
    if (group.length < 2) continue;
    // A conflict may hide the very references that would have to follow.
    const conflicted = plan.documents.find(({ text, conflict }) =>
      conflict !== undefined && text.includes(group[0].id)
    );
    if (conflicted) {
      result.skipped.push({
        file: conflicted.file,
        reason: `it has a merge conflict, so ${group[0].id} stays as it is`,
      });
      continue;
    }
    const [first, ...later] = await byArrival(plan.folder, group);
    const idOf = new Map([[first, first.id]]);
    for (const item of later) {
      const { id: from, type, tag, document, document: { file, text } } = item;
      if (type === "milestone" || tag.broken) {
        result.skipped.push({
          file,
          reason: tag.broken ? "its tag is broken" : `only you can rename the milestone ${from}`,
        });
        continue;
      }
      const to = await ids.take(NUMBERED_ID.exec(from)?.[1] ?? KINDS[type].prefix!);
      idOf.set(item, to);
      result.renumbered.push({ file, from, to });
      result.edits.get(document)!.push(...setAttribute(text, tag, "id", to));
      if (document.items.length === 1) result.newIds.set(document, { from, to });
    }
    if (idOf.size > 1) await followReferences(plan, idOf, result);
  }
  return result;
}

/** Earliest first: by the order in which the files reached this branch, or else by `created` and name. */
async function byArrival(folder: string, group: WrittenItem[]): Promise<WrittenItem[]> {
  const args =
    "log --first-parent -m --root --reverse --diff-filter=A --no-renames --name-only --relative --format= -z --";
  const added = (await git(folder, [...args.split(" "), ...group.map(({ document }) => document.file)]))?.split("\0") ??
    [];
  const place = ({ document }: WrittenItem): number => added.indexOf(document.file) + 1 || added.length + 1;
  const created = ({ attributes }: WrittenItem): string => attributes.created ?? "";
  return group.toSorted((a, b) => place(a) - place(b) || compareNames(created(a), created(b)));
}

async function followReferences(plan: Plan, idOf: Map<WrittenItem, string>, result: Renumbering): Promise<void> {
  const group = [...idOf.keys()];
  const { id } = group[0];
  for (const document of plan.documents) {
    const { file, text } = document;
    const lineOf = lineNumbers(text);
    for (const at of mentionsOf(id, document)) {
      const line = lineOf(at);
      const words = /.*/.exec(text.slice(lineStartOf(text, at)))![0].trim();
      const meant = only(group, (item) => words.includes(basename(item.document.file))) ??
        only(group, (item) => item.title.length > 8 && words.includes(item.title) && item.document !== document) ??
        only(group, (item) => item.document === document && holds(item.body, at)) ??
        await knownToAuthor(plan.folder, group, file, line);
      const to = meant && idOf.get(meant)!;
      if (!to) result.undecided.push({ file, line, id, candidates: [...idOf.values()], text: words.slice(0, 200) });
      else if (to !== id) {
        result.references.push({ file, line, from: id, to });
        result.edits.get(document)!.push({ start: at, end: at + id.length, text: to });
      }
    }
  }
}

/** Where a text names an id, other than in a code block, in a link's path, or as an item's own id. */
function mentionsOf(id: string, document: PlanDocument): number[] {
  const own = document.items.flatMap(({ tag }) => tag.attributes.filter(({ name }) => name === "id"));
  const ignored = [...own, ...document.hidden, ...moveLinks(document, (path) => path)];
  const pattern = new RegExp(`(?<![A-Za-z\\d-])${RegExp.escape(id)}(?![A-Za-z\\d])`, "g");
  return Array.from(document.text.matchAll(pattern), ({ index }) => index)
    .filter((at) => !ignored.some((range) => holds(range, at)));
}

function only<T>(list: T[], test: (entry: T) => boolean): T | undefined {
  const passed = list.filter(test);
  return passed.length === 1 ? passed[0] : undefined;
}

/** The one item that existed in the commit that wrote a line, or else the one that this commit added. */
async function knownToAuthor(
  folder: string,
  group: WrittenItem[],
  file: string,
  line: number,
): Promise<WrittenItem | undefined> {
  const commit = (await git(folder, ["blame", "--porcelain", "-L", `${line},${line}`, "--", file]))?.split(" ", 1)[0];
  if (!commit || /^0+$/.test(commit)) return undefined;
  const present = async (revision: string): Promise<WrittenItem[]> => {
    // The search is by id, since a file may have been renamed since.
    const found = await git(folder, ["grep", "-l", "-z", "-F", "-e", `id="${group[0].id}"`, revision, "--", "."]) ?? "";
    const files = found.split("\0").filter(Boolean).map((entry) => entry.slice(revision.length + 1));
    const items = group.filter(({ document }) => files.includes(document.file));
    return items.length < files.length ? group : items;
  };
  const [now, before] = await Promise.all([present(commit), present(`${commit}^`)]);
  return only(now, () => true) ?? only(now, (item) => !before.includes(item));
}
