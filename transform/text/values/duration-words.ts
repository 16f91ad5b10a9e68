// The names of units of time, in English and in the page's language.
import { isEnglish, perLanguage, tidy, wordTable } from "./typed-text.ts";

const DAY = 86400;

/** The length of each unit. A month is a twelfth of 365 days. */
export const SECONDS = {
  year: 365 * DAY,
  month: 365 * DAY / 12,
  week: 7 * DAY,
  day: DAY,
  hour: 3600,
  minute: 60,
  second: 1,
} as const;

const ENGLISH = wordTable<number>([
  ["y yr yrs year years", SECONDS.year],
  ["quarter quarters", SECONDS.year / 4],
  ["mo mos mth mths month months", SECONDS.month],
  ["fortnight fortnights", 2 * SECONDS.week],
  ["w wk wks week weeks", SECONDS.week],
  ["d day days night nights", DAY],
  ["h hr hrs hour hours", 3600],
  ["m mn min mins minute minutes", 60],
  ["s sec secs second seconds", 1],
  ["ms millisecond milliseconds", 1e-3],
  ["µs μs us", 1e-6],
  ["ns", 1e-9],
]);

const ownUnits = perLanguage((lang) => {
  const words = new Map<string, number>();
  // The smaller unit takes a name that two share.
  for (const [unit, size] of Object.entries(SECONDS)) {
    for (const unitDisplay of ["long", "short"] as const) {
      const format = new Intl.NumberFormat(lang, { style: "unit", unit, unitDisplay });
      // These counts bring out every plural form.
      for (const count of [1, 1.5, 2, 3, 5, 11, 21, 100]) {
        const word = /^[\d.,]+ ?(\D+?)\.?$/.exec(tidy(format.format(count)))?.[1].toLowerCase();
        // Everywhere, people write "1h 30m".
        if (word && word !== "m") words.set(word, size);
      }
    }
  }
  return words;
});

/** The seconds in the unit that a word names. */
export function unitOfTime(word: string, lang: string): number | undefined {
  return (isEnglish(lang) ? undefined : ownUnits(lang).get(word)) ?? ENGLISH.get(word);
}

/** The language's word for "and". */
export const wordForAnd: (lang: string) => string = perLanguage((lang) =>
  isEnglish(lang) ? "and" : tidy(new Intl.ListFormat(lang).format(["1", "2"])).slice(1, -1).trim()
);

const ONES = "one two three four five six seven eight nine ten eleven twelve".split(" ");
const TENS = "twenty thirty forty fifty sixty seventy eighty ninety".split(" ");
const COUNT = new RegExp(String.raw`\b(?:(${TENS.join("|")})\b[ -]?)?(?:(${ONES.join("|")})\b)?`, "g");

/** Writes the counts in `two hours` and `an hour and a half` as digits. */
export function withDigits(text: string): string {
  return text.replace(/\b(?:a )?quarter of an? /, "1/4 ")
    .replace(/(?<!and |and a )\b(?:a )?half(?: an?)?[ -](?=\p{L})/u, "1/2 ")
    .replace(/^an? /, "1 ").replace(/\bfifteen\b/, "15")
    .replace(
      COUNT,
      (words, tens, ones) => words && `${(tens ? TENS.indexOf(tens) + 2 : 0) * 10 + ONES.indexOf(ones) + 1}`,
    )
    .replace(/(\d+)( [a-z]+)? and a half/, "$1 1/2$2");
}
