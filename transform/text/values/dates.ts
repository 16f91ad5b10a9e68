import { type DateFields, readFields } from "./date-fields.ts";
import { dateHabits } from "./date-words.ts";
import type { TimeOfDay } from "./times.ts";

/** A date as people write it: a day with or without a time, a month, a quarter or a year. */
export interface Moment {
  /** As much of `2030-06-15T18:30+02:00` as was written. A quarter, and a date with no year, have none. */
  iso?: string;
  /** The day as `YYYY-MM-DD`, if it names one. */
  day?: string;
  /** The time of day, if it has one. */
  time?: TimeOfDay;
  /** Its start on the clocks at the place, held as UTC so that no machine's zone changes it. */
  wall: Date;
  /** Its start in milliseconds since 1970. A time with no zone is taken as UTC, and a date with no year as in 2024. */
  instant: number;
  /** What to tell the author, if the day and the month could be the other way round. */
  doubt?: string;
}

/** A leap year that starts on a Monday has room for every date and weekday that names no year. */
const ANY_YEAR = 2024;

function toMoment({ year, quarter, month, day, weekday, time }: DateFields): Moment | undefined {
  const inMonth = month ?? (quarter ?? 1) * 3 - 2;
  const onDay = day ?? weekday ?? 1;
  const wall = new Date((time?.seconds ?? 0) * 1000);
  wall.setUTCFullYear(year ?? ANY_YEAR, inMonth - 1, onDay);
  if (wall.getUTCMonth() !== inMonth - 1 || wall.getUTCDate() !== onDay) return undefined;
  const date = year && !quarter ? wall.toISOString().slice(0, day ? 10 : month ? 7 : 4) : undefined;
  return {
    iso: date && time ? `${date}T${time.clock}${time.zone ?? ""}` : date,
    day: day ? date : undefined,
    time,
    wall,
    instant: time?.zone ? Date.parse(wall.toISOString().replace("Z", time.zone)) : wall.getTime(),
  };
}

/**
 * Reads a column or a list of dates, each whole or not at all. `03/01/2025` can mean two days: the other dates settle
 * which, and then the language. Where neither does, the month is taken to be first, and the date has a `doubt`.
 *
 * ```ts
 * readDates(["03/01/2025", "25/12/2024"]).map((date) => date?.iso); // ["2025-01-03", "2024-12-25"]
 * ```
 */
export function readDates(texts: readonly string[], lang = "en"): (Moment | undefined)[] {
  const dates = texts.map((text) => readFields(text, lang));
  const open = dates.filter((date) => date?.maySwap) as Required<DateFields>[];
  const showsDay = open.some(({ day, month }) => day > 12 && month <= 12);
  const showsMonth = open.some(({ day, month }) => month > 12 && day <= 12);
  const usual = open.length ? dateHabits(lang).first : undefined;
  const isDayFirst = showsDay === showsMonth ? usual === "day" : showsDay;
  const isSettled = showsDay !== showsMonth || (!showsDay && (usual === "day" || usual === "month"));

  return dates.map((date, at) => {
    if (!date) return undefined;
    const { year = ANY_YEAR, month = 0, day = 0 } = date;
    if ((year < 1700 || year > 2400) && !dateHabits(lang).isGregorian) return undefined;
    if (!date.maySwap || day > 12 || day === month) return toMoment(date);
    const moment = toMoment(month > 12 || !isDayFirst ? { ...date, day: month, month: day } : date);
    if (!moment || month > 12 || isSettled) return moment;
    return { ...moment, doubt: `"${texts[at]}" could have its day or its month first.` };
  });
}

/** Reads one date, such as `2030-06-15T18:30`, `15 June 2030 at 7pm`, `15.06.2030` or `June 2030`, whole or not at all. */
export function readDate(text: string, lang = "en"): Moment | undefined {
  return readDates([text], lang)[0];
}
