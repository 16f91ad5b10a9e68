import {
  createComponentRenderable,
  defineRune,
  h,
  isElement,
  type Node,
  plainText,
  type Rune,
  type Section,
  tagNode,
} from "@refrakt/transform";
import { preamble, preamblePart, split, splitLayout, splitPart, takePreamble, textThenMedia } from "../kit/mod.ts";
import { OLDER_SPLIT, settleSplit } from "./older-split.ts";
import { OPENING } from "./section.ts";
import { css } from "./steps.css.ts";

export const steps: Rune = defineRune({
  name: "steps",
  description: "Numbered steps, from headings or from a list.",
  category: "Marketing",
  contentModel: {
    type: "sections",
    fields: [{
      ...OPENING,
      description:
        "A title and an introduction. If you write no headings for the steps, each item of a list here is a step.",
    }],
    emitTag: "step",
  },
  outline: true,
  transform({ opening, sections }, _attributes, context) {
    const [only] = sections;
    const isHeadedList = sections.length === 1 && only.heading && isListAlone(only);
    const [header, others] = takePreamble(isHeadedList ? [...opening, only.heading!, ...only.body] : opening);
    const stepTags = isHeadedList ? [] : sections.map(({ node }) => node);
    const list = (nodes: (Node | undefined)[], start?: number) =>
      h("ol", { ref: "list", start }, context.render(nodes));
    if (!stepTags.length && !others.some(({ type }) => type === "list")) {
      context.warn("steps has no steps.", { hint: "Write a numbered list, or a heading for each step." });
    }
    return h(
      "section",
      {},
      preamble(header, context).element,
      others.map((node) =>
        node.type === "list" && !stepTags.length
          ? list(node.children.map(stepOfItem), node.attributes.start)
          : context.render(node)
      ),
      stepTags.length > 0 && list(stepTags),
    );
  },
  uses: [preamblePart],
  css,
  authoringHints: "Use headings when steps are long enough to link to, and a numbered list when they are short.",
  examples: [{
    source: `{% steps %}
## Make a notebook

Give it the name of the trip.

## Add the first note

\`\`\`shell
notes add "Left the trailhead at dawn"
\`\`\`

## Share it

Anyone with the link can read along.
{% /steps %}`,
  }, {
    title: "From a list",
    source: `{% steps %}
1. Rinse the rice

   Change the water until it runs clear.

2. Simmer it, covered, for twelve minutes.
3. Let it stand for ten more.
{% /steps %}`,
  }],
});

/** A lone heading over a numbered list is a headline, not a first step. */
function isListAlone({ body }: Section): boolean {
  return body.some(({ type, attributes }) => type === "list" && attributes.ordered);
}

/** A short first line that is not a sentence is the step's title. */
function stepOfItem(item: Node): Node {
  const [first, ...others] = item.children;
  const hasTitle = others.length > 0 && /^(paragraph|inline)$/.test(first.type) &&
    /^.{0,59}[^.:!?。：]$/u.test(plainText(first));
  const node = tagNode("step", {}, hasTitle ? others : item.children, item);
  if (hasTitle) node.slots.heading = first;
  return node;
}

export const step: Rune = defineRune({
  name: "step",
  parent: "steps",
  description: "One step. What follows a --- line is its picture.",
  base: splitLayout,
  attributes: OLDER_SPLIT,
  contentModel: {
    type: "delimited",
    // A step's code or picture often comes before its words, so only media-position makes that the media.
    order: (zones: Node[][], attributes: Record<string, unknown>) =>
      attributes["media-position"] ? textThenMedia(zones, attributes) : zones,
    zones: [
      { name: "main", fields: [{ name: "body", match: "any", optional: true, greedy: true }] },
      { name: "side", fields: [{ name: "body", match: "any", optional: true, greedy: true }] },
    ],
  },
  outline: true,
  transform({ main, side }, attributes, { node, render, parent }) {
    const heading = node.slots.heading ?? (main.body[0]?.type === "heading" ? main.body.shift() : undefined);
    const title = heading?.type === "inline" ? h("p", {}, render(heading)) : render(heading)[0];
    const content = [title, render(main.body)];
    return createComponentRenderable({
      tag: parent === "steps" ? "li" : "div",
      refs: { title: isElement(title) ? title : undefined },
      children: side.body.length ? split(content, render(side.body), settleSplit(attributes)) : content,
    });
  },
  uses: [splitPart],
});
