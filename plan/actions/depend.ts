import { blockingReferences, dependenciesOf } from "../model/dependencies.ts";
import { isOpen, type Item } from "../model/item.ts";
import { findOne, type Plan } from "../store/read.ts";
import { placeOf, type WrittenItem } from "../text/document.ts";
import type { Edit } from "../text/edits.ts";
import { addEntry, entryAt, findPart, removeLines, replaceContent } from "../text/parts.ts";
import { holds, lineAt } from "../text/scan.ts";
import { quote } from "../text/tag.ts";
import type { Step } from "./steps.ts";
import { invalid } from "./values.ts";

/** An entry in a list of dependencies. */
export function refTag(id: string): string {
  return `{% ref ${quote(id)} /%}`;
}

export function addDependency(name: string, plan: Plan): Step {
  return (item) => {
    const target = findOne(plan, name);
    if (dependenciesOf(item, plan.find).includes(target.id)) return [];
    const loop = wayTo(item.id, target, plan, new Set());
    if (loop) throw invalid(`That would make a circular dependency: ${[item.id, ...loop].join(" → ")}.`);
    const { text } = item.document;
    const part = findPart(item, "Dependencies");
    const saysNone = part && /^\W*(none|nothing|n\/a)\W*$/i.test(text.slice(part.start, part.end));
    const edit = saysNone
      ? replaceContent(text, part, `- ${refTag(target.id)}`)
      : addEntry(item, "Dependencies", refTag(target.id));
    return [{ field: "dependency", old: null, new: target.id, edits: [edit] }];
  };
}

/** The chain of open dependencies that leads from an item to an id. */
function wayTo(id: string, from: Item, plan: Plan, seen: Set<Item>): string[] | undefined {
  if (from.id === id) return [id];
  if (seen.has(from) || !isOpen(from)) return undefined;
  seen.add(from);
  for (const next of dependenciesOf(from, plan.find).flatMap((each) => plan.find(each))) {
    const way = wayTo(id, next, plan, seen);
    if (way) return [from.id, ...way];
  }
}

export function removeDependency(name: string, { find }: Plan): Step {
  return (item) => {
    const isNamed = ({ id }: { id: string }): boolean => id.toLowerCase() === name.toLowerCase();
    const holder = find.naming(item.id, "blocks").find(isNamed);
    if (holder) {
      throw invalid(
        `It is ${holder.id} that says it blocks ${item.id}, in ${placeOf(holder)}.`,
        `Change it there, with "refrakt plan update ${holder.id} --section Blocks --body …".`,
      );
    }
    const all = blockingReferences(item, find);
    const named = all.filter(isNamed);
    if (!named.length) {
      const others = dependenciesOf(item, find).join(", ") || "nothing";
      throw invalid(`${item.id} does not depend on ${name}.`, `It depends on ${others}.`);
    }
    const { text } = item.document;
    const edits = named.map(({ id, at }) => {
      const entry = /^\s*([-*+]|\d+[.)]) /.test(text.slice(lineAt(text, at).start, at)) ? entryAt : lineAt;
      const range = entry(text, at);
      const isShared = all.some((other) => !isNamed(other) && holds(range, other.at));
      return isShared ? withoutId(item, id, at) : removeLines(text, range);
    });
    return [{ field: "dependency", old: named[0].id, new: null, edits }];
  };
}

/** Takes one id out of a line that lists several, with its markup, its aside and its comma. */
function withoutId({ document: { text, tags } }: WrittenItem, id: string, at: number): Edit {
  const line = lineAt(text, at);
  const links = text.slice(line.start, line.end).matchAll(/\[[^[\]]*\]\([^()]*\)/g)
    .map(({ index, 0: link }) => ({ start: line.start + index, end: line.start + index + link.length }));
  let { start, end } = [...tags, ...links].find((range) => holds(range, at)) ?? { start: at, end: at + id.length };
  while (/[`*]/.test(text[start - 1]) && text[end] === text[start - 1]) [start, end] = [start - 1, end + 1];
  const [after, joiner] = /^(?: \([^()]*\))?(, and |, | and | \+ )?/.exec(text.slice(end, line.end))!;
  const before = joiner ? "" : /(, and |, | and | \+ )?$/.exec(text.slice(line.start, start))![0];
  return { start: start - before.length, end: end + after.length, text: "" };
}
