// Chinese and Japanese put no spaces between words, so a wrapped line must not gain one. Korean does use spaces.
import type { Node } from "@markdoc/markdoc";

const UNSPACED = /[\p{sc=Han}\p{scx=Hiragana}\p{scx=Katakana}\p{sc=Bopomofo}]/u;
/** Full-width punctuation has its own room around it. */
const PUNCTUATION = /[\u3001-\u3003\u3008-\u3011\u3014-\u301f\uff01\uff08\uff09\uff0c\uff0e\uff1a\uff1b\uff1f]/;
const HANGUL = /\p{sc=Hangul}/u;

function joins(before: string, after: string): boolean {
  if (HANGUL.test(before + after)) return false;
  const isUnspaced = (character: string): boolean => UNSPACED.test(character) || /[“”‘’…—]/.test(character);
  return PUNCTUATION.test(before + after) || (isUnspaced(before) && isUnspaced(after) && UNSPACED.test(before + after));
}

/** Sets `joins` on each line break that stands for no space. The breaks stay, since runes read lines. */
export function markUnspacedBreaks(document: Node, source: string): void {
  if (!/[\u3001-\u9fff\uff01-\uff9f]/.test(source)) return;
  for (const inline of document.walk()) {
    if (inline.type !== "inline") continue;
    const leaves = [...inline.walk()].filter(({ children }) => !children.length);
    const textAt = (at: number): string => String(leaves[at]?.attributes.content ?? "");
    for (const [at, leaf] of leaves.entries()) {
      if (leaf.type !== "softbreak") continue;
      const before = [...textAt(at - 1).slice(-2)].at(-1) ?? "";
      const [after = ""] = textAt(at + 1);
      if (joins(before, after)) leaf.attributes.joins = true;
    }
  }
}
