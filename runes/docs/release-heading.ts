// Reading a version and a date from the heading of a release.
import { parseDay } from "@refrakt/transform";
import { isoDate } from "../kit/mod.ts";

const YEAR = /\b(19|20)\d\d\b/;

/** Whether a heading names a release, and not a title or a kind of change. */
export function namesRelease(text: string): boolean {
  return /(^|[\s[@(])v?\d+\.\d|^\[?(v\d|(version|release) \d|unreleased\b|\d{4}\b)/i.test(text);
}

/** Splits `1.2.0 - March 2025`, `1.2.0 (2025-03-01)` and the like. The three parts make up the whole text. */
export function splitRelease(text: string): { version: string; gap: string; date: string } {
  for (const { 0: gap, index } of text.matchAll(/\s+[-–—|/·]\s+|[,:]\s+|\s+(?=\(|\d{4}-\d\d-\d\d)/g)) {
    const version = text.slice(0, index);
    const date = text.slice(index + gap.length);
    const bare = date.replace(/^\(|\)$/g, "");
    // "March 3, 2025" is one date, and "1.0 - The big one - 2025" has a name before its date.
    if (
      !namesRelease(version) && parseDay(text) || !YEAR.test(date) || (!machineDate(bare) && /\s[-–—|(]/.test(date))
    ) continue;
    return { version, gap, date };
  }
  return { version: text, gap: "", date: "" };
}

/** A date as `<time>` wants it: a day, a month or a year. A day may have a remark after it. */
export function machineDate(text: string, lang?: string): string | undefined {
  return isoDate(text, lang) ?? parseDay(text);
}
