import { parseDay } from "@refrakt/transform/dates";
import { didYouMean } from "@refrakt/transform/text";
import { plainLine } from "../text/body.ts";
import { containMarkdown, headingText } from "../text/contain.ts";
import { appendBlocks, applyEdits, insert } from "../text/edits.ts";
import {
  addEntry,
  addPart,
  descriptionOf,
  entryAt,
  findPart,
  partsIn,
  partsOf,
  removeLines,
  replaceContent,
} from "../text/parts.ts";
import { rangeAt, scan } from "../text/scan.ts";
import type { Step } from "./steps.ts";
import { findByText, invalid, looseText, today } from "./values.ts";

function tidy(markdown: string): string {
  return containMarkdown(markdown.replace(/\r\n?/g, "\n").replace(/^\s*\n/, "").trimEnd());
}

/**
 * Replaces one section, or else the text below the title. A body with sections of its own also replaces those of the
 * same names, and leaves the others alone.
 */
export function bodySteps(body: string, section?: string): Step[] {
  const text = `\n${tidy(body)}`;
  const parts = partsIn(scan(text), { start: 0, end: text.length });
  const opening = parts[0] && !text.slice(0, parts[0].lineStart).trim() ? parts[0] : undefined;
  const name = section?.replace(/^#+ /, "");
  const repeatsName = opening && name && looseText(opening.title) === looseText(name);
  const title = opening?.level === 1 && !name ? opening : undefined;
  const sections = parts.filter((part) => part.level <= 2 && part !== title && !(repeatsName && part === opening));
  const between = (start: number, index: number): string =>
    text.slice(start, sections[index]?.lineStart).replace(/^\s*\n/, "").trimEnd();
  const first = between(opening && (title || repeatsName) ? opening.start : 0, 0);
  const named = sections.map((part, index) => ({ heading: part.title, content: between(part.start, index + 1) }));
  return [
    ...name ? [sectionStep(headingText(name), first)] : [],
    ...!name && (first || title || !named.length) ? [descriptionStep(first, title?.title)] : [],
    // A heading that comes twice would otherwise replace its own first part.
    ...Array.from(
      Map.groupBy(named, ({ heading }) => heading),
      ([heading, all]) => sectionStep(heading, all.map(({ content }) => content).join("\n\n")),
    ),
  ];
}

/** A body may open with the item's own title, which is there already. Any other title is kept as a line of text. */
function descriptionStep(markdown: string, title: string | undefined): Step {
  return (item) => {
    const { text } = item.document;
    const range = descriptionOf(item);
    const isOther = title && looseText(plainLine(title)) !== looseText(item.title);
    const content = [isOther && `**${title}**`, markdown].filter(Boolean).join("\n\n");
    const old = text.slice(range.start, range.end).trim();
    if (old === content) return [];
    return [{ field: "body", old: old || null, new: content || null, edits: [replaceContent(text, range, content)] }];
  };
}

function sectionStep(heading: string, markdown: string): Step {
  return (item) => {
    const { text } = item.document;
    const part = findPart(item, heading);
    const old = part && text.slice(part.start, part.end).trim();
    if (old === markdown) return [];
    const edit = part ? replaceContent(text, part, markdown) : addPart(item, heading, markdown);
    return [{ field: `section ${heading}`, old: old ?? null, new: markdown, edits: [edit] }];
  };
}

export function removeSection(heading: string): Step {
  return (item) => {
    const { text } = item.document;
    const part = findPart(item, heading);
    const titles = partsOf(item).map(({ title }) => title);
    if (!part) {
      const hint = didYouMean(heading, titles) ?? `It has: ${titles.join(", ") || "none"}.`;
      throw invalid(`${item.id} has no section "${heading}".`, hint);
    }
    const edits = [{ start: part.lineStart, end: part.end, text: "" }];
    return [{ field: `section ${part.title}`, old: text.slice(part.start, part.end).trim(), new: null, edits }];
  };
}

/** A note is a dated entry in a list. A heading in it would start a section, so it becomes text. */
export function addNote(written: string): Step {
  return (item) => {
    const text = `\n${tidy(written)}`;
    const escapes = scan(text).headings.filter(({ lineStart }) => text[lineStart] === "#")
      .map(({ lineStart }) => insert(lineStart, "\\"));
    const words = applyEdits(text, escapes).slice(/^\n(```|~~~)/.test(text) ? 0 : 1);
    if (!words) throw invalid("A note is empty.");
    const entry = `${today()}: ${words.replace(/\n(?=.)/g, "\n  ")}`;
    return [{ field: "note", old: null, new: entry, edits: [addEntry(item, "Notes", entry)] }];
  };
}

export function removeNote(wanted: string): Step {
  return (item) => {
    const { text, hidden } = item.document;
    const { start = 0, end = 0 } = findPart(item, "Notes") ?? {};
    const notes = [...text.slice(start, end).matchAll(/^[-*+] /gm)]
      .filter(({ index }) => !rangeAt(hidden, start + index)).map(({ index }) => entryAt(text, start + index))
      .map((range) => ({ range, text: text.slice(range.start + 2, range.end) }));
    const [note] = findByText([notes], wanted, { id: item.id, one: "note", many: "notes" });
    return [{ field: "note", old: note.text, new: null, edits: [removeLines(text, note.range)] }];
  };
}

/** A second resolution goes below the first, which stays. */
export function addResolution(summary: string): Step {
  return ({ document, sections, body, completed }) => {
    const section = sections.findLast(({ name }) => name === "Resolution");
    const text = containMarkdown(summary.replace(/^\s*## Resolution\s*$/m, "").trim());
    const isDated = parseDay(completed ?? "") || /^\W*Completed\W+\d/im.test(text);
    const blocks = [!section && "## Resolution", !isDated && `Completed: ${today()}`, text].filter(Boolean).join(
      "\n\n",
    );
    const edits = [appendBlocks(document.text, section ?? body, blocks)];
    return blocks ? [{ field: "resolution", old: null, new: text, edits }] : [];
  };
}
