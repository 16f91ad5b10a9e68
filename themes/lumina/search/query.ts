import type { Manifest, PageTexts, TermFile, TextFile } from "./format.ts";
import type { createLookup, Stemmer } from "./lookup.ts";
import type { Ranked, rankPages } from "./rank.ts";
import type { Tokenizer } from "./tokenize.ts";
import type { findWords } from "./words.ts";

/** A section of a page, or a piece of a long one. */
export type Passage = [href: string, title: string, heading: string, text: string];

/** A page that matches a query. */
export interface Match {
  /** The terms of the page that matched. */
  terms: string[];
  /** Fetches its best passages, the best first. */
  passages(): Promise<Passage[]>;
}

/** What a searcher is made of. Each part's source is shipped by itself. */
export interface SearchParts {
  tokenizer: Tokenizer;
  createLookup: typeof createLookup;
  findWords: typeof findWords;
  rankPages: typeof rankPages;
  /** Gives a JSON file of the index, by its name without the ending. */
  fetchFile(name: string): Promise<unknown>;
  importStemmer(lang: string): Promise<{ stemmer: Stemmer }>;
}

/** Makes a function that finds pages, the best first. Its source is shipped, so it is self-contained. */
export function createSearcher(parts: SearchParts): (query: string) => Promise<Match[]> {
  const { tokenizer } = parts;
  /** The index has no positions, so a phrase is looked for in the text of the best pages. */
  const PAGES_READ = 5;
  const PAGES_READ_FOR_QUOTES = 30;
  const PHRASE_BONUS = 1.4;

  const files = new Map<string, Promise<unknown>>();
  function load<Content>(name: string): Promise<Content> {
    if (!files.has(name)) {
      files.set(name, parts.fetchFile(name));
      files.get(name)!.catch(() => files.delete(name));
    }
    return files.get(name) as Promise<Content>;
  }

  const spaced = (text: string) => ` ${tokenizer.words(text).flatMap(tokenizer.pieces).join(" ")}`;

  /** A page's best passage, and up to two more sections that have every word. Those with all the phrases come first. */
  async function read({ page, passages }: Ranked, phrases: string[], mustHave: boolean) {
    const { pagesPerFile } = await load<Manifest>("index");
    const [name, ...starts] =
      (await load<PageTexts[]>(`pages-${Math.floor(page / pagesPerFile)}`))[page % pagesPerFile];
    const fileOf = (at: number) => starts.findLastIndex((start) => start <= at);
    // Only a quoted phrase is worth a further download.
    const wanted = passages.filter(({ at, isWhole }, index) =>
      !index || (isWhole && (mustHave || fileOf(at) === fileOf(passages[0].at)))
    );
    const found = await Promise.all(wanted.map(async ({ at }) => {
      const { href, title, passages } = await load<TextFile>(`text/${name}-${fileOf(at)}`);
      const [id, heading, text] = passages[at - starts[fileOf(at)]];
      const all = phrases.length ? spaced(`${at ? "" : title} ${heading} ${text}`) : "";
      const passage: Passage = [id ? `${href}#${encodeURIComponent(id)}` : href, title, heading, text];
      return { at, passage, hasPhrase: phrases.length > 0 && phrases.every((phrase) => all.includes(phrase)) };
    }));
    const hasPhrase = found.some((each) => each.hasPhrase);
    const shown = found.filter((each) => each.hasPhrase || !hasPhrase).filter(({ at }, index) => at > 0 || !index)
      .map(({ passage }) => passage);
    const sections = shown.filter(([href], index) => shown.findIndex(([other]) => other === href) === index);
    return { hasPhrase, passages: sections.slice(0, 3) };
  }

  return async (query) => {
    const manifest = await load<Manifest>("index");
    if (!tokenizer.words(query).length || !manifest.terms.length) return [];
    const stemmers = await Promise.all(manifest.languages.map(async (lang) =>
      // Search without a stemmer is better than none.
      lang ? (await parts.importStemmer(lang).catch(() => undefined))?.stemmer : undefined
    ));
    const lookup = parts.createLookup(manifest, (number) => load<TermFile>(`terms-${number}`), stemmers);
    const ranked = parts.rankPages(await parts.findWords(query, lookup, tokenizer), manifest);

    const quoted = Array.from(query.matchAll(/["“„«](.+?)["”“»]/g), ([, phrase]) => spaced(phrase));
    const phrases = quoted.length ? quoted : [spaced(query)].filter((phrase) => phrase.lastIndexOf(" ") > 0);
    const mustHave = quoted.length > 0;
    const candidates = mustHave ? ranked.filter(({ passages }) => passages[0].isWhole) : ranked;
    const first = candidates.slice(0, mustHave ? PAGES_READ_FOR_QUOTES : phrases.length && PAGES_READ);
    const rescored = await Promise.all(first.map(async (page) => {
      const { hasPhrase } = await read(page, phrases, mustHave);
      return hasPhrase ? [{ ...page, score: page.score * PHRASE_BONUS }] : mustHave ? [] : [page];
    }));
    return [...rescored.flat().sort((a, b) => b.score - a.score), ...mustHave ? [] : ranked.slice(first.length)]
      .map((page) => ({ terms: page.terms, passages: async () => (await read(page, phrases, mustHave)).passages }));
  };
}
