// Turns the versions of files that commits made into what happened to each item.
import type { Commit } from "@refrakt/transform";
import type { PlanEvent } from "../model/events.ts";
import { readDocument, type WrittenItem } from "./document.ts";

type Pair = [before: WrittenItem | undefined, after: WrittenItem | undefined];

/** From the surest sign that two versions are one item, to the least sure. */
const SAME: ((a: WrittenItem, b: WrittenItem) => boolean)[] = [
  (a, b) => a.id === b.id && a.document.file === b.document.file,
  (a, b) => a.id === b.id,
  (a, b) => a.type === b.type && a.title === b.title,
];

/** The events of some commits, both newest first. Items are followed through renames and new ids. */
export function eventsOf(commits: Commit[]): PlanEvent[] {
  const events: PlanEvent[] = [];
  const laterIds = new Map<string, string>();
  const keyOf = ({ document, id }: WrittenItem): string => `${document.file}#${id}`;
  for (const { files, ...commit } of commits) {
    const read = (side: "before" | "after"): WrittenItem[] =>
      files.flatMap((file) => readDocument(file.path, file[side] ?? "").items).filter(({ id }) => id);
    for (const [before, after] of pairUp(read("before"), read("after"))) {
      const item = (after ?? before)!;
      const id = laterIds.get(keyOf(item)) ?? item.id;
      if (before) laterIds.set(keyOf(before), id);
      if (before && after && sourceOf(before) === sourceOf(after)) continue;
      const { type, title, status, document: { file } } = item;
      events.push({ id, type, title, file, status, ...compare(before, after), ...commit });
    }
  }
  return events;
}

function pairUp(before: WrittenItem[], after: WrittenItem[]): Pair[] {
  const earlier = new Map<WrittenItem, WrittenItem>();
  for (const same of SAME) {
    for (const item of after) {
      const index = earlier.has(item) ? -1 : before.findIndex((old) => same(old, item));
      if (index >= 0) earlier.set(item, before.splice(index, 1)[0]);
    }
  }
  return [...after.map((item): Pair => [earlier.get(item), item]), ...before.map((item): Pair => [item, undefined])];
}

function sourceOf({ document, tag, body }: WrittenItem): string {
  return document.text.slice(tag.start, body.end);
}

function resolutionOf({ document, sections }: WrittenItem): string {
  const section = sections.find(({ name }) => name === "Resolution");
  return section ? document.text.slice(section.start, section.end).replace(/\s+/g, " ").trim() : "";
}

function compare(...[before, after]: Pair): Pick<PlanEvent, "kind" | "changes" | "criteria" | "resolution"> {
  if (!after) return { kind: "deleted", changes: [], criteria: [], resolution: false };
  const changes = Object.keys({ ...after.attributes, ...before?.attributes })
    .map((field) => ({ field, from: before?.attributes[field] ?? null, to: after.attributes[field] ?? null }))
    .filter(({ from, to }) => from !== to);
  if (!before) return { kind: "created", changes, criteria: [], resolution: false };

  const old = [...before.criteria];
  const criteria: PlanEvent["criteria"] = [];
  for (const { text, checked } of after.criteria) {
    const index = old.findIndex((criterion) => criterion.text === text);
    if (index < 0) criteria.push({ text, action: "added" });
    else if (old.splice(index, 1)[0].checked !== checked) {
      criteria.push({ text, action: checked ? "checked" : "unchecked" });
    }
  }
  for (const { text } of old) criteria.push({ text, action: "removed" });

  const resolution = resolutionOf(after) !== "" && resolutionOf(after) !== resolutionOf(before);
  const kind = changes.length ? "attributes" : criteria.length ? "criteria" : resolution ? "resolution" : "content";
  return { kind, changes, criteria, resolution };
}

/** Commits with only the files that may hold an item, since reading them all for each item's page would take minutes. */
export function commitsAbout(id: string, commits: Commit[]): Commit[] {
  const isNamed = ({ path }: Commit["files"][number]): boolean => path.includes(id);
  // Where no file is named after it, the texts must be searched.
  const holds = commits.some(({ files }) => files.some((file) => isNamed(file) && file.after?.includes(`"${id}"`)))
    ? isNamed
    : ({ before, after = before }: Commit["files"][number]): boolean => !!after?.includes(id);
  const titleOf = (text = ""): string | undefined => /^#+ .+/m.exec(text)?.[0];
  const paths = new Set<string>();
  return commits.flatMap((commit) => {
    const own = commit.files.filter((file) => paths.has(file.path) || holds(file));
    // Under an earlier id or file name, it had the same title or the same id.
    const titles = own.flatMap(({ after }) => titleOf(after) ?? []);
    const earlier = commit.files.filter(({ before, after }) =>
      own.length && !after && (titles.includes(titleOf(before)!) || before?.includes(`"${id}"`))
    );
    const files = [...new Set([...own, ...earlier])];
    for (const { path } of files) paths.add(path);
    return files.length ? { ...commit, files } : [];
  });
}
