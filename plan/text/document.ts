import { isSettled, type Item } from "../model/item.ts";
import { KINDS, TYPE_OF_TAG, usualValue } from "../model/kinds.ts";
import { attributeReferences, type Body, readBody } from "./body.ts";
import { FRONT_MATTER, lineNumbers, rangeAt, type Scan, scan, startsLine } from "./scan.ts";
import { type Range, readTag, type Tag, valuesOf } from "./tag.ts";

/** An item, with where it is written. */
export interface WrittenItem extends Omit<Item, "criteria">, Body {
  document: PlanDocument;
  tag: Tag;
  /** What lies between its tags. */
  body: Range;
}

/** A Markdown file of the plan. It may hold any number of items, though one is usual. */
export interface PlanDocument extends Scan {
  /** Its path in the plan folder, with forward slashes. */
  file: string;
  items: WrittenItem[];
  /** Where the first marker of a merge conflict is. */
  conflict?: number;
}

const CONFLICT = /^(?:<{7,}|>{7,})(?: |$)/gm;
/** A sign that a text may list what its item blocks. */
const MAY_BLOCK = /^[^a-z\r\n]*(?:(?:un)?blocks|dependents|(?:needed|required) by)/im;

const OPENER = new RegExp(`\\{%\\s*(?:${[...TYPE_OF_TAG.keys()].join("|")})\\b`, "g");

/** Reads the items in a text. One that is never closed runs to the next, or to the end. */
export function readDocument(file: string, text: string, read = readBody): PlanDocument {
  const document: PlanDocument = { ...scan(text), file, items: [] };
  // Markers in a code block are an example. Those in front matter are not.
  const isReal = (at: number): boolean =>
    !rangeAt(document.hidden, at) || at < (FRONT_MATTER.exec(text)?.[0].length ?? 0);
  document.conflict = text.matchAll(CONFLICT).find(({ index }) => isReal(index))?.index;
  const openers: Tag[] = [];
  for (const tag of document.tags) {
    if (tag.form === "close" || !TYPE_OF_TAG.has(tag.name)) continue;
    // An item inside another, or named in a sentence, is an example.
    const isInside = tag.start < (openers.at(-1)?.partner?.start ?? 0);
    if (!isInside && startsLine(text, tag.start)) openers.push(tag);
  }
  document.items = openers.map((tag, index) => {
    const end = tag.form === "empty" ? tag.end : tag.partner?.start ?? openers[index + 1]?.start ?? text.length;
    return itemAt(document, tag, end, read(document, { start: tag.end, end }));
  });
  // A conflict on the tag line shows one item twice. The last tag is the one with the body.
  if (document.conflict !== undefined) {
    document.items = [...new Map(document.items.map((item) => [item.id, item])).values()];
  }
  return document;
}

function itemAt(document: PlanDocument, tag: Tag, end: number, read: Body): WrittenItem {
  const { heading, title, sections, criteria, references, completed } = read;
  const type = TYPE_OF_TAG.get(tag.name)!;
  const attributes = valuesOf(tag);
  for (const name in attributes) attributes[name] = usualValue(type, name, attributes[name]);
  const id = (attributes[KINDS[type].idAttribute] ?? attributes.id ?? "").trim();
  return {
    type,
    id,
    title: title || id,
    status: attributes.status?.toLowerCase() ?? KINDS[type].statuses[0],
    attributes,
    references: references.concat(attributeReferences(attributes, tag.start)),
    heading,
    sections,
    criteria,
    completed,
    isConflicted: document.conflict !== undefined,
    document,
    tag,
    body: { start: tag.end, end },
  };
}

/**
 * Reads only the tags of a file's items, unless one of them is wanted or may block another. Most of a plan is finished
 * work and long specs, and scanning those would take most of a command's time.
 */
export function skimDocument(file: string, text: string, wanted: (item: Item) => boolean): PlanDocument {
  const document = tagAlone(file, text) ?? readDocument(file, text, noBody);
  const matters = (item: Item): boolean => wanted(item) || (!isSettled(item) && MAY_BLOCK.test(text));
  return document.items.some(matters) ? readDocument(file, text) : document;
}

function noBody(): Body {
  return { title: "", sections: [], criteria: [], references: [] };
}

function tagAlone(file: string, text: string): PlanDocument | undefined {
  const start = FRONT_MATTER.exec(text)?.[0].length ?? 0;
  const [first, second] = text.matchAll(OPENER).filter(({ index }) => startsLine(text, index));
  const isAlone = first && !second && first.index >= start && text.slice(start, first.index).trim() === "";
  if (!isAlone || text.includes("<<<<<<<") || text.includes(">>>>>>>")) return undefined;
  // A slice, even through structuredClone, would keep the whole text alive and the collector busy. JSON copies it.
  const head: string = JSON.parse(JSON.stringify(text.slice(0, text.indexOf("%}", first.index) + 2)));
  const tag = readTag(head, first.index);
  if (!tag || tag.broken || !TYPE_OF_TAG.has(tag.name)) return undefined;
  const document: PlanDocument = {
    file,
    text: head,
    tags: [tag],
    headings: [],
    checkboxes: [],
    hidden: [],
    spans: [],
    items: [],
  };
  document.items.push(itemAt(document, tag, tag.end, noBody()));
  return document;
}

/** The id that a file's name starts with, as in `work/WORK-012-search.md`. */
export function idInName(file: string): string | undefined {
  return /(?:^|\/)((?:SPEC|WORK|BUG|ADR)-\d+)(?![a-z\d])[^/]*$/i.exec(file)?.[1].toUpperCase();
}

/** The ids that a file holds or may hold: however broken it is, its id is not free. */
export function idsIn({ file, text, items }: PlanDocument): string[] {
  const guessed = items.some(({ id }) => id) ? undefined : /\{%[^]{0,200}?\bid\W{1,4}([A-Z]+-\d+)/.exec(text)?.[1];
  const isBroken = items.length > 0 || /^\s*\{/.test(text) || /^<{7}/m.test(text);
  return [idInName(file), isBroken && guessed, ...items.map(({ id }) => id)].filter((id): id is string => !!id);
}

/** Where an item is, as `file:line`. */
export function placeOf({ document, tag }: WrittenItem): string {
  return `${document.file}:${lineNumbers(document.text)(tag.start)}`;
}

/** The folder of a plan that settled items are moved to. */
export const ARCHIVE = "archive/";

export function isArchived({ document }: WrittenItem): boolean {
  return document.file.startsWith(ARCHIVE);
}
