// "The <details> element folds" names a tag. Read as one, it would hide the rest of the page.
import { isBlockName } from "../tree/element.ts";
import { elementName } from "./html.ts";
import { type Token, token } from "./markdown-it.ts";

/** The elements that may leave out their closing tag, and those that they stand in. */
const ITEMS = /^(li|d[dt]|t[dhr]|tbody|thead)$/;
const HOLDERS = /^([oud]l|table)$/;

/**
 * Turns the HTML tags that a sentence only names into text: those that would cut a paragraph in two, have words beside
 * them, and have no partner in it. `open` has the elements around the paragraph, and gets those that it leaves open.
 */
export function showNamedTags(children: Token[], open: string[]): void {
  const textAt = (at: number): string => children[at]?.type === "text" ? children[at].content : "";
  const isWordsAt = (at: number): boolean => /^(code_inline|(em|strong|link)_(open|close))$/.test(children[at]?.type);
  const followsWords = (at: number): boolean =>
    /\S\s+$|[("'“‘]$/.test(textAt(at - 1)) || textAt(at - 1) === " " && isWordsAt(at - 2) ||
    children[at - 1]?.type === "softbreak" && (/\p{L}$/u.test(textAt(at - 2)) || isWordsAt(at - 2));
  const goesOn = (at: number): boolean =>
    /^(\s+\S|[.,;:!?)"'”’])/.test(textAt(at + 1)) || textAt(at + 1) === " " && isWordsAt(at + 2) ||
    children[at + 1]?.type === "softbreak" && /^\p{Ll}/u.test(textAt(at + 2));

  const partners = new Map<number, number>();
  const waiting = new Map<string, number[]>();
  for (const [at, { meta, nesting }] of children.entries()) {
    if (!nesting || !meta?.tag) continue;
    if (!waiting.has(meta.tag)) waiting.set(meta.tag, []);
    const opener = nesting > 0 ? void waiting.get(meta.tag)!.push(at) : waiting.get(meta.tag)!.pop();
    if (opener !== undefined) partners.set(opener, at).set(at, opener);
  }

  const named = new Set<number>();
  function isNamed(at: number, name: string): boolean {
    const { nesting, info } = children[at];
    const partner = partners.get(at);
    if (ITEMS.test(name) && open.some((around) => HOLDERS.test(around))) return false;
    if (nesting < 0 && partner !== undefined) return named.has(partner);
    if (nesting < 0) return followsWords(at) && (!open.includes(name) || goesOn(at));
    if (name === "a") return partner === undefined && info.includes("href") && followsWords(at) && goesOn(at);
    if (partner !== undefined) return followsWords(at) && goesOn(at) && followsWords(partner);
    // As in "two <div>s", or in a script without spaces.
    const isInWords = /^\p{L}/u.test(textAt(at + 1)) && (/\S/.test(textAt(at - 1)) || at === 0);
    if (goesOn(at) || (isInWords && !info.includes("="))) return true;
    return (/\p{L} $/u.test(textAt(at - 1)) && at === children.length - 1 && !info.includes("="));
  }
  for (const [at, { meta, nesting }] of children.entries()) {
    const name = elementName(meta?.tag);
    if (!name || !nesting || !(isBlockName(name) || name === "a")) continue;
    if (isNamed(at, name)) named.add(at);
    else countElement(open, name, nesting);
  }
  for (const at of named) children[at] = token("text", { content: children[at].info });
}

/** Keeps the list of open elements as a tag opens or closes one. */
export function countElement(open: string[], name: string, nesting: number): void {
  if (nesting > 0 && open.length < 200) open.push(name);
  else if (nesting < 0 && open.includes(name)) open.length = open.lastIndexOf(name);
}
