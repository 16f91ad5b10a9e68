// The dates of pages and plan files, which may have a remark after them and are the same in every language.
import { readDate } from "./values/dates.ts";

const OPENING_DAY =
  /^(?:\d{4}[-/.]\d\d?[-/.]\d\d?(?!\d)|(?:\d\d?(?:st|nd|rd|th|\.)?[ -][a-z]{3,9}\.?,?[ -]|[a-z]{3,9}\.? \d\d?(?:st|nd|rd|th)?,? )\d{4}\b)/i;

/**
 * The day that a text starts with, as `YYYY-MM-DD`, whatever the machine's time zone.
 * Reads `2025-03-15` (with any time after it), `2025/3/15`, `15 March 2025` and `March 15, 2025`.
 * `readDate` reads more forms and other languages, and takes nothing that has other text after it.
 */
export function parseDay(text: string): string | undefined {
  const opening = OPENING_DAY.exec(text.trim())?.[0];
  // Three letters are enough for a month, which lets "Januar" and "marzo" through.
  return opening && readDate(opening.replace(/(?<=[a-z]{3})[a-z]+/i, "").replace(/(?<=\d)[/.](?=\d)/g, "-"))?.day;
}

/** A date for people, such as `March 15, 2025`. Text that is not a date comes back as it is. */
export function formatDay(text: string, lang = "en"): string {
  const day = parseDay(text);
  return day ? new Date(day).toLocaleDateString(lang, { dateStyle: "long", timeZone: "UTC" }) : text;
}
