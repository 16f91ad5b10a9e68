import {
  type Element,
  findAll,
  h,
  isElement,
  matchesNode,
  type Node,
  type Part,
  plainText,
  type RuneContext,
} from "@refrakt/transform";

/** The header that many runes start with. */
export interface Preamble {
  /** Absent when there is nothing to show. */
  element?: Element;
  /** The text of its headline. This and the next two are for Schema.org data. */
  title?: string;
  /** The text of its blurb. */
  description?: string;
  /** The address of its picture. */
  image?: string;
}

/** Splits off the header at the start of a body: an eyebrow, one heading, and the paragraphs after it. */
export function takePreamble(nodes: Node[]): [header: Node[], others: Node[]] {
  let end = 0;
  while (nodes[end]?.type === "paragraph") end++;
  if (nodes[end]?.type === "heading" && end <= 2) {
    // A lesser heading right above a greater one is an eyebrow.
    if (nodes[end + 1]?.type === "heading" && nodes[end + 1].attributes.level < nodes[end].attributes.level) end++;
    do end++; while (nodes[end]?.type === "paragraph");
  }
  return [nodes.slice(0, end), nodes.slice(end)];
}

/** Renders a header. What is above its last heading is the eyebrow, and what is below is the blurb. */
export function preamble(
  nodes: readonly (Node | undefined)[],
  { render, renderInside }: Pick<RuneContext, "render" | "renderInside">,
): Preamble {
  const present = nodes.filter((node) => node !== undefined);
  if (!present.length) return {};
  const at = present.findLastIndex(({ type }) => type === "heading");
  const roleOf = (node: Node, index: number): string =>
    matchesNode(node, "image") ? "image" : index === at ? "headline" : index < at ? "eyebrow" : "blurb";
  const parts = present.flatMap((node, index) => {
    const role = roleOf(node, index);
    const made = role === "eyebrow" && node.type === "heading" ? [h("p", {}, renderInside(node))] : render(node);
    for (const child of made) if (isElement(child)) child.attributes["data-name"] = role;
    return made;
  });
  const element = h("div", { ref: "preamble", class: "rf-preamble" }, parts);
  return {
    element,
    title: plainText(present[at]) || undefined,
    description: plainText(present.filter((node, index) => roleOf(node, index) === "blurb")) || undefined,
    image: findAll(element, ({ name }) => name === "img")[0]?.attributes.src as string | undefined,
  };
}

/** The styles of `preamble`. */
export const preamblePart: Part = {
  name: "preamble",
  css: /* css */ `
.rf-preamble { margin-block-end: var(--rf-spacing-lg); }
.rf-preamble:last-child { margin-block-end: 0; }
.rf-preamble > * { margin-block: 0; }
.rf-preamble > * + * { margin-block-start: var(--rf-spacing-sm); }
.rf-preamble > [data-name="eyebrow"] {
  color: var(--rf-color-primary);
  font-size: var(--rf-font-size-sm);
  font-weight: 600;
}
.rf-preamble > [data-name="headline"] { font-size: var(--rf-font-size-2xl); }
.rf-preamble > [data-name="blurb"] { color: var(--rf-color-muted); text-wrap: pretty; }
.rf-preamble > [data-name="image"] img { border-radius: var(--rf-radius-md); }
`,
};
