// The words that a language writes dates and times with. They are learnt from what Intl writes, and English is always known.
import { isEnglish, perLanguage, tidy, wordTable } from "./typed-text.ts";

/** The words of dates in one language, in lower case and without full stops. */
export interface DateWords {
  /** From 1. */
  months: Map<string, number>;
  /** From 1, which is Monday. */
  weekdays: Map<string, number>;
  /** Words that say nothing of the date, such as `of`, `um` and `年`. */
  fillers: Set<string>;
  /** Each name for a half of the day, as `am` or `pm`. */
  halves: Map<string, string>;
}

function counted(names: string): Map<string, number> {
  return wordTable(names.split(",").map((name, at) => [`${name} ${name.slice(0, 3)}`, at + 1]));
}

const ENGLISH: DateWords = {
  months: counted("january,february,march,april,may,june,july,august,september sept,october,november,december"),
  weekdays: counted("monday,tuesday tues,wednesday,thursday thur thurs,friday,saturday,sunday"),
  fillers: new Set(["at", "of", "the", "on", "st", "nd", "rd", "th", "er", "年", "月", "日", "년", "월", "일"]),
  halves: new Map(),
};

/** Text in lower case, without the full stops inside abbreviations such as `p.m.` */
export function fold(text: string): string {
  return tidy(text).toLowerCase().replace(/(?<=[\p{L}\p{M}])\. ?(?=m\b)|(?<=[\p{L}\p{M}])\.(?=\p{L})/gu, "");
}

/** One word. */
export const WORD: RegExp = /[\p{L}\p{M}]+/gu;

function learn(lang: string): DateWords {
  const format = (options: Intl.DateTimeFormatOptions): Intl.DateTimeFormat =>
    new Intl.DateTimeFormat(lang, { ...options, calendar: "gregory", timeZone: "UTC" });
  const styles = (["full", "long", "medium", "short"] as const).map((dateStyle) => format({ dateStyle }));
  const named = (["long", "short"] as const).flatMap((width) => [
    format({ month: width }),
    format({ month: width, year: "numeric" }),
    format({ month: width, year: "numeric", day: "numeric" }),
    format({ weekday: width }),
  ]);
  const timed = format({ dateStyle: "long", timeStyle: "short", hour12: false });
  // A word that only one month has is that month's name, and the same goes for weekdays.
  const seen = new Map<string, Date[]>();
  for (let month = 0; month < 12; month++) {
    for (let day = 1; day <= 7; day++) {
      const date = new Date(Date.UTC(2001, month, day, day * 3 - 2));
      const text = [...styles, ...named, timed].map((each) => each.format(date)).join(" ");
      for (const word of fold(text).match(WORD) ?? []) (seen.get(word) ?? seen.set(word, []).get(word)!).push(date);
    }
  }
  const only = (part: (date: Date) => number): [string, number][] =>
    [...seen].flatMap(([word, dates]) => new Set(dates.map(part)).size === 1 ? [[word, part(dates[0])]] : []);
  // Spanish has "mar" for March and for Tuesday.
  const inMonthNames = (month: number): [string, number][] =>
    (fold(named[4].format(Date.UTC(2001, month))).match(/^[\p{L}\p{M}]+(?=\.?$)/u) ?? []).map((
      word,
    ) => [word, month + 1]);
  const months = [...only((date) => date.getUTCMonth() + 1), ...[...Array(12).keys()].flatMap(inMonthNames)];
  const clock = format({ timeStyle: "short", hour12: true });
  const halves = Array.from({ length: 24 }, (_, hour): [string, string] => {
    const name = clock.formatToParts(hour * 36e5).find(({ type }) => type === "dayPeriod")?.value ?? "";
    return [fold(name).replace(/\.$/, ""), hour < 12 ? "am" : "pm"];
  });
  return {
    months: new Map([...[...ENGLISH.months].filter(([word]) => !seen.has(word)), ...months]),
    weekdays: new Map([...ENGLISH.weekdays, ...only((date) => date.getUTCDay() || 7)]),
    fillers: new Set([...ENGLISH.fillers, ...seen.keys()]),
    halves: new Map(halves),
  };
}

/** The words of dates in a language. */
export const dateWords: (lang: string) => DateWords = perLanguage((lang) => isEnglish(lang) ? ENGLISH : learn(lang));

/** How a language writes a date in digits. */
export interface DateHabits {
  /** What comes first. Plain `en` does not say, since English is written both ways. */
  first?: "day" | "month" | "year";
  separator: string;
  /** False where 2568 or 1403 may be this century. */
  isGregorian: boolean;
}

/** How a language writes a date in digits. */
export const dateHabits: (lang: string) => DateHabits = perLanguage((lang) => {
  if (lang === "en") return { separator: "/", isGregorian: true };
  const format = new Intl.DateTimeFormat(lang, { dateStyle: "short" });
  const [first, separator] = format.formatToParts(0);
  return {
    first: first.type as DateHabits["first"],
    separator: tidy(separator.value),
    isGregorian: format.resolvedOptions().calendar === "gregory",
  };
});
