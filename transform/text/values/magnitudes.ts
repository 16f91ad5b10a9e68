// The words and letters that multiply a number: 2.5k, 1.2 million, 3 Mrd., 120万.
import { perLanguage, tidy, wordTable } from "./typed-text.ts";

const EVERYWHERE = wordTable([
  ["hundred", 2],
  ["k thousand thousands 千 천", 3],
  ["万 萬 만", 4],
  ["lakh lakhs", 5],
  ["m mn mln mio million millions", 6],
  ["crore crores", 7],
  ["億 亿 억", 8],
  ["b bn bln mld mrd billion billions", 9],
  ["t tn trillion trillions", 12],
]);

/** Each word with its power of ten, the longest first. */
const magnitudesOf = perLanguage((lang) => {
  const words = new Map<string, number>();
  for (const compactDisplay of lang === "en" ? [] : ["short", "long"] as const) {
    const format = new Intl.NumberFormat(lang, { notation: "compact", compactDisplay, numberingSystem: "latn" });
    // These counts bring out every plural form.
    for (const count of [1, 1.5, 2, 3, 5]) {
      for (let power = 3; power <= 14; power++) {
        const [, digits, word] = /^([\d.,]+) ?(\D+?)\.?$/.exec(tidy(format.format(count * 10 ** power))) ?? [];
        const shown = Number(digits?.replace(",", "."));
        if (!(shown < 100) || words.has(word.toLowerCase())) continue;
        words.set(word.toLowerCase(), Math.round(Math.log10(count * 10 ** power / shown)));
      }
    }
  }
  return [...new Map([...EVERYWHERE, ...words])].sort(([a], [b]) => b.length - a.length);
});

/** A magnitude, and what follows it. */
export interface Magnitude {
  power: number;
  rest: string;
  /** Whether it is a unit as well, as `m` and `B` are. */
  mayBeUnit: boolean;
}

/** The magnitude that the text after a number starts with. */
export function readMagnitude(after: string, lang: string): Magnitude | undefined {
  const text = after.trimStart();
  const lower = text.toLowerCase();
  for (const [word, power] of /^\p{L}/u.test(text) ? magnitudesOf(lang) : []) {
    if (!lower.startsWith(word)) continue;
    const rest = text.slice(word.length).replace(/^\./, "");
    // 万円 has no space in it, and km is no thousand of anything.
    if (/^[\p{L}\p{M}²³]/u.test(rest) && !/[\p{sc=Han}\p{sc=Hangul}]/u.test(word)) continue;
    const next = readMagnitude(rest, lang);
    if (next && !next.mayBeUnit) return { ...next, power: power + next.power };
    return {
      power,
      rest,
      mayBeUnit: /^ ?[mbtlg]$/i.test(after.slice(0, after.length - rest.length)) && text[0] !== "M",
    };
  }
}
