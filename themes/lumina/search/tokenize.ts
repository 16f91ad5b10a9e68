/** Cuts text into the terms of the index. */
export interface Tokenizer {
  /** The words of a text as they are written. `--no-cache`, `deno.json` and `C++` are one word each. */
  words(text: string): string[];
  /** A word's pieces as terms: `pre` and `commit`. Scripts without spaces give each character with the next. */
  pieces(word: string): string[];
  /** A word of several pieces, or a flag, as one term. */
  whole(word: string): string | undefined;
  /** Every term that finds a word: its pieces, the parts of those in camel case, and its whole. */
  terms(word: string): string[];
  /** Text in lower case, without the marks and letter forms that readers do not type. */
  fold(text: string): string;
}

/** The build and the browser both run this, so it must use nothing from outside itself. */
export function createTokenizer(): Tokenizer {
  const NOT_PLAIN = /[^\s -~\u00b7\u2010-\u2027]/;
  const PLAIN_WORD = /(?:--)?[A-Za-z\d]+(?:[-_.][A-Za-z\d]+)*(?:(?:\+\+|#)(?![A-Za-z\d]))?/g;
  const WORD = /(?:--)?[\p{L}\p{N}\p{M}]+(?:[-_.\u200c][\p{L}\p{N}\p{M}]+)*(?:(?:\+\+|#)(?![A-Za-z\d]))?/gu;
  const UNSPACED = /([\p{scx=Han}\p{scx=Hira}\p{scx=Kana}\p{sc=Hang}\p{sc=Thai}\p{sc=Laoo}\p{sc=Khmr}\p{sc=Mymr}]+)/u;
  // Accents, Hebrew and Arabic points, Arabic's stretching line and variation selectors. Russian's short i is a letter.
  const MARKS =
    /(?<!и)\u0306|[\u0300-\u0305\u0307-\u036f]|[\u0591-\u05c7]|[\u064b-\u065f\u0670]|\u0640|[\ufe00-\ufe0f]/g;
  const ALIKE = new Map(
    "øo łl đd ðd ħh ıi œoe æae ßss þth ςσ يی ىی كک ةه ەه ٱا".split(" ").map((pair) => [pair[0], pair.slice(1)]),
  );
  const ANY_ALIKE = new RegExp(`[${[...ALIKE.keys()].join("")}]`, "g");

  function fold(text: string): string {
    if (!NOT_PLAIN.test(text)) return text.toLowerCase();
    return text.normalize("NFKD").toLowerCase().replace(MARKS, "").replace(ANY_ALIKE, (letter) => ALIKE.get(letter)!)
      .replace(/[\u0660-\u0669\u06f0-\u06f9]/g, (digit) => String(digit.charCodeAt(0) % 16)).normalize("NFC");
  }

  function pieces(word: string): string[] {
    const parts = fold(word).split(/[-_.\u200c ]+/).filter(Boolean);
    if (!NOT_PLAIN.test(word)) return parts;
    return parts.flatMap((part) =>
      part.split(UNSPACED).flatMap((run, index) =>
        index % 2 ? [...run].map((character, at, all) => character + (all[at + 1] ?? "")) : run || []
      )
    );
  }

  function whole(word: string): string | undefined {
    if (!/[-_.\u200c]/.test(word) || UNSPACED.test(word)) return undefined;
    return (word.startsWith("--") ? "--" : "") + pieces(word).join("");
  }

  function terms(word: string): string[] {
    if (/^[A-Za-z\d][a-z\d]*$/.test(word)) return [word.toLowerCase()];
    const humps = word.replace(/([a-z\d])([A-Z])|([A-Z])([A-Z][a-z]{2})/g, "$1$3-$2$4");
    const own = pieces(word);
    // Arabic writes its article as part of the word.
    const bare = own.flatMap((piece) => /^[وبف]?ال(.{3,})/.exec(piece)?.[1] ?? []);
    return [...new Set([...own, ...humps === word ? [] : pieces(humps), ...bare, whole(word) ?? own[0]])].filter(
      Boolean,
    );
  }

  return { words: (text) => text.match(NOT_PLAIN.test(text) ? WORD : PLAIN_WORD) ?? [], pieces, whole, terms, fold };
}
