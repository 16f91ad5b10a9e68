import { listOf, type Reference } from "../model/item.ts";
import { sectionName } from "../model/sections.ts";
import { findReferences, listingsIn } from "./references.ts";
import { type Checkbox, type Heading, holds, type Scan } from "./scan.ts";
import type { Range } from "./tag.ts";

/** A known section, from its heading to the next of that level or above. */
export interface Section extends Range {
  name: string;
}

/** What the text inside an item's tags says. */
export interface Body {
  heading?: Heading;
  title: string;
  sections: Section[];
  /** The checkboxes under Acceptance Criteria, or all of them if there is no such section. */
  criteria: Checkbox[];
  references: Reference[];
  completed?: string;
}

/** Reads one range of a scanned text as the body of an item. */
export function readBody(scanned: Scan, range: Range): Body {
  const { text } = scanned;
  const headings = scanned.headings.filter(({ start }) => holds(range, start));
  const nameOf = ({ start, end }: Heading): string | undefined => sectionName(text.slice(start, end));
  const heading = headings[0] && (headings[0].level === 1 || !nameOf(headings[0])) ? headings[0] : undefined;
  const sections = headings.flatMap((own, index): Section[] => {
    const name = own !== heading && nameOf(own);
    const next = name && headings.find(({ level }, other) => other > index && level <= own.level);
    return name ? [{ name, start: own.lineStart, end: next ? next.lineStart : range.end }] : [];
  });
  const named = (name: string): Section[] => sections.filter((section) => section.name === name);

  const listed = named("Acceptance Criteria");
  const resolution = named("Resolution").map(({ start, end }) => text.slice(start, end)).join("\n");
  return {
    heading,
    title: heading ? plainLine(text.slice(heading.start, heading.end)) : "",
    sections,
    criteria: scanned.checkboxes.filter(({ at }) => (listed.length ? listed : [range]).some((part) => holds(part, at))),
    references: findReferences(scanned, range, listingsIn(scanned, range, sections)),
    completed: /^\W*Completed\W+(.+)/im.exec(resolution)?.[1],
  };
}

/** The ids in the `source` and `supersedes` attributes of the tag at an offset. */
export function attributeReferences(attributes: Record<string, string>, at: number): Reference[] {
  return (["source", "supersedes"] as const).flatMap((via) =>
    listOf(attributes[via]).map((id) => ({ id, at, via, blocks: false }))
  );
}

/** A line of Markdown as plain text. */
export function plainLine(markdown: string): string {
  return markdown.toWellFormed().replace(
    /\\([!-/:-@[-`{-~])|(`+)(.+?)\2|\{%\s*x?ref\s+"([^"]*)".*?%\}|\[([^\]]*)\]\([^)]*\)|(\*\*?)(\S.*?)\6/g,
    (_, escaped, _ticks, code, id, label, _stars, stressed) => escaped ?? code ?? id ?? plainLine(label ?? stressed),
  );
}
