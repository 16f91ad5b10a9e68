// Reading a version and a date from the heading of a release.
import { parseDay } from "@refrakt/transform";

const MONTHS = ["jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec"];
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

/** A date as `<time>` wants it: a day, or a month. */
export function machineDate(text: string): string | undefined {
  const [, name = "", year] = /^([a-z]{3,9})\.?,? (\d{4})$/i.exec(text) ?? [];
  const month = MONTHS.indexOf(name.slice(0, 3).toLowerCase()) + 1;
  if (month) return `${year}-${String(month).padStart(2, "0")}`;
  return parseDay(text) ?? /^\d{4}(-(0[1-9]|1[0-2]))?$/.exec(text)?.[0];
}
