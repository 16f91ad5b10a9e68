import { SECONDS, unitOfTime, withDigits, wordForAnd } from "./duration-words.ts";
import { readNumber } from "./numbers.ts";
import { LONGEST, tidy } from "./typed-text.ts";

/** A length of time, or a range. */
export interface Duration {
  /** The length, or the upper end of a range. */
  seconds: number;
  /** The lower end of a range, and otherwise the same. */
  least: number;
}

/** What a duration means where it does not say. */
export interface DurationOptions {
  /** The language whose units are read, beside the English ones. */
  lang?: string;
  /** The unit of a number that stands alone. Without it, such a number is no duration. */
  bare?: "day" | "minute" | "second";
  /** What the first part of `1:30` counts. The default is minutes. */
  clock?: "hour" | "minute";
}

const ISO = new RegExp("^P(?=.*\\d)#Y#M#W#D(?:T(?=.)#H#M#S)?$".replace(/#(\w)/g, "(?:(\\d+(?:[.,]\\d+)?)$1)?"), "i");
const ROUGHLY = /^(?:about|around|roughly|approx[a-z]*\.?|ca?\.|circa|etwa|environ|env\.|[~≈]) ?/;
const PART = /((?:\d+[ -])?\d+\/\d+|[.,]?\d+(?:[.,]\d+)*)[ -]?([^\d]*)/gy;
/** The hyphen in `1-1/2` joins a number, and the one in `1/2-3/4` a range. */
const BETWEEN = /(?<!^)(?: ?[–—~] ?| - ?|(?<=\/\d+|[^\d ])- ?|- ?(?!\d+\/)| (?:to|or|bis|à) )(?=[.,]?\d)/;

/** The counts in an ISO 8601 duration, from years to seconds. */
function isoCounts(text: string): number[] | undefined {
  return ISO.exec(text)?.slice(1).map((count = "0") => Number(count.replace(",", ".")));
}

/** The seconds in one end of a range, and the size of its first unit. `bare` is the size of a number with no unit. */
function readEnd(text: string, { lang = "en", clock }: DurationOptions, bare?: number): [number, number] | undefined {
  if (/^\d+(:[0-5]\d){1,2}(\.\d+)?$/.test(text)) {
    const parts = text.split(":").map(Number);
    const seconds = parts.reduce((total, part) => total * 60 + part);
    return [parts.length === 2 && clock === "hour" ? seconds * 60 : seconds, NaN];
  }
  const parts = [...text.matchAll(PART)];
  if (parts.map(([whole]) => whole).join("") !== text) return undefined;
  const joints = [wordForAnd(lang), "and"];
  const sizes: number[] = [];
  let seconds = 0;
  for (const [at, [, count, after]] of parts.entries()) {
    const words = after.replace(/[,+&/]/g, " ").trim().split(/ +/);
    if (words.length > 1 && at < parts.length - 1 && joints.includes(words.at(-1)!)) words.pop();
    const word = words.join(" ").replace(/\.$/, "");
    const previous = sizes.at(-1) ?? Infinity;
    // The 30 in "1h30" is in the next unit down.
    const implied = at === 0 ? bare : previous === 3600 || previous === 60 ? previous / 60 : undefined;
    const size = word ? unitOfTime(word, lang) : at === parts.length - 1 ? implied : undefined;
    const value = readNumber(count, lang)?.value;
    if (size === undefined || value === undefined) return undefined;
    // "5 days, 4 nights" names the same days twice.
    if (size === previous && parts.length === 2 && /night/.test(text) && /\d ?d/.test(text)) {
      seconds = Math.max(seconds, value * size);
    } else if (size < previous || parts[at - 1][2].includes("+")) seconds += value * size;
    else return undefined;
    sizes.push(size);
  }
  return sizes.length ? [seconds, sizes[0]] : undefined;
}

/**
 * Reads a length of time, such as `PT1H30M`, `1 h 30 min`, `1-1/2 hours`, `4:01` or `10–15 minutes`, whole or not at all.
 *
 * ```ts
 * readDuration("an hour and a half")?.seconds; // 5400
 * ```
 */
export function readDuration(typed: string, options: DurationOptions = {}): Duration | undefined {
  const text = tidy(typed).toLowerCase().replace(ROUGHLY, "");
  if (text.length > LONGEST) return undefined;
  const iso = isoCounts(text)?.reduce((sum, count, at) => sum + count * Object.values(SECONDS)[at], 0);
  if (iso !== undefined) return { seconds: iso, least: iso };
  const ends = withDigits(text).split(BETWEEN);
  const high = readEnd(ends.at(-1)!, options, options.bare && SECONDS[options.bare]);
  const low = ends.length === 2 && high ? readEnd(ends[0], options, high[1]) : high;
  return high && low && ends.length <= 2 && low[0] <= high[0] ? { seconds: high[0], least: low[0] } : undefined;
}

/** Seconds as an ISO 8601 duration, to the nearest second: 5400 gives `PT1H30M`. */
export function isoDuration(seconds: number | undefined): string | undefined {
  if (seconds === undefined) return undefined;
  const whole = Math.round(seconds);
  const counts = [Math.floor(whole / 3600), Math.floor(whole / 60) % 60, whole % 60];
  return `PT${counts.map((count, at) => count ? count + "HMS"[at] : "").join("") || "0M"}`;
}

const SHORT_UNITS = { year: "y", month: "mo", day: "d", hour: "h", minute: "min", second: "s" };

/** An ISO 8601 duration for people: `PT1H30M` gives `1 h 30 min`, or `1 Std. 30 Min.` in `de`. Other text is kept. */
export function formatDuration(text: string, lang = "en"): string {
  const counts = isoCounts(text);
  if (!counts) return text;
  const [years, months, weeks, days, ...clock] = counts;
  const units = Object.keys(SHORT_UNITS) as (keyof typeof SHORT_UNITS)[];
  const write = (count: number, unit: keyof typeof SHORT_UNITS): string =>
    /^en\b/i.test(lang) ? `${count} ${SHORT_UNITS[unit]}` : count.toLocaleString(lang, { style: "unit", unit });
  const parts = [years, months, weeks * 7 + days, ...clock].flatMap((count, at) =>
    count ? write(count, units[at]) : []
  );
  return parts.join(" ") || write(0, "minute");
}
