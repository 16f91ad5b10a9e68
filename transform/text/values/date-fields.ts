// Takes one date apart. Which of 03/01/2025 is the day is left to its list.
import { dateHabits, dateWords, fold } from "./date-words.ts";
import { readTime, type TimeOfDay } from "./times.ts";
import { LONGEST } from "./typed-text.ts";

/** What a date says. */
export interface DateFields {
  year?: number;
  quarter?: number;
  month?: number;
  day?: number;
  weekday?: number;
  time?: TimeOfDay;
  /** Whether the day and the month are both digits, so that they may be the other way round. */
  maySwap?: boolean;
}

/** As POSIX has it, 69 is 1969 and 68 is 2068. */
const fullYear = (year: number): number => year >= 100 ? year : year + (year < 69 ? 2000 : 1900);

function readDigits(text: string, shape: string, [a, b, c]: number[], lang: string): DateFields | undefined {
  const separators = new Set(text.match(/(?<=\d) ?[-/.](?= ?\d)/g));
  const [separator] = separators;
  const hasWords = /\p{L}/u.test(text);
  if (shape === "Y") return /^\d{4}$/.test(text) || /^\d{4} ?\p{L}\.?$/u.test(text) ? { year: a } : undefined;
  if (separators.size > 1 || (!separator && !hasWords)) return undefined;
  if (shape === "Yn") return hasWords || /\d\d\.?$/.test(text) ? { year: a, month: b } : undefined;
  if (shape === "nY") return { year: b, month: a };
  if (shape === "Ynn") return { year: a, month: b, day: c };
  if (shape === "nnn") {
    const { first, separator: usual } = dateHabits(lang);
    // 1.2.10 is a version, unless the language writes its dates so.
    if ((separator !== "/" && separator !== usual) || !/\d\d\D*$/.test(text) && first !== "year") return undefined;
    if (first === "year") return { year: fullYear(a), month: b, day: c };
  } else if (shape !== "nnY") return undefined;
  // Nobody puts the month first with full stops.
  return { year: fullYear(c), month: b, day: a, maySwap: separator !== "." && !hasWords };
}

function readDay(text: string, lang: string): DateFields | undefined {
  const [, before, quarter, after] = /^(?:(\d{4})[ -]?)?q([1-4])(?:[ ,/-]+(\d{4}))?$/.exec(text) ?? [];
  if (quarter) return { year: Number(before ?? after) || undefined, quarter: Number(quarter) };
  if (/[^\p{L}\p{M}\d ,./'’׳॰()-]|^-|-$/u.test(text)) return undefined;
  const { months, weekdays, fillers } = dateWords(lang);
  const tokens = text.match(/\d+|[\p{L}\p{M}]+/gu) ?? [];
  const numbers: number[] = [];
  // Y is a year, n a small number and M a month's name.
  let shape = "";
  let weekday: number | undefined;
  for (const [at, token] of tokens.entries()) {
    const isDayName = at === 0 && fillers.has(token) && tokens.slice(1).some((later) => months.has(later));
    if (/^\d/.test(token)) {
      shape += token.length === 4 ? "Y" : token.length <= 2 ? "n" : "?";
      numbers.push(Number(token));
    } else if (months.has(token) && !(isDayName && text[token.length] === ",")) {
      shape += "M";
      numbers.push(months.get(token)!);
    } else if (weekdays.has(token)) weekday = weekdays.get(token);
    else if (!fillers.has(token)) return undefined;
  }
  if (!shape) return weekday ? { weekday } : undefined;
  if (!shape.includes("M")) return readDigits(text, shape, numbers, lang);
  if (!/^(M|MY|YM|Mn|nM|MnY|nMY|YMn|YnM|nMn)$/.test(shape)) return undefined;
  const year = shape === "nMn" ? fullYear(numbers[2]) : numbers[shape.indexOf("Y")];
  return { year, month: numbers[shape.indexOf("M")], day: numbers[shape.indexOf("n")] };
}

/** What a date says, with any time before or after it. Text that says anything more gives nothing. */
export function readFields(typed: string, lang: string): DateFields | undefined {
  if (typed.length > LONGEST) return undefined;
  // Most dates are written so, and need none of the language's words.
  const [, year, month, day] = /^(\d{4})-(\d\d)-(\d\d)$/.exec(typed)?.map(Number) ?? [];
  if (year) return { year, month, day };
  const text = fold(typed);
  const whole = readDay(text, lang);
  if (whole) return whole;
  for (const { index } of text.matchAll(/ |(?<=\d)(?=t\d)/g)) {
    const halves = [text.slice(0, index).replace(/ ?[,@·|–—-]$/, ""), text.slice(index).trim()];
    for (const [date, clock] of [halves, halves.toReversed()]) {
      const time = readTime(clock, lang);
      const fields = time && readDay(date, lang);
      if (fields?.day) return { ...fields, time };
    }
  }
}
