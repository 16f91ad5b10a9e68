import { type Child, type Element, findAll, type Node, type RuneContext, walk } from "@refrakt/transform";

const isPicture = ({ name }: Element): boolean => name === "img";
const addressOf = ({ attributes }: Element): unknown => attributes.src ?? attributes.href;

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
    (element) => (isPicture(element) || element.name === "a") && !addresses.has(addressOf(element)),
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
