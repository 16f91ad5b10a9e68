// What every reader of values does first, and how they learn a language's words.

/** Longer text is no value, and is not worth a search. */
export const LONGEST = 80;

const SIGNS: Record<string, string> = { "−": "-", "⁄": "/", "٫": ".", "٬": ",", "،": ",", "٪": "%", "〜": "~" };

/** Text with Western digits and plain spaces, and without direction marks or what is `~~struck out~~`. */
export function tidy(text: string): string {
  const kept = text.replace(/~~[^~]+~~/g, " ");
  const plain = /^[ -~]*$/.test(kept) ? kept : kept.normalize("NFC")
    .replace(/\p{Cf}/gu, "")
    .replace(/[¼-¾⅐-⅞]/g, (fraction) => ` ${fraction.normalize("NFKC")}`)
    .replace(/[！-～￠-￦]/g, (wide) => wide.normalize("NFKC"))
    .replace(/[−⁄٫٬،٪〜]/g, (sign) => SIGNS[sign])
    .replace(/(?![0-9])\p{Nd}/gu, westernDigit);
  return plain.replace(/\s+/g, " ").trim();
}

/** Unicode keeps each script's digits in a row, from zero. */
function westernDigit(digit: string): string {
  let below = 0;
  while (/\p{Nd}/u.test(String.fromCodePoint(digit.codePointAt(0)! - below - 1))) below++;
  return String(below % 10);
}

/** Whether a language's words are the English ones, which every reader knows without asking `Intl`. */
export function isEnglish(lang: string): boolean {
  return /^en(-|$)/i.test(lang);
}

/** Remembers what is learnt of each language, since `Intl` takes milliseconds to answer and always answers the same. */
export function perLanguage<Learnt>(learn: (lang: string) => Learnt): (lang: string) => Learnt {
  const known = new Map<string, Learnt>();
  return (lang) => {
    if (!known.has(lang)) known.set(lang, learn(lang));
    return known.get(lang)!;
  };
}

/** A table from words with spaces between them to what they all mean. */
export function wordTable<Meaning>(rows: [words: string, meaning: Meaning][]): Map<string, Meaning> {
  return new Map(rows.flatMap(([words, meaning]) => words.split(" ").map((word) => [word, meaning] as const)));
}
