import type { Tokenizer } from "./tokenize.ts";

/**
 * Up to `length` characters of a text, from where it has the most of some terms. The pieces at odd positions are the
 * matches. Its source is shipped, so it is self-contained.
 */
export function excerpt(text: string, terms: string[], length: number, tokenizer: Tokenizer): string[] {
  const matches: { term: string; from: number; to: number }[] = [];
  let position = 0;
  for (const word of tokenizer.words(text)) {
    const start = text.indexOf(word, position);
    position = start + word.length;
    const own = tokenizer.terms(word).filter((term) => terms.includes(term));
    if (!own.length) continue;
    // Terms have no case or accents, so they are looked for in a copy like that, which knows its place in the text.
    let folded = "";
    const places: number[] = [];
    for (const { 0: character, index } of word.matchAll(/\P{M}\p{M}*/gu)) {
      folded += tokenizer.fold(character);
      while (places.length < folded.length) places.push(start + index);
    }
    places.push(position);
    for (const term of own) {
      if (!folded.includes(term)) matches.push({ term, from: start, to: position });
      for (let at = folded.indexOf(term); at >= 0; at = folded.indexOf(term, at + term.length)) {
        matches.push({ term, from: places[at], to: places[at + term.length] });
      }
    }
  }
  matches.sort((a, b) => a.from - b.from);

  let start = 0;
  let end = text.length;
  if (end > length) {
    const lead = Math.floor(length / 3);
    const variety = (at: number) =>
      new Set(matches.filter(({ from, to }) => from >= at && to <= at + length - lead).map(({ term }) => term)).size;
    let focus = matches[0]?.from ?? 0;
    for (const { from } of matches) if (variety(from) > variety(focus)) focus = from;
    start = Math.max(0, focus - lead);
    // From the start of the sentence if that is near, and else of a word.
    const before = text.slice(start, focus);
    start += /^.*(?:[.!?·] |[。！？])/s.exec(before)?.[0].length ?? (start && before.indexOf(" ") + 1);
    end = Math.min(text.length, start + length);
    if (end < text.length) end -= /(?: ·)?\s\S{0,15}$/.exec(text.slice(start, end))?.[0].length ?? 0;
  }

  const pieces: string[] = [];
  let done = start;
  for (const { from, to } of matches.filter(({ from, to }) => from >= start && to <= end)) {
    if (pieces.length && from <= done) pieces[pieces.length - 1] += text.slice(done, to);
    else pieces.push(text.slice(done, from), text.slice(from, to));
    done = Math.max(done, to);
  }
  pieces.push(text.slice(done, end) + (end < text.length ? "…" : ""));
  if (start && !/([.!?·] |[。！？])$/.test(text.slice(0, start))) pieces[0] = `…${pieces[0]}`;
  return pieces;
}
