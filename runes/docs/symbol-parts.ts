// What a symbol, and each of its members, is made of: a signature, parameters and annotations.
import { type Child, type Element, h, isElement, type Node, type RuneContext, textOf } from "@refrakt/transform";
import { SEPARATOR } from "../kit/mod.ts";

const ANNOTATIONS = {
  returns: /^(returns?( value)?|yields)\b:?/i,
  throws: /^(throws?|raises)\b:?/i,
  deprecated: /^deprecat(ed|ion)\b:?/i,
};

/** Renders one construct's description. The parts have `data-symbol`, as they may be in any of the three runes. */
export function renderParts(nodes: Node[], { render }: Pick<RuneContext, "render">): Child[] {
  const signature = nodes.find(({ type }) => ["fence", "heading"].includes(type));
  return nodes.flatMap((node) => {
    const made = render(node);
    const [element] = made;
    if (!isElement(element)) return made;
    if (node === signature && node.type === "fence") name(element, "signature");
    else if (element.name === "ul") markParameters(element);
    else if (element.name === "blockquote") return annotation(element);
    return made;
  });
}

function name(element: Element, part: string): Element {
  Object.assign(element.attributes, { "data-name": part, "data-symbol": part });
  return element;
}

/** The children that hold an item's first line. */
function lineOf(item: Element): Element {
  return isElement(item.children[0], "p") ? item.children[0] : item;
}

const isBlank = (child: Child): boolean => typeof child === "string" && !child.trim();

/** Sets out `**name** \`type\` *(optional)* — description`. A list that is not written so stays a list. */
function markParameters(list: Element): void {
  const items = list.children.filter((child) => isElement(child));
  if (!items.every((item) => isElement(lineOf(item).children.find((child) => !isBlank(child)), "strong"))) return;
  name(list, "parameters");
  for (const item of items) {
    const line = lineOf(item);
    const words = line.children;
    const head: Child[] = [];
    const take = (tag: string, part: string): void => {
      const at = words.findIndex((child) => !isBlank(child));
      const found = words[at];
      // A type may be a link to its own page.
      const isType = tag === "code" && isElement(found, "a") && isElement(found.children[0], "code");
      if (!isType && !isElement(found, tag)) return;
      head.push(name(found as Element, part), " ");
      words.splice(0, at + 1);
    };
    take("strong", "name");
    take("code", "type");
    take("em", "flag");
    if (typeof words[0] === "string") words[0] = words[0].replace(SEPARATOR, "");
    for (const child of item.children) if (isElement(child, "ul")) markParameters(child);
    item.children = [name(h("div", {}, head), "parameter"), ...item.children];
  }
}

/** A quote that starts with "Returns", "Throws" or "Deprecated" is that annotation. Any other is a note. */
function annotation(quote: Element): Element {
  const [first] = quote.children;
  const words = isElement(first, "p") ? first.children.filter((child) => child !== "") : [];
  const lead = typeof words[0] === "string" || isElement(words[0], "strong") ? textOf(words[0]) : "";
  for (const [kind, pattern] of Object.entries(ANNOTATIONS)) {
    const label = pattern.exec(lead)?.[0];
    if (!label) continue;
    (first as Element).children = [lead.slice(label.length), ...words.slice(1)].map((child) =>
      typeof child === "string" ? child.replace(/(?<=\s)--(?=\s)/, "—") : child
    );
    const title = h("div", { "data-symbol": "label", "data-autolink": "false" }, label.replace(/:$/, ""));
    return h(
      "div",
      { ...quote.attributes, ref: kind, "data-symbol": "annotation" },
      title,
      " ",
      h("div", {}, quote.children),
    );
  }
  return name(quote, "note");
}
