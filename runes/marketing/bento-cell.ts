import { defineRune, h, type Rune, styleOf } from "@refrakt/transform";
import { splitLayout, splitPart, tile, tilePart } from "../kit/mod.ts";
import { cellCss } from "./bento.css.ts";

export const CELL = "bento-cell";

const TEXT_HEIGHTS = { sm: "3rem", md: "5rem", lg: "7rem", xl: "9rem" };

type CellDefaults = Pick<typeof splitLayout.attributes, "media-position" | "media-ratio"> & {
  "content-height": { extra: true; type: "string"; matches: readonly ["sm", "md", "lg", "xl"]; description: string };
};

/** The attributes of a cell that a grid can set for all its cells. */
export const CELL_DEFAULTS: CellDefaults = {
  "media-position": { ...splitLayout.attributes["media-position"], description: "Where a card's media goes." },
  "media-ratio": { ...splitLayout.attributes["media-ratio"], description: "The media's share of a card's width." },
  "content-height": {
    extra: true,
    type: "string",
    matches: ["sm", "md", "lg", "xl"],
    description: "The minimum height of a card's text, so that the cards' pictures line up.",
  },
};

export const bentoCell: Rune = defineRune({
  name: CELL,
  parent: "bento",
  description: "One card of a bento grid. As in card, --- lines set apart its media, body and footer.",
  attributes: {
    name: { type: "string", description: "Its title, if it does not start with a heading." },
    size: {
      type: "string",
      matches: ["small", "medium", "large", "full"],
      default: "medium",
      description: "One column, two columns, two columns and two rows, or a whole row.",
    },
    span: { type: "number", min: 1, max: 12, description: "How many columns it takes, in place of its size's." },
    cols: { extra: true, type: "number", min: 1, max: 12, description: "Another name for span." },
    rows: { extra: true, type: "number", min: 1, max: 12, description: "How many rows it takes." },
    href: { extra: true, type: "string", description: "Makes the whole card a link." },
    ...CELL_DEFAULTS,
  },
  transform({ body }, attributes, context) {
    const { name, size, span, cols, rows, "content-height": textHeight } = attributes;
    const isWide = size === "large" || size === "full";
    // In a ladder of sizes, # is only the widest. The page has a title of its own.
    if (body[0]?.attributes.level === 1 && (cols || size === "full")) body[0].attributes.level = 2;
    const style = styleOf({
      "--cell-span": Math.round(span ?? cols ?? { small: 1, medium: 2, large: 2, full: 12 }[size]),
      "--cell-rows": Math.round(rows ?? (size === "large" ? 2 : 0)) || undefined,
      "--cell-text": textHeight && TEXT_HEIGHTS[textHeight],
    });
    const placed = { ...attributes, "media-position": attributes["media-position"] ?? (isWide ? "start" : "top") };
    const root = tile(body, placed, context, name ? h("p", { ref: "title" }, name) : undefined);
    root.attributes.style = style;
    return root;
  },
  identity: { modifiers: { size: {} } },
  uses: [splitPart, tilePart],
  css: cellCss,
});
