import { type Child, type Element, findAll, type Node, type RuneContext, textOf, walk } from "@refrakt/transform";

const isPicture = ({ name }: Element): boolean => name === "img";
const addressOf = ({ attributes }: Element): unknown => attributes.src ?? attributes.href;

/** An address in the text is still there as text, though it is no longer a link. */
const isLink = (element: Element): boolean =>
  element.name === "a" && String(addressOf(element)).replace(/^mailto:|^https?:\/\/(?=www)/, "") !== textOf(element);

/** The pictures in some content, for a rune to keep when it takes the text around them. */
export function picturesIn(content: Child | Child[]): Element[] {
  return findAll(content, isPicture);
}

/** The pictures and links of some content that are not in what was kept of it. */
export function leftOut(written: Child[], kept: Child[]): Element[] {
  const addresses = new Set<unknown>();
  walk(kept, (element) => addresses.add(addressOf(element)));
  return findAll(
    written,
    (element) => (isPicture(element) || isLink(element)) && !addresses.has(addressOf(element)),
  );
}

/** Tells the author of each picture and link that is lost where a rune reads a line as text. */
export function reportLeftOut(written: Child[], kept: Child[], at: Node, { warn }: Pick<RuneContext, "warn">): void {
  for (const element of leftOut(written, kept)) {
    const what = isPicture(element) ? "picture" : "link to";
    warn(`The ${what} ${addressOf(element)} is left out, because only the text of this line is used.`, {
      at,
      hint: "Move it to a paragraph.",
    });
  }
}
