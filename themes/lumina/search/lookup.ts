import type { Manifest, TermFile } from "./format.ts";

/** Gives a word's stem. */
export type Stemmer = (word: string) => string;

/** How a word of a query occurs on one page. */
export interface Occurrence {
  /** The page's terms that stand for the word. */
  terms: string[];
  /** `fit` is 1 for the word itself, and less for another form of it, a longer word or a near miss. */
  hits: { passage: number; mark: string; fit: number }[];
}

/** Finds where words occur, by page number. */
export interface Lookup {
  /** The word, its other forms, and if it may be unfinished, the words that start with it. */
  find(word: string, options?: { unfinished?: boolean; written?: string }): Promise<Map<number, Occurrence>>;
  /** The words that a misspelt word may have been. */
  findNear(word: string): Promise<Map<number, Occurrence>>;
}

/** Fetches only the files that hold a word's terms. Its source is shipped, so it is self-contained. */
export function createLookup(
  manifest: Manifest,
  loadTerms: (number: number) => Promise<TermFile>,
  stemmers: (Stemmer | undefined)[],
): Lookup {
  /** The terms with a prefix, from at most three files around the one that `word` would be in. */
  async function rowsFor(prefix: string, word: string): Promise<TermFile> {
    const fileOf = (term: string) => Math.max(0, manifest.terms.findLastIndex((first) => first <= term));
    const own = fileOf(word);
    const numbers = [own - 1, own, own + 1].filter((at) => at >= fileOf(prefix) && at <= fileOf(`${prefix}\uffff`));
    return (await Promise.all(numbers.map(loadTerms))).flat().filter(([term]) => term.startsWith(prefix));
  }

  /** `fitsOf` gives a term's fit in each language. */
  function collect(rows: TermFile, fitsOf: (term: string) => number[]): Map<number, Occurrence> {
    const found = new Map<number, Occurrence>();
    for (const [term, occurrences] of rows) {
      const fits = fitsOf(term);
      let page = 0;
      for (const occurrence of fits.some(Boolean) ? occurrences.split(",") : []) {
        const [distance, hits] = occurrence.split(":");
        page += parseInt(distance, 36);
        const fit = fits[manifest.pages[page][4]];
        if (!fit) continue;
        if (!found.has(page)) found.set(page, { terms: [], hits: [] });
        found.get(page)!.terms.push(term);
        for (const [, at, mark] of hits.matchAll(/([a-z\d]+)([A-Z])/g)) {
          found.get(page)!.hits.push({ passage: parseInt(at, 36), mark, fit });
        }
      }
    }
    return found;
  }

  /** How many letters must be added, dropped, changed or swapped to make one word of another. */
  function distance(a: string, b: string): number {
    const table = Array.from({ length: a.length + 1 }, (_, i) => Array.from({ length: b.length + 1 }, (_, j) => i + j));
    for (let i = 1; i <= a.length; i++) {
      for (let j = 1; j <= b.length; j++) {
        const swapped = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1]
          ? table[i - 2][j - 2]
          : Infinity;
        const changed = table[i - 1][j - 1] + Number(a[i - 1] !== b[j - 1]);
        table[i][j] = Math.min(changed, table[i - 1][j] + 1, table[i][j - 1] + 1, swapped + 1);
      }
    }
    return table[a.length][b.length];
  }

  return {
    async find(word, { unfinished = false, written = word } = {}) {
      // Stemmers know endings by their accents, which terms have lost, so the word is also stemmed as it was written.
      const stems = stemmers.map((stem) =>
        stem && word.length > 2 && /^\p{L}+$/u.test(word) ? [stem(word), word.slice(0, stem(written).length)] : []
      );
      let prefix = word;
      for (const stem of stems.flat()) {
        while (prefix.length > 3 && !stem.startsWith(prefix)) prefix = prefix.slice(0, -1);
      }
      // English stems `copy` as `copi`, and `copies` starts as neither does.
      if (prefix.length > 3 && /[iy]$/.test(prefix)) prefix = prefix.slice(0, -1);
      return collect(await rowsFor(prefix, word), (term) =>
        stems.map((own, language) => {
          if (term === word) return 1;
          if (own.includes(term) || own.length && own.includes(stemmers[language]!(term))) return 0.85;
          return term.startsWith(word) && (unfinished || word.length > 3) ? 0.2 + 0.3 * word.length / term.length : 0;
        }));
    },
    async findNear(word) {
      const most = word.length > 7 ? 2 : word.length > 3 ? 1 : 0;
      const isNear = (term: string) => Math.abs(term.length - word.length) <= most && distance(word, term) <= most;
      const rows = most ? await rowsFor(word.slice(0, 2), word) : [];
      return collect(rows.filter(([term]) => isNear(term)), () => stemmers.map(() => 0.7));
    },
  };
}
