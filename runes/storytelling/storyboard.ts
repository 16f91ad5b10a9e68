import {
  createComponentRenderable,
  defineRune,
  h,
  inlineNodes,
  type Node,
  type Rune,
  tagNode,
} from "@refrakt/transform";
import { blockOf, exampleVariants, preamble, preamblePart, runsOf, samplePicture } from "../kit/mod.ts";
import { css, panelCss } from "./storyboard.css.ts";

export const storyboard: Rune = defineRune({
  name: "storyboard",
  aliases: ["comic"],
  description: "Pictures in sequence, each with the text below it as its caption.",
  category: "Storytelling",
  attributes: {
    columns: {
      type: "number",
      min: 1,
      max: 12,
      default: 3,
      description: "How many panels fit in a row. A narrow screen gets fewer.",
    },
    variant: {
      type: "string",
      matches: ["comic", "clean", "polaroid"],
      default: "clean",
      description: "How panels are framed.",
    },
  },
  contentModel: {
    type: "custom",
    description:
      "Each picture starts a panel, and what follows it is the caption. A --- line starts one with no picture.",
    processChildren: (nodes: Node[]) => nodes.flatMap(setPicturesApart),
  },
  transform({ body }, { columns }, context) {
    const { before, runs } = runsOf(body, (node) => isPicture(node) || node.type === "hr" || node.tag === PANEL);
    if (!runs.length) context.warn("storyboard has no panels.", { hint: "Start each one with a picture." });
    const panels = runs.flatMap(({ start, body }) => {
      const own = start.type === "hr" || start.tag ? body : [start, ...body];
      return [...start.tag === PANEL ? [start] : [], ...own.length ? [tagNode(PANEL, {}, own, start)] : []];
    });
    return createComponentRenderable({
      properties: { columns: Math.round(columns) },
      children: [preamble(before, context).element, h("div", { ref: "panels" }, context.render(panels))],
    });
  },
  identity: { modifiers: { variant: {}, columns: { noBemClass: true } }, styles: { columns: "--sb-columns" } },
  uses: [preamblePart],
  css,
  examples: [
    {
      source: `{% storyboard variant="comic" %}
![Hills at dawn](./storyboard-1.svg)

She leaves before the town wakes.

![Hills at noon](./storyboard-2.svg)

By noon the road has run out.

![Hills at dusk](./storyboard-3.svg)

Then, far off: **a light.**
{% /storyboard %}`,
      files: Object.fromEntries([20, 150, 260].map((hue, at) => [`storyboard-${at + 1}.svg`, samplePicture(hue)])),
    },
    ...exampleVariants("variant", { clean: "Without frames", polaroid: "As photographs" }, {
      source: `{% storyboard columns=2 %}
![Hills in spring](./storyboard-spring.svg)

The first day out.

![Hills in winter](./storyboard-winter.svg)

The way home.
{% /storyboard %}`,
      files: { "storyboard-spring.svg": samplePicture(100), "storyboard-winter.svg": samplePicture(210) },
    }),
  ],
});

const PANEL = "storyboard-panel";

export const storyboardPanel: Rune = defineRune({
  name: PANEL,
  parent: "storyboard",
  description: "One panel of a storyboard: a picture and its caption.",
  contentModel: {
    type: "custom",
    description: "Write a picture, and then its caption.",
    processChildren: (nodes: Node[]) => nodes.flatMap(setPicturesApart),
  },
  transform({ body }, _attributes, { render }) {
    const picture = body.find(isPicture);
    const caption = render(body.filter((node) => node !== picture));
    return h(
      "figure",
      {},
      picture && h("div", { ref: "image" }, render(picture)),
      caption.length > 0 && h("figcaption", { ref: "caption" }, caption),
    );
  },
  css: panelCss,
});

function isPicture(node: Node): boolean {
  return (node.type === "link" ? node.children[0] : node)?.type === "image";
}

/** Lifts pictures out of their paragraphs, since people often write a caption on the very next line. */
function setPicturesApart(node: Node): Node[] {
  if (node.type === "list" && node.children.every((item) => inlineNodes(item).some(isPicture))) {
    return node.children.flatMap(({ children }) => children.flatMap(setPicturesApart));
  }
  if (!["paragraph", "inline"].includes(node.type) || !inlineNodes(node).some(isPicture)) return [node];
  const isBlank = (each: Node): boolean =>
    each.type.endsWith("break") || (each.type === "text" && !String(each.attributes.content).trim());
  const text = (inline: Node[]): Node[] =>
    inline.every(isBlank) ? [] : [blockOf("paragraph", inline.slice(inline.findIndex((each) => !isBlank(each))), node)];
  const { before, runs } = runsOf(inlineNodes(node), isPicture);
  return [...text(before), ...runs.flatMap(({ start, body }) => [start, ...text(body)])];
}
