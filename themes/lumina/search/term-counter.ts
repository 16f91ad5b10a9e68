import type { Tokenizer } from "./tokenize.ts";

/** Anything longer is a hash or encoded data, which nobody types. */
const TERM_LENGTH = 48;
/** The letters from A on count a term's uses in a passage, up to this many. */
const MOST_USES = 20;
const BEFORE_A = 64;
const SPACE = 32;

/** Gathers where each of a page's terms occurs. This runs for every word of a site, so it works on numbers. */
export class TermCounter {
  /** How many words it has been given. */
  length = 0;
  readonly #tokenizer: Tokenizer;
  readonly #numbers = new Map<string, number>();
  /** A page uses most words many times, and finding their terms is the slow part. */
  readonly #byWord = new Map<string, number | number[]>();
  readonly #uses: number[] = [];
  /** Each hit as three numbers: the term, the passage and the letter's code. */
  readonly #hits: number[] = [];

  constructor(tokenizer: Tokenizer) {
    this.#tokenizer = tokenizer;
  }

  /** Records a passage's text, or with `field`, words that belong to the passage in another way. */
  record(text: string, passage: number, field?: string): void {
    const words = this.#tokenizer.words(text);
    const uses = this.#uses;
    const seen: number[] = [];
    for (const word of words) {
      const terms = this.#byWord.get(word) ?? this.#learn(word);
      if (typeof terms !== "number") { for (const term of terms) if (uses[term]++ === 0) seen.push(term); }
      else if (uses[terms]++ === 0) seen.push(terms);
    }
    for (const term of seen) {
      this.#hits.push(term, passage, field ? field.charCodeAt(0) : BEFORE_A + Math.min(uses[term], MOST_USES));
      uses[term] = 0;
    }
    this.length += words.length;
  }

  /** The distinct terms, and the hits of each, both joined by spaces. */
  summary(): { terms: string; hits: string } {
    const hits = this.#hits;
    const passages = Array.from({ length: (hits.at(-2) ?? 0) + 1 }, (_, passage) => passage.toString(36));
    const places = new Int32Array(this.#numbers.size + 1).fill(1, 1);
    for (let at = 0; at < hits.length; at += 3) places[hits[at] + 1] += passages[hits[at + 1]].length + 1;
    for (let term = 1; term < places.length; term++) places[term] += places[term - 1];
    const bytes = new Uint8Array(Math.max(places.at(-1)! - 1, 0)).fill(SPACE);
    for (let at = 0; at < hits.length; at += 3) {
      const passage = passages[hits[at + 1]];
      for (let index = 0; index < passage.length; index++) bytes[places[hits[at]]++] = passage.charCodeAt(index);
      bytes[places[hits[at]]++] = hits[at + 2];
    }
    return { terms: [...this.#numbers.keys()].join(" "), hits: new TextDecoder().decode(bytes) };
  }

  #learn(word: string): number | number[] {
    const numbers: number[] = [];
    for (const term of this.#tokenizer.terms(word)) {
      if (term.length > TERM_LENGTH) continue;
      const number = this.#numbers.get(term) ?? this.#numbers.size;
      if (number === this.#uses.length) {
        this.#numbers.set(term, number);
        this.#uses.push(0);
      }
      numbers.push(number);
    }
    const terms = numbers.length === 1 ? numbers[0] : numbers;
    this.#byWord.set(word, terms);
    return terms;
  }
}
