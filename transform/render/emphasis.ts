// The universal attributes that say how much a rune stands out: its depth, its title's size, its text and its entrance.
import { UNIVERSAL_ATTRIBUTES } from "../contract/attributes.ts";
import type { RuneConfig } from "../contract/identity.ts";
import { type Element, findAll, headingLevel, isElement, runeOf } from "../tree/element.ts";

const OLDER_ELEVATIONS: Record<string, string> = { none: "flat", sm: "raised", md: "raised", lg: "floating" };

/** The first element that passes a test and is not part of another rune. */
function firstOwn(root: Element, test: (element: Element) => boolean): Element | undefined {
  return findAll(root.children, (element) => Boolean(runeOf(element)) || test(element)).find((found) => !runeOf(found));
}

/** The first run of things that are alike: cards, list items or pictures. */
function itemsOf(root: Element): Element[] {
  const itemsIn = ({ children }: Element): Element[] =>
    children.filter((child) => isElement(child))
      .filter((child) =>
        /^(li|figure)$/.test(child.name) || (runeOf(child) && child.name !== "span" && child.name !== "a")
      );
  const [holder] = findAll(root, (element) => itemsIn(element).length > 1);
  return holder ? itemsIn(holder) : [];
}

/** Writes these attributes on a rune's root, or on the part of it that each is about. The theme gives them a look. */
export function applyEmphasis(root: Element, { modifiers = {} }: RuneConfig): void {
  const { props = {}, attributes } = root;
  // A rune may have an attribute of the same name, with a meaning of its own.
  const valueOf = (name: string): string | undefined => {
    if (!props[name] || name in modifiers) return undefined;
    const allowed = UNIVERSAL_ATTRIBUTES[name].matches as string[] | undefined ?? ["true"];
    return allowed.find((choice) => choice === String(props[name]));
  };

  const elevation = valueOf("elevation");
  if (elevation) attributes["data-elevation"] = OLDER_ELEVATIONS[elevation] ?? elevation;
  if (valueOf("reading")) attributes["data-reading"] = valueOf("reading");
  const title = valueOf("prominence") && firstOwn(root, (element) => headingLevel(element) > 0);
  if (title) title.attributes["data-prominence"] = valueOf("prominence");
  const opening = valueOf("dropcap") &&
    firstOwn(
      root,
      ({ name, attributes, children }) => name === "p" && !attributes["data-name"] && !isElement(children[0], "img"),
    );
  if (opening) opening.attributes["data-initial"] = true;

  const reveal = valueOf("reveal") ?? (valueOf("stagger") && "fade");
  if (!reveal || reveal === "none") return;
  const items = valueOf("stagger") ? itemsOf(root) : [];
  if (!items.length) attributes["data-entrance"] = reveal;
  items.forEach(({ attributes }, index) => {
    attributes["data-entrance"] = reveal;
    attributes.style = [attributes.style, `--entrance-order:${index}`].filter(Boolean).join(";");
  });
}
