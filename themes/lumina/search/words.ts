import type { Lookup, Occurrence } from "./lookup.ts";
import type { Tokenizer } from "./tokenize.ts";

/** A word of a query, and where it occurs. */
export interface QueryWord {
  text: string;
  pages: Map<number, Occurrence>;
  /** Set for a flag or a name like `deno.json` as a whole. It favours a page, while its pieces are the words to find. */
  isExtra?: boolean;
}

/** Reads a query into the words that matter, and finds them. Its source is shipped, so it is self-contained. */
export async function findWords(query: string, { find, findNear }: Lookup, tokenizer: Tokenizer): Promise<QueryWord[]> {
  // These frame an English question. In other languages, such words count for little because they are common.
  const FILLERS = new Set(
    ("a about an and are as at be by can could do does for from get how i if in into is it its me my of on or our " +
      "should so that the there this to use using want was we what when where which who why will with you your").split(
        " ",
      ),
  );
  const MOST_WORDS = 6;

  const written = tokenizer.words(query);
  const all = written.flatMap((word) => {
    const pieces = tokenizer.pieces(word);
    // In a script without spaces, the last character is already in the pair before it.
    const own = pieces.filter((piece, at) =>
      !(piece >= "\u0e00" && [...piece].length === 1 && pieces[at - 1]?.endsWith(piece))
    );
    return own.map((text) => ({ text, written: own.length === 1 ? word.toLowerCase() : text, word }));
  });
  const telling = all.filter(({ text }) => !FILLERS.has(text));
  const chosen = telling.length ? telling : all;
  // Each word costs a download, and in a long query the longest words say the most.
  const longest = chosen.toSorted((a, b) => b.text.length - a.text.length).slice(0, MOST_WORDS);
  const kept = chosen.filter((word, at) =>
    longest.includes(word) && chosen.findIndex(({ text }) => text === word.text) === at
  );

  async function search({ text, written, word }: typeof all[0]): Promise<QueryWord[]> {
    const pages = await find(text, { written, unfinished: text === all.at(-1)!.text || text >= "\u0e00" });
    if (pages.size) return [{ text, pages }];
    const humps = tokenizer.terms(word).slice(1).filter((term) => text.includes(term) && term !== text);
    if (humps.length) return await Promise.all(humps.map(async (text) => ({ text, pages: await find(text) })));
    const near = await findNear(text);
    return (near.size ? undefined : await apart(text)) ?? [{ text, pages: near }];
  }

  /** `codegroup` as the two words that the site writes it as. */
  async function apart(text: string): Promise<QueryWord[] | undefined> {
    const places = Array.from({ length: Math.min(text.length - 5, 6) }, (_, at) => at + 3);
    for (const at of places) {
      const first = await find(text.slice(0, at));
      if (![...first.values()].some(({ hits }) => hits.some(({ fit }) => fit === 1))) continue;
      const second = await find(text.slice(at));
      if (![...second.keys()].some((page) => first.has(page))) continue;
      return [{ text: text.slice(0, at), pages: first }, { text: text.slice(at), pages: second }];
    }
  }

  const words = (await Promise.all(kept.map(search))).flat();
  // `code group` and `log in` are also found where they are written together.
  await Promise.all(
    all.slice(1, MOST_WORDS).map(async ({ text }, at) => {
      const pair = words.filter((word) => word.text === text || word.text === all[at].text);
      if (!pair.length || FILLERS.has(all[at].text) || text >= "\u0e00") return;
      for (const [page, { terms, hits }] of await find(all[at].text + text)) {
        for (const { pages } of pair) {
          const own = pages.get(page);
          pages.set(page, { terms: [...own?.terms ?? [], ...terms], hits: [...own?.hits ?? [], ...hits] });
        }
      }
    }),
  );
  const wholes = written.flatMap((word) => tokenizer.whole(word) ?? []).slice(0, 3);
  return [
    ...words,
    ...await Promise.all(wholes.map(async (text) => ({ text, pages: await find(text), isExtra: true }))),
  ];
}
