import {
  type Child,
  defineRune,
  type Element,
  findAll,
  h,
  isElement,
  matchesNode,
  type Rune,
  type RuneContext,
  styleOf,
  walk,
} from "@refrakt/transform";
import { preamble, preamblePart, takePreamble } from "../kit/mod.ts";
import { css } from "./partner.css.ts";

const NAMES = ["North", "Ember", "Tidal", "Fern"];
const LOGOS = Object.fromEntries(NAMES.map((name, index) => [
  `partner-${name.toLowerCase()}.svg`,
  `<svg xmlns="http://www.w3.org/2000/svg" width="120" height="32" fill="hsl(${
    220 + index * 95
  } 60% 36%)"><rect x="4" y="4" width="24" height="24" rx="${
    index * 4
  }"/><text x="36" y="24" font-family="sans-serif" font-size="22" font-weight="700">${name}</text></svg>`,
]));

export const partner: Rune = defineRune({
  name: "partner",
  aliases: ["client"],
  description: "A wall of logos: partners, clients or sponsors.",
  category: "Business",
  attributes: {
    layout: {
      type: "string",
      matches: ["grid", "marquee"],
      default: "grid",
      description: "A grid, or one row that drifts past and can be paused.",
    },
    columns: {
      type: "number",
      min: 1,
      max: 12,
      default: 4,
      description: "How many logos fit in a row of the grid. A narrow screen gets fewer.",
    },
    grayscale: { type: "boolean", default: true, description: "Shows logos in grey until they are pointed at." },
  },
  contentModel: {
    type: "custom",
    description:
      "Write a title and an introduction, and then the logos as images, which may be links. Later headings divide them into groups.",
  },
  words: { pause: "Pause" },
  transform({ body }, { layout, columns }, context) {
    const start = body.findIndex((node) => matchesNode(node, "image|list"));
    if (start < 0) context.warn("partner has no logos.", { hint: "Add images, as in: ![Name](logo.svg)" });
    const tiers = body.slice(Math.max(start, 0)).filter(({ type }) => type === "heading");
    // The heading right above the first logos is a tier if later tiers have its level.
    const isTier = tiers.some(({ attributes }) => attributes.level === body[start - 1]?.attributes.level);
    const [header] = takePreamble(start < 0 ? body : body.slice(0, isTier ? start - 1 : start));
    const intro = preamble(header, context);

    const content: Child[] = [];
    const walls: Element[] = [];
    for (const node of body.slice(header.length)) {
      const logos = node.type === "list"
        ? node.children.map((item) => context.renderInside(item))
        : matchesNode(node, "image")
        ? context.renderInside(node).filter((child) => isElement(child)).map((child) => [child])
        : undefined;
      if (!logos) content.push(...context.render(node));
      else {
        if (!walls.length || content.at(-1) !== walls.at(-1)) {
          walls.push(h("ul", { ref: "logos" }));
          content.push(walls.at(-1)!);
        }
        walls.at(-1)!.children.push(...logos.map((logo) => logoItem(logo, context)));
      }
    }
    const drifts = layout === "marquee" && walls.length > 0;
    return h(
      "section",
      { style: styleOf({ "--partner-columns": Math.round(columns) }) },
      intro.element,
      content.map((child) => drifts && isElement(child) && walls.includes(child) ? marquee(child) : child),
      drifts && h("label", { ref: "pause" }, h("input", { type: "checkbox" }), context.words.pause),
    );
  },
  identity: { modifiers: { layout: {}, grayscale: {} } },
  uses: [preamblePart],
  css,
  authoringHints:
    "Give each logo the partner's name as its alt text. Use logos for a light page: the dark scheme inverts them.",
  examples: [{
    source: `{% partner %}
## Supported by

${NAMES.map((name) => `[![${name}](partner-${name.toLowerCase()}.svg)](https://example.com)`).join("\n")}
{% /partner %}`,
    files: LOGOS,
  }, {
    title: "In a row that drifts past",
    source: `{% partner layout="marquee" %}
${NAMES.map((name) => `![${name}](partner-${name.toLowerCase()}.svg)`).join("\n")}
{% /partner %}`,
    files: LOGOS,
  }],
});

function logoItem(logo: Child[], { warn }: RuneContext): Element {
  for (const image of findAll(logo, ({ name, attributes }) => name === "img" && !attributes.alt)) {
    warn(`The logo ${image.attributes.src} has no name.`, { at: image, hint: "Write it as ![Name](logo.svg)." });
  }
  return h("li", { ref: "logo" }, logo);
}

/** A second copy follows the first so that the row never ends. Only the eye and the pointer meet it. */
function marquee(wall: Element): Element {
  const copy = structuredClone(wall);
  copy.attributes["aria-hidden"] = "true";
  walk(copy, ({ name, attributes }) => {
    delete attributes.id;
    if (name === "a") attributes.tabindex = -1;
  });
  return h("div", { ref: "marquee", style: styleOf({ "--partner-count": wall.children.length }) }, wall, copy);
}
