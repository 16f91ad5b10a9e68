// Where the date in a timeline's heading ends.
import { type Child, readDate, readTime } from "@refrakt/transform";
import { DASH, lineText, splitLine, trimLine } from "../kit/mod.ts";

const SEPARATOR = new RegExp(String.raw`${DASH.source}|:\s+|(?<=^\d{4})[-–:](?=\p{Lu})`, "u");
const PRESENT =
  /^(present( day)?|now|today|current|ongoing|heute|aujourd['’]hui|présent|presente|actualidad|hoy|oggi|heden|nu|現在|至今)$/i;
const PERIOD =
  /^(spring|summer|autumn|fall|winter|early|mid|late|ca?\.|h[12])[ -]?(\d{4}s?)?$|^(day|week|month|year) \d+$|^\d{4}s$|^\d+ ?(bce?|ad|ce)$|^ad \d+$/i;

function isTime(text: string, lang: string): boolean {
  return PERIOD.test(text) || Boolean(readDate(text, lang) ?? readTime(text, lang));
}

/** Whether two texts are the ends of one span, as in `Jan 2019 - Present` and `March 3 - 5, 2025`. */
function isSpan(from: string, to: string, lang: string): boolean {
  if (/^\d{1,4}$/.test(from) && /^\d+ \D/.test(to)) return isTime(to, lang);
  if (!isTime(from, lang)) return false;
  // In "2020 - March", March is what happened.
  if (/\d{4}/.test(from)) return PRESENT.test(to) || (/\d{4}/.test(to) && isTime(to, lang));
  return PRESENT.test(to) || isTime(to, lang) || isTime(from.replace(/\d+$/, "") + to, lang);
}

/** Splits a heading after its date, which may be a span with a dash of its own. */
export function splitHeading(line: Child[], lang: string): [date: Child[], label: Child[]] {
  const first = splitLine(line, SEPARATOR);
  if (!first) return [[], line];
  const second = splitLine(first.after, SEPARATOR);
  const end = second?.before ?? first.after;
  if (first.match[0].includes(":") || !isSpan(lineText(first.before) ?? "", lineText(end) ?? "", lang)) {
    return [trimLine(first.before), trimLine(first.after)];
  }
  return [trimLine([...first.before, first.match[0], ...end]), trimLine(second?.after ?? [])];
}
