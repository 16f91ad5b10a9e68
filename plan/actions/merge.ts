// Git merges by lines, and an item's attributes share one. This settles them, and leaves the rest to git.
import type { CommandContext } from "@refrakt/transform/command";
import { decodeReversibly } from "@refrakt/transform/text";
import { listOf } from "../model/item.ts";
import { LISTS } from "../model/kinds.ts";
import { readDocument, type WrittenItem } from "../text/document.ts";
import { applyEdits, type Edit, setAttribute } from "../text/edits.ts";
import { readTag } from "../text/tag.ts";

export type MergeInput = Record<"base" | "ours" | "theirs", string>;

/** The three versions of something in a merge. */
type Versions<T> = [base: T, ours: T, theirs: T];

/** Rewrites three versions of a file so that they agree on every attribute and tick that can be merged. */
export async function settleVersions(input: MergeInput, context: CommandContext): Promise<{ conflicts: string[] }> {
  const paths = await Promise.all([input.base, input.ours, input.theirs].map(context.resolvePath));
  const files = paths.map((path) => decodeReversibly(Deno.readFileSync(path)));
  const documents = files.map(({ text }) => readDocument("", text));
  const edits: Versions<Edit[]> = [[], [], []];
  const conflicts: string[] = [];
  for (const { id } of documents.some(({ conflict }) => conflict !== undefined) ? [] : documents[0].items) {
    const found = documents.map(({ items }) => items.filter((item) => item.id === id));
    if (found.some((same) => same.length !== 1 || same[0].tag.broken)) continue;
    const versions = found.flat() as Versions<WrittenItem>;
    const { tags, disputed } = mergeTags(versions);
    conflicts.push(...disputed.map((name) => `${id} ${name}`));
    versions.forEach((item, side) => {
      edits[side].push({ start: item.tag.start, end: item.tag.end, text: tags[side] }, ...tickEdits(item, versions));
    });
  }
  const settled = files.map(({ text, encode }, side) => encode(applyEdits(text, edits[side])));
  if (settled.every(Boolean)) paths.forEach((path, side) => Deno.writeFileSync(path, settled[side]!));
  return { conflicts };
}

/** The tag for each version. They are all the same, unless both sides gave one attribute different values. */
function mergeTags(versions: Versions<WrittenItem>): { tags: string[]; disputed: string[] } {
  const written = versions.map(({ document, tag }) => document.text.slice(tag.start, tag.end));
  const [base, ours, theirs] = written;
  if (ours === base || theirs === base) return { tags: Array(3).fill(ours === base ? theirs : ours), disputed: [] };
  // The value of a variable is not known, so it cannot be compared.
  if (versions.some(({ tag }) => tag.attributes.some(({ value }) => value === undefined))) {
    return { tags: written, disputed: [] };
  }
  const disputed: string[] = [];
  let tags = [ours, ours, ours];
  for (const name of new Set(versions.flatMap(({ attributes }) => Object.keys(attributes)))) {
    const values = versions.map(({ attributes }) => attributes[name] ?? "") as Versions<string>;
    const merged = mergeValues(name, values);
    if (merged === undefined) disputed.push(name);
    tags = tags.map((tag, side) => {
      const value = merged ?? values[side];
      return value === values[1] ? tag : applyEdits(tag, setAttribute(tag, readTag(tag, 0)!, name, value));
    });
  }
  return { tags, disputed };
}

function mergeValues(name: string, [base, ours, theirs]: Versions<string>): string | undefined {
  if (ours === theirs || theirs === base) return ours;
  if (ours === base) return theirs;
  if (name === "modified") return ours > theirs ? ours : theirs;
  if (!LISTS.includes(name)) return undefined;
  const [old, first, second] = [base, ours, theirs].map((value) => new Set(listOf(value)));
  return [...first.union(second).difference(old.difference(first.intersection(second)))].join(", ");
}

/** Ticks on neighbouring lines would be a conflict to git. */
function tickEdits({ criteria }: WrittenItem, versions: Versions<WrittenItem>): Edit[] {
  return criteria.flatMap(({ text, checked, at }) => {
    const found = versions.map((item) => item.criteria.filter((other) => other.text === text));
    if (found.some(({ length }) => length !== 1)) return [];
    const [base, ours, theirs] = found.map(([box]) => box.checked);
    const merged = ours === base ? theirs : ours;
    return merged === checked ? [] : [{ start: at, end: at + 1, text: merged ? "x" : " " }];
  });
}
