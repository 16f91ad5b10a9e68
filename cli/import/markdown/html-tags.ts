import { Parser } from "htmlparser2";
import type { Fields } from "../read/values.ts";
import { type Mark, pairMarks, type Tag } from "./tags.ts";

const TAG =
  /(?<!\\|\]\()<(\/?)([a-zA-Z][\w.-]*)((?:(?:\s+|(?<=["']))[\w:@#.[\]-]+(?:\s*=\s*(?:"[^"]*"|'[^']*'|\{(?:[^{}]|\{[^{}]*\})*\}|[^\s"'<>]+))?)*)\s*(\/?)>/g;
const VOID = /^(area|base|br|col|embed|hr|img|input|link|meta|source|track|wbr)$/;

/** The attributes in some text such as `a="1" b`. One with no value is `true`. */
export function readAttributes(text: string): Fields {
  const props: Fields = {};
  const onattribute = (name: string, value: string, quote?: string | null): void => {
    props[name] = quote === undefined ? true : value;
  };
  if (text.trim()) new Parser({ onattribute }, { lowerCaseAttributeNames: false }).end(`<a ${text} >`);
  return props;
}

/** The HTML tags in Markdown whose code is on the shelf. Nothing in a script or a style sheet is one. */
export function readHtmlTags(text: string): Tag[] {
  const marks: Mark[] = [];
  let from = 0;
  for (const { 0: whole, 1: closes, 2: name, 3: attributes, 4: empty, index: start } of text.matchAll(TAG)) {
    if (start < from) continue;
    const kind = closes ? "close" : empty || VOID.test(name) ? "lone" : "open";
    marks.push({ name, props: readAttributes(attributes), kind, start, end: start + whole.length });
    if (kind === "open" && /^(script|style|svg)$/.test(name)) from = text.indexOf(`</${name}>`, start);
  }
  return pairMarks(marks);
}
