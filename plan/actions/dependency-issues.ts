import { blockersOf, dependenciesOf, namesItem } from "../model/dependencies.ts";
import { isOpen, isRetired, isSettled, isTask, NUMBERED_ID } from "../model/item.ts";
import { sectionName } from "../model/sections.ts";
import type { Plan } from "../store/read.ts";
import type { WrittenItem } from "../text/document.ts";
import { listingsIn, WORD } from "../text/references.ts";
import { FRONT_MATTER, holds, lineAt, rangeAt } from "../text/scan.ts";
import type { Found } from "./issues.ts";

/** Words that make a sentence, a heading or a field sound like a dependency. */
const SOUNDS_BLOCKING = /\b(depend|block|prereq|requires?\b|wait(s|ing)? (for|on)|until\b|after\b|needs?\b|first\b)/i;

/** References that lead nowhere, and dependencies that are given up or may be misread. */
export function* dependencyIssues(item: WrittenItem, plan: Plan): Iterable<Found> {
  const { id, references } = item;
  const { find } = plan;
  // A `ref` may also name a page or a heading, which is the site's to check.
  const meant = references.filter((other) =>
    other.blocks || other.via === "blocks"
      ? namesItem(other, item, find)
      : other.via !== "mention" && other.via !== "word" && NUMBERED_ID.test(other.id)
  ).sort((a, b) => Number(b.blocks) - Number(a.blocks));
  for (const [target, [{ at }]] of Map.groupBy(meant, (reference) => reference.id)) {
    const message = `${id} references ${target}, which does not exist`;
    if (!find(target).length) yield { severity: "error", type: "broken-ref", at, target, message };
  }
  if (!isTask(item) || isSettled(item)) return;

  for (const retired of dependenciesOf(item, find).flatMap((target) => find(target)).filter(isRetired)) {
    const { id: target, status } = retired;
    const heir = find.naming(target, "supersedes")[0]?.id;
    const isFreed = isSettled(retired) && !(heir && status === "superseded");
    yield {
      severity: "warning",
      type: "retired-dependency",
      at: references.find((other) => other.blocks && other.id === target)?.at,
      target,
      message: `${id} ${isSettled(retired) ? "depends on" : "waits for"} ${target}, which is ${status}`,
      hint: isFreed ? `It no longer waits. Check that ${id} still makes sense.` : `Name ${heir ?? "what replaced it"}.`,
    };
  }
  yield* unclearDependencies(item, plan);
}

/** Open items that are named as if they blocked, and do not. */
function* unclearDependencies(item: WrittenItem, { find, items }: Plan): Iterable<Found> {
  const { id, document, document: { text, headings, hidden }, body, sections, references } = item;
  const listings = listingsIn(document, body, sections);
  const isListed = (at: number): boolean => listings.some((listing) => holds(listing, at));
  const said = new Set([id, ...dependenciesOf(item, find)]);
  const unclear = (severity: Found["severity"], at: number, target: string, message: string): Found => {
    said.add(target);
    const hint = `If it should wait, run "refrakt plan update ${id} --depends-on ID".`;
    return { severity, type: "unclear-dependency", at, target, message, hint };
  };

  const wordsIn = (start: number, end: number): { id: string; at: number }[] =>
    Array.from(text.slice(start, end).matchAll(WORD), ({ 0: word, index }) => ({ id: word, at: start + index }));
  const frontMatter = FRONT_MATTER.exec(text)?.[0] ?? "";
  const named = [
    ...references.filter(({ via }) => via === "tag" || via === "mention"),
    ...listings.flatMap(({ start, end }) => wordsIn(start, end)).filter(({ at }) => !rangeAt(hidden, at)),
    ...wordsIn(0, frontMatter.length),
  ];
  for (const { id: word, at } of named) {
    const other = find(word).find((each) => isTask(each) && isOpen(each));
    if (!other || said.has(other.id) || dependenciesOf(other, find).includes(id)) continue;
    const line = lineAt(text, at);
    const heading = headings.findLast(({ start, level }) => start < at && level > 1);
    const context = at < frontMatter.length
      ? frontMatter
      : `${heading ? text.slice(heading.start, heading.end) : ""} ${text.slice(line.start, line.end)}`;
    // A heading that we do not know, such as one in another language, may stand over a list of blockers.
    const isUnexplained = heading && !sectionName(text.slice(heading.start, heading.end)) &&
      text.slice(line.start, line.end).match(WORD)?.join() === word;
    if (!isListed(at) && !isUnexplained && !SOUNDS_BLOCKING.test(context)) continue;
    const severity = isListed(at) || at < frontMatter.length ? "warning" : "info";
    yield unclear(severity, at, other.id, `${id} names ${other.id} here, and does not wait for it`);
  }

  for (const { id: word, at, blocks } of references) {
    if (!blocks) continue;
    const line = lineAt(text, at);
    const range = /^(?:"[^%]*%\})?(?:\/\d+|\s*(?:…|\.\.+|–|to |through )\s*(?:[A-Z]+-)?\d+)/.exec(
      text.slice(at + word.length, line.end),
    );
    if (range && NUMBERED_ID.test(word)) {
      yield unclear("warning", at, word, `${id} waits only for the ids that are written in full here`);
    }
    const prefix = /^(.+-)\d+$/.exec(word.toLowerCase())?.[1];
    const isAlone = /[\d_-]/.test(word) && text.slice(line.start, line.end).match(WORD)?.length === 1;
    if (said.has(word) || find(word).length) continue;
    if (isAlone || (prefix && items.some((other) => other.id.toLowerCase().startsWith(prefix)))) {
      yield unclear("warning", at, word, `${id} lists ${word} as a dependency, and no item has that id`);
    }
  }
}

/** What is left open in work that is marked as finished. */
export function* finishIssues(item: WrittenItem, { find }: Plan): Iterable<Found> {
  const { id, status, criteria } = item;
  if (status !== "done" && status !== "fixed") return;
  for (const target of blockersOf(item, find)) {
    const [blocker] = find(target).filter(isTask);
    const message = `${id} is ${status}, but it depends on ${target}, which is ${blocker?.status}`;
    if (blocker) yield { severity: "warning", type: "done-with-open-blocker", target, message };
  }
  const open = criteria.filter(({ checked }) => !checked);
  if (!open.length) return;
  const message = `${id} is ${status}, but ${open.length} of its ${criteria.length} criteria ${
    open.length === 1 ? "is" : "are"
  } not ticked`;
  yield { severity: "info", type: "done-with-open-criteria", at: open[0].at, message };
}
