import type { Manifest } from "./format.ts";
import type { QueryWord } from "./words.ts";

/** A page that matches a query. */
export interface Ranked {
  page: number;
  score: number;
  /** The page's terms that matched. */
  terms: string[];
  /** Its passages that have any of the words, the best first. `isWhole` says that one has them all. */
  passages: { at: number; isWhole: boolean }[];
}

/**
 * Orders pages by BM25, with more for a word in a title, an address, a keyword or a heading, and for a page that others
 * link to. The letters are those of `FIELDS`. Its source is shipped, so it is self-contained.
 */
export function rankPages(words: QueryWord[], { pages }: Manifest): Ranked[] {
  const FIELD_WEIGHTS: Record<string, number> = { Z: 2, X: 2.5, W: 1, V: 0.7, U: 0.4 };
  const average = pages.reduce((sum, [length]) => sum + length, 0) / pages.length || 1;
  const rarities = words.map(({ pages: found }) => {
    const count = [...found.values()].filter(({ hits }) => hits.some(({ fit }) => fit > 0.5)).length || found.size;
    // A word that the site never uses says nothing about which page is meant.
    return count ? Math.log(1.3 + (pages.length - count + 0.5) / (count + 0.5)) : 0;
  });
  const needed = words.flatMap(({ isExtra }, index) => isExtra || !rarities[index] ? [] : index);
  const total = needed.reduce((sum, index) => sum + rarities[index], 0);
  const saturate = (count: number, norm: number) => count / (count + norm);

  function rank(page: number): Ranked & { coverage: number } {
    const [length, titleWords, nameWords, weight, , cited] = pages[page];
    const norm = 0.25 + 0.75 * length / average;
    const passages = new Map<number, { share: number; headed: number; gain: number }>();
    const named = { Z: [] as number[], W: [] as number[] };
    let score = 0;
    let covered = 0;
    let literal = 1;
    for (const [index, { text, pages: found, isExtra }] of words.entries()) {
      const { hits = [] } = found.get(page) ?? {};
      const share = isExtra ? 0 : rarities[index] / total;
      const fields: Record<string, number> = {};
      const here = new Map<number, { inText: number; inHeading: number }>();
      for (const { passage, mark, fit } of hits) {
        const uses = here.get(passage) ?? here.set(passage, { inText: 0, inHeading: 0 }).get(passage)!;
        if (mark < "U") uses.inText += fit * (mark.charCodeAt(0) - 64);
        else if (mark === "Y") uses.inHeading = Math.max(uses.inHeading, fit);
        else fields[mark] = Math.max(fields[mark] ?? 0, fit);
      }
      let inText = 0;
      let inHeadings = 0;
      for (const [at, uses] of here) {
        inText += uses.inText;
        inHeadings += uses.inHeading;
        const own = passages.get(at) ?? passages.set(at, { share: 0, headed: 0, gain: 0 }).get(at)!;
        own.share += share;
        own.headed += share * uses.inHeading;
        own.gain += rarities[index] *
          (saturate(uses.inText, 2) + 1.5 * uses.inHeading + (at ? 0 : 2 * (fields.Z ?? 0)));
      }
      const inFields = Object.entries(fields).reduce((sum, [mark, fit]) => sum + FIELD_WEIGHTS[mark] * fit, 0);
      score += rarities[index] *
        (2.4 * saturate(inText, 2 * norm) + 1.6 * saturate(inHeadings, 0.4 + 0.6 * norm) + inFields);
      if (hits.length) covered += share;
      // Whoever types a flag means the flag, and not the word.
      else if (isExtra && found.size) literal *= text.startsWith("--") ? 0.2 : 0.6;
      if (!isExtra && rarities[index]) { for (const mark of ["Z", "W"] as const) named[mark].push(fields[mark] ?? 0); }
    }

    /** 1 if a title or a name is the query, and less the more that either has besides. */
    const likeness = (fits: number[], count: number) => {
      const sum = fits.reduce((sum, fit) => sum + fit, 0);
      return count ? Math.min(sum / count, 1) * sum / fits.length : 0;
    };
    const ordered = [...passages].sort(([a, first], [b, second]) =>
      Math.round((second.share - first.share) * 1000) || second.gain - first.gain || a - b
    );
    const together = ordered[0][1].share;
    const headed = Math.max(...ordered.map(([, { headed }]) => headed));
    const isNamed = Math.max(likeness(named.Z, titleWords), 0.9 * likeness(named.W, nameWords));
    // A very long page, such as a changelog, has a little about everything.
    const focus = 1 / (1 + length / (average * 25));
    return {
      page,
      coverage: covered,
      score: score * covered * literal * (0.7 + 0.3 * together + 0.2 * headed ** 2) * (1 + 2 * isNamed ** 2) * focus *
        weight * (1 + 0.35 * Math.log1p(Math.min(cited, 10))),
      terms: [...new Set(words.flatMap(({ pages }) => pages.get(page)?.terms ?? []))],
      passages: ordered.map(([at, { share }]) => ({ at, isWhole: share > 0.999 })),
    };
  }

  const ranked = Array.from(new Set(needed.flatMap((index) => [...words[index].pages.keys()])), rank);
  const best = ranked.reduce((most, { coverage }) => Math.max(most, coverage), 0);
  const top = ranked.reduce((most, { score }) => Math.max(most, score), 0);
  // A page need not have every word. One that lacks much of the query stays only if it is strong on the rest.
  return ranked.filter(({ coverage, score }) => coverage > best * 0.75 || score > top * 0.4)
    .sort((a, b) => b.score - a.score || a.page - b.page);
}
