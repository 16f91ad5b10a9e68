// Finds names in running text, in any script. The names are a tree of words, so the time does not grow with their number.

/** A name to look for, and the place that it stands for. */
export interface Term {
  /** The name, as it is written. */
  text: string;
  /** The URL of its page. */
  url: string;
  /** The id of its element on that page. */
  anchor: string;
  /** Matches only in the letter case that it is written in. */
  exact?: boolean;
}

/** Terms, ready to be searched for. */
export interface TermIndex {
  /** The longer terms, by their next word. */
  next: Map<string, TermIndex>;
  /** The terms that end at this word. */
  terms: Term[];
}

/** One use of a term: `text.slice(start, end)`. */
export interface TermUse {
  term: Term;
  start: number;
  end: number;
}

const scripts = (names: string): string => names.split(" ").map((name) => `\\p{sc=${name}}`).join("");
const UNSPACED = scripts("Han Hiragana Hangul Thai Lao Khmer Myanmar Tibetan");
const KATAKANA = `${scripts("Katakana")}ー`;

/** A word, a run of space, or one sign. Where a script does not set words apart, each character counts as a word. */
const WORD = new RegExp(
  `[${KATAKANA}][${KATAKANA}\\p{M}]*|(?:(?![${UNSPACED}${KATAKANA}])[\\p{L}\\p{N}_]\\p{M}*)+(?:['’]t\\b)?|\\s+|[^]\\p{M}*`,
  "gu",
);
const HANGUL = /\p{sc=Hangul}/u;

/** Bounds the work at each place in a text. Anything longer is a sentence, not a name. */
const MOST_WORDS = 48;

const plain = (text: string): string => text.normalize("NFC").replaceAll("’", "'").replace(/\s+/g, " ");

function keyOf(word: string): string {
  // Most words are ASCII, and normalising them would be most of the work.
  if (!/[^ -~]| ./.test(word)) return word.toLowerCase();
  return plain(word).toLowerCase().replaceAll("i\u0307", "i");
}

/** Indexes terms. Of two that are written alike, the first wins. Gives nothing when there are none. */
export function indexTerms(terms: readonly Term[]): TermIndex | undefined {
  const root: TermIndex = { next: new Map(), terms: [] };
  for (const term of terms) {
    const text = plain(term.text).trim();
    const words = text.match(WORD) ?? [];
    if (!/[\p{L}\p{N}]/u.test(text) || words.length > MOST_WORDS) continue;
    let branch = root;
    for (const key of words.map(keyOf)) {
      if (!branch.next.has(key)) branch.next.set(key, { next: new Map(), terms: [] });
      branch = branch.next.get(key)!;
    }
    branch.terms.push({ ...term, text });
  }
  return root.next.size ? root : undefined;
}

/** The uses of terms in a text, as whole words, from left to right. Where two overlap, the longer wins. */
export function findTerms(index: TermIndex, text: string): TermUse[] {
  const words = text.match(WORD) ?? [];
  const keys = words.map(keyOf);
  const uses: TermUse[] = [];
  for (let at = 0, start = 0; at < words.length; start += words[at++].length) {
    if (start < (uses.at(-1)?.end ?? 0)) continue;
    // Korean joins particles to the end of a word, but does set its start apart.
    if (at > 0 && HANGUL.test(words[at]) && HANGUL.test(words[at - 1])) continue;
    let longest: TermUse | undefined;
    let branch: TermIndex | undefined = index;
    for (let last = at, end = start; (branch = branch.next.get(keys[last])); last++) {
      end += words[last].length;
      const term = branch.terms.find((each) => !each.exact || each.text === plain(text.slice(start, end)));
      if (term) longest = { term, start, end };
    }
    if (longest) uses.push(longest);
  }
  return uses;
}

/** The term that a whole name stands for, in any letter case. */
export function termNamed(index: TermIndex | undefined, name: string): Term | undefined {
  let branch = index;
  for (const word of name.trim().match(WORD) ?? []) branch = branch?.next.get(keyOf(word));
  return branch?.terms.find(({ text }) => text === plain(name).trim()) ?? branch?.terms[0];
}
