import { parseDay } from "@refrakt/transform/dates";
import { lookup, titleFromName } from "@refrakt/transform/text";
import { basename, extname } from "@std/path";
import { FAILSAFE_SCHEMA, loadAll } from "js-yaml";
import { listOf, NUMBERED_ID } from "../model/item.ts";
import { attributesOf, choicesOf, type ItemType, KINDS } from "../model/kinds.ts";
import { sectionName } from "../model/sections.ts";
import { plainLine, readBody } from "../text/body.ts";
import { containMarkdown, fenced, headingText } from "../text/contain.ts";
import { readDocument } from "../text/document.ts";
import { applyEdits } from "../text/edits.ts";
import { FRONT_MATTER, rangeAt, scan } from "../text/scan.ts";

/** A document as an item that has no place in the plan yet. */
export interface Draft {
  type: ItemType;
  /** The id that it came with. */
  id?: string;
  /** What other documents call it, which need not fit our ids. */
  formerId?: string;
  /** The documents that its front matter ties it to, by the section that they belong under. */
  ties: Record<string, string[]>;
  title: string;
  attributes: Record<string, string>;
  body: string;
  /** What did not carry over as it was. */
  notes: string[];
}

/** Other tools' names for our attributes. */
const FIELDS: Record<string, string> = {
  labels: "tags",
  keywords: "tags",
  state: "status",
  owner: "assignee",
  assignees: "assignee",
  due: "target",
  updated: "modified",
  created_date: "created",
  updated_date: "modified",
};

/** Other tools' words for our values. The first that a type has is used. */
const SYNONYMS: Record<string, string[]> = {
  "todo": ["ready"],
  "to-do": ["ready"],
  "open": ["ready", "reported", "active"],
  "backlog": ["pending"],
  "doing": ["in-progress"],
  "wip": ["in-progress", "draft"],
  "in-review": ["review"],
  "proposed": ["review"],
  "draft": ["proposed"],
  "approved": ["accepted"],
  "planned": ["planning"],
  "closed": ["done", "fixed", "complete"],
  "done": ["fixed", "complete", "implemented"],
  "completed": ["done", "fixed", "complete", "implemented"],
  "urgent": ["critical"],
  "canceled": ["cancelled", "wontfix"],
  "won't-do": ["cancelled", "wontfix"],
  "superceded": ["superseded"],
  "declined": ["rejected"],
};

/** Reads a document as an item. Front matter that has no attribute to go to is kept in the body. */
export function convert(path: string, source: string, wanted: ItemType): Draft {
  const [block = "", yaml = ""] = FRONT_MATTER.exec(source) ?? [];
  const { text, item } = unwrap(source.slice(block.length).replace(/\r\n?/g, "\n"));
  const type = item?.type ?? wanted;
  const { [KINDS[type].idAttribute]: ownId, ...attributes } = item?.attributes ?? {};
  const draft: Draft = { type, id: ownId, formerId: ownId, ties: {}, title: "", attributes, body: "", notes: [] };

  const { heading, title } = readBody(scan(text), { start: 0, end: text.length });
  const hasHeading = heading?.level === 1;
  const unmapped: string[] = [];
  const fields = readFields(yaml);
  for (const [key, value] of Object.entries(fields ?? {})) {
    const written = isFlat(value) ? [value].flat().join(", ").trim() : undefined;
    if (key === "title" && written && !hasHeading) draft.title = written;
    else if (
      written === undefined || (written && !(key === "title" && written === title) && !mapField(draft, key, written))
    ) {
      unmapped.push(key);
    }
  }
  draft.title ||= hasHeading ? title : titleFromName(basename(path, extname(path)));
  for (const key of ["status", "date"]) readStated(draft, text, key);
  draft.attributes = { status: KINDS[type].statuses[0], ...attributes };

  // An id is kept too, since the item may have to take another.
  const keepsYaml = !fields || unmapped.length > 0 || /(^|\s)#|^(id|name):/m.test(yaml);
  if (unmapped.length) draft.notes.push(`Kept as text, under Front Matter: ${unmapped.join(", ")}.`);
  if (!fields) draft.notes.push("Its front matter could not be read, so it is kept as text.");
  const body = containMarkdown(text.replace(/^\s*\n/, "").trimEnd());
  if (body.replace(/\s/g, "") !== text.replace(/\s/g, "")) {
    draft.notes.push("Loose tags were escaped, or a code block closed.");
  }
  draft.body = [
    !hasHeading && `# ${headingText(draft.title)}`,
    body,
    keepsYaml && `## Front Matter\n\n${fenced(yaml.replace(/\r\n?/g, "\n"), "yaml")}`,
  ].filter(Boolean).join("\n\n");
  return draft;
}

/** A document that is a plan item already keeps its type and its attributes. */
function unwrap(text: string): { text: string; item?: { type: ItemType; attributes: Record<string, string> } } {
  const { items: [item, ...others] } = readDocument("", text);
  if (!item || others.length || item.tag.broken) return { text };
  const tags = [item.tag, item.tag.partner ?? []].flat();
  return { item, text: applyEdits(text, tags.map(({ start, end }) => ({ start, end, text: "" }))) };
}

/** A status or a date that the text itself states, as most ADRs do: after a label, in a table, or under a heading. */
function readStated(draft: Draft, text: string, key: string): void {
  const label = String.raw`^[ \t>|*_+-]*${key}[*_ ]*[:|][*_ \t]*`;
  const heading = String.raw`^(?:#+ +${key}:?|${key}\n[-=]+)\s+(?:[-*] )?`;
  const { hidden } = scan(text);
  const stated = text.matchAll(new RegExp(`(?:${label}|${heading})([^|\\n#]+)`, "gim"))
    .find(({ index }) => !rangeAt(hidden, index))?.[1];
  if (!stated || (key === "date" && draft.type !== "decision" ? "created" : key) in draft.attributes) return;
  const whole = plainLine(stated).replace(/^[^\p{L}\p{N}]+|[\s._]+$/gu, "");
  // A status often goes on to say when, or by what: `Accepted (2021-03-04)`, `Superseded by ADR-7`.
  const [value, rest = ""] = key === "status" ? whole.split(/ *(?:[(,:;.—–]| - | by | on )(.*)/) : [whole];
  if (!mapField(draft, key, key === "date" ? parseDay(value) ?? value : value)) {
    draft.notes.push(`Its text gives the ${key} "${whole}", which was not understood.`);
  }
  const day = parseDay(rest);
  if (day && draft.type === "decision" && !/^\W*date\b/im.test(text)) draft.attributes.date ??= day;
}

function readFields(yaml: string): Record<string, unknown> | undefined {
  try {
    // Every value stays text, so that version 1.10 is not 1.1.
    const fields = loadAll(yaml, { schema: FAILSAFE_SCHEMA })[0] || {};
    return typeof fields === "object" && !Array.isArray(fields) ? fields as Record<string, unknown> : undefined;
  } catch {
    return undefined;
  }
}

function isFlat(value: unknown): boolean {
  return [value ?? ""].flat().every((part) => typeof part === "string");
}

/** Puts a field into the draft, and says whether it had a place there. */
function mapField(draft: Draft, key: string, written: string): boolean {
  const { type, attributes } = draft;
  if (key === "id" || key === KINDS[type].idAttribute) {
    draft.formerId ??= written;
    const fits = type === "milestone" || NUMBERED_ID.test(written);
    if (fits) draft.id ??= written;
    return fits;
  }
  const tie = sectionName(key.replace(/(?<=[a-z])(?=[A-Z])|[_-]/g, " "));
  if (tie === "Dependencies" || tie === "Blocks") {
    draft.ties[tie] = [...draft.ties[tie] ?? [], ...listOf(written.replace(/\[\[|\]\]/g, ""))];
    return true;
  }
  const field = lookup(FIELDS, key.toLowerCase()) ?? key.toLowerCase();
  const name = field === "date" && type !== "decision" ? "created" : field;
  const choices = choicesOf(type, name);
  const word = written.toLowerCase().replace(/[\s_]+/g, "-");
  const value = choices
    ? [word, ...lookup(SYNONYMS, word) ?? []].find((choice) => choices.includes(choice))
    : /^(date|target|created|modified)$/.test(name)
    ? parseDay(written) && written
    : written;
  if (!value || !attributesOf(type).includes(name) || name in attributes) return false;
  attributes[name] = value;
  return true;
}
