// Makes people's text safe to put between an item's tags.
import { TYPE_OF_TAG } from "../model/kinds.ts";
import { applyEdits, insert, withLineEndsOf } from "./edits.ts";
import { scan } from "./scan.ts";
import type { Tag } from "./tag.ts";

/** Whether a tag would fail a build: it is broken, or it lacks its other half. */
export function isLoose(tag: Tag): boolean {
  return tag.broken || !!tag.partner?.broken ||
    (tag.form !== "empty" && !tag.partner && !/^(else|x?ref)$/.test(tag.name));
}

/** Markdown that cannot end or swallow the item around it. Tags that might do so become text. */
export function containMarkdown(markdown: string): string {
  // After a line end, a leading `---` is not taken for front matter.
  const { text, tags, openFence } = scan(`\n${markdown}`);
  const escapes = tags.filter((tag) => isLoose(tag) || TYPE_OF_TAG.has(tag.name)).map(({ start }) =>
    insert(start, "\\")
  );
  return applyEdits(text, escapes).slice(1) + (openFence ? withLineEndsOf(markdown, `\n${openFence.marker}`) : "");
}

/** The same, as one line. */
export function containLine(markdown: string): string {
  return containMarkdown(`- [ ] ${markdown.replace(/[\s\p{Cc}]+/gu, " ").trim()}`).slice("- [ ] ".length);
}

/** A title as the text of a heading: one line, in which tags and HTML are only text. Inline code stays code. */
export function headingText(title: string): string {
  return title.replace(/[\s\p{Cc}]+/gu, " ").trim().replace(
    /(`+).+?\1|\{%|[\\<*]|\[(?=[^\]]*\]\()|(?<= )#+$/g,
    (piece, ticks) => ticks ? piece : `\\${piece}`,
  );
}

/** Text as a code block, whatever fences it holds. */
export function fenced(code: string, language: string): string {
  const longest = (code.match(/`+/g) ?? []).reduce((most, ticks) => Math.max(most, ticks.length), 2);
  const fence = "`".repeat(longest + 1);
  return `${fence}${language}\n${code.trimEnd()}\n${fence}`;
}
