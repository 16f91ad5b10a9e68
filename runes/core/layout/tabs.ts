import { type Child, createComponentRenderable, defineRune, h, isElement, type Rune, runeOf } from "@refrakt/transform";
import { preamble, preamblePart, tabSet, tabSetPart } from "../../kit/mod.ts";

export const tabs: Rune = defineRune({
  name: "tabs",
  description: "Tabs that show one panel at a time. Each heading starts a tab.",
  category: "Layout",
  contentModel: {
    type: "sections",
    fields: [{ name: "header", match: "heading|paragraph", optional: true, greedy: true }],
    emitTag: "tab",
    emitAttributes: { name: "$heading" },
  },
  transform({ header, sections }, _attributes, context) {
    if (!sections.length) context.warn("tabs has no tabs.", { hint: "Start each one with a heading." });
    const intro = preamble(header, context).element;
    const panels = context.render(sections.map(({ node }) => node)).filter((child) => isElement(child));
    const entries = panels.map((panel) => {
      const { image } = (panel.props ?? {}) as { image?: string };
      const [title] = panel.children;
      const name = runeOf(panel) === "tab" && isElement(title) ? title.children.flatMap(forButton) : "…";
      return { panel, label: [image && h("img", { ref: "image", src: image, alt: "" }), h("span", {}, name)] };
    });
    return h("section", {}, intro, tabSet(entries, context));
  },
  uses: [preamblePart, tabSetPart],
  css: /* css */ `.rf-tabs__tab img { width: 1.125rem; height: 1.125rem; object-fit: contain; }`,
  authoringHints: "Use it for alternatives, of which a reader needs one. For code alone, use codegroup.",
  examples: [{
    source: `{% tabs %}
## macOS

Install it with Homebrew, then open a new terminal.

## Windows

Run the installer, and let it add the folder to your path.

## Linux

Unpack the archive into \`/usr/local\`.
{% /tabs %}`,
  }],
});

export const tab: Rune = defineRune({
  name: "tab",
  parent: "tabs",
  description: "One panel of tabs.",
  attributes: {
    name: { type: "string", required: true, description: "The tab's label." },
    image: { type: "string", description: "A small picture beside the label." },
  },
  transform({ body }, { name }, { node, render }) {
    const [label] = node.slots.heading ? render(node.slots.heading) : [h("p", {}, name)];
    if (isElement(label)) label.attributes.class = "rf-tab-set__label";
    return createComponentRenderable({ children: [label, render(body)] });
  },
  css: /* css */ `.rf-tab { min-width: 0; }`,
});

/** A copy of part of a heading with its formatting and icons, but nothing that a button may not hold. */
function forButton(child: Child): Child[] {
  if (!isElement(child)) return [child];
  const children = child.children.flatMap(forButton);
  if (!child.icon && !/^(code|em|strong|s|kbd|img)$/.test(child.name)) return children;
  return [{ ...child, attributes: { ...child.attributes, id: undefined }, children }];
}
