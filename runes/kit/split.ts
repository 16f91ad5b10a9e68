import {
  type AttributePreset,
  type AttributeValues,
  type Child,
  type Content,
  type Element,
  h,
  type Part,
  registerAttributePreset,
  runeOf,
  styleOf,
} from "@refrakt/transform";
import { css } from "./split.css.ts";

/**
 * The type of the table below, written out since JSR infers none.
 * @internal
 */
type SplitTable = {
  layout: {
    type: "string";
    matches: readonly ["stacked", "split", "split-reverse"];
    default: "stacked";
    description: string;
  };
  ratio: { type: "string"; matches: RegExp; description: string };
  valign: { type: "string"; matches: readonly ["top", "center", "bottom", "stretch"]; description: string };
  "media-position": {
    extra: true;
    type: "string";
    matches: readonly ["top", "bottom", "start", "end", "cover"];
    description: string;
  };
  "media-ratio": {
    extra: true;
    type: "string";
    matches: readonly ["1/3", "2/5", "1/2", "3/5", "2/3"];
    description: string;
  };
  "content-place": { extra: true; type: "string"; matches: RegExp; description: string };
  height: { extra: true; type: "string"; matches: readonly ["sm", "md", "lg", "xl"]; description: string };
  aspect: { extra: true; type: "string"; matches: RegExp; description: string };
  gap: { type: "string"; matches: readonly ["none", "tight", "default", "loose"]; description: string };
  collapse: { type: "string"; matches: readonly ["sm", "md", "lg", "never"]; description: string };
};

/** The attributes of a rune that can set its media beside its content. */
export const splitLayout: AttributePreset<SplitTable> = registerAttributePreset({
  layout: {
    type: "string",
    matches: ["stacked", "split", "split-reverse"],
    default: "stacked",
    description:
      "stacked puts the picture below the text. split puts it beside the text, and split-reverse on the other side.",
  },
  ratio: {
    type: "string",
    matches: /^\d+(\.\d+)?[ :/]+\d+(\.\d+)?$/,
    description: 'The widths of the two columns, such as "2 1".',
  },
  valign: {
    type: "string",
    matches: ["top", "center", "bottom", "stretch"],
    description: "How the text and the picture line up when they are side by side.",
  },
  gap: {
    type: "string",
    matches: ["none", "tight", "default", "loose"],
    description: "The space between the columns.",
  },
  collapse: {
    type: "string",
    matches: ["sm", "md", "lg", "never"],
    description: "The width below which the columns stack.",
  },
  "media-position": {
    extra: true,
    type: "string",
    matches: ["top", "bottom", "start", "end", "cover"],
    description: "Another way to place the picture, which wins over layout. cover puts it behind the text.",
  },
  "media-ratio": {
    extra: true,
    type: "string",
    matches: ["1/3", "2/5", "1/2", "3/5", "2/3"],
    description: "How much of the width the picture takes. It wins over ratio.",
  },
  "content-place": {
    extra: true,
    type: "string",
    matches: /^(auto|(start|center|end)( (start|center|end))?)$/,
    description: 'Where the text sits on a cover, down and then across, such as "end start".',
  },
  height: { extra: true, type: "string", matches: ["sm", "md", "lg", "xl"], description: "The minimum height." },
  aspect: {
    extra: true,
    type: "string",
    matches: /^\d*\.?\d+( *[/:] *\d*\.?\d+)?$/,
    description: "The minimum height, as a ratio of width to height such as 16/9.",
  },
}, { name: "split layout", description: "Places the content and the media, which a --- line sets apart." });

/** The split layout's attributes, as a rune was given them. */
export type SplitValues = Partial<AttributeValues<SplitTable>>;

const HEIGHTS = { sm: "12rem", md: "18rem", lg: "24rem", xl: "32rem" };

/** The least height that `height` and `aspect` ask for, as CSS, for an element directly inside a size container. */
export function leastHeight({ height, aspect }: SplitValues): string | undefined {
  return height ? HEIGHTS[height] : aspect && `calc(100cqi / (${aspect.replace(":", "/")}))`;
}

/** The `layout` that a rune has, whether it was written as that or as `media-position`. */
export function layoutOf(attributes: SplitValues): NonNullable<SplitValues["layout"]> {
  const position = attributes["media-position"];
  if (!position) return attributes.layout ?? "stacked";
  return position === "start" ? "split-reverse" : position === "end" ? "split" : "stacked";
}

function columnShares(attributes: SplitValues): number[] | undefined {
  const [media, whole] = attributes["media-ratio"]?.split("/").map(Number) ?? [];
  if (!media) return attributes.ratio?.split(/[ :/]+/).map(Number);
  return layoutOf(attributes) === "split" ? [whole - media, media] : [media, whole - media];
}

/** Lays out a rune's content and media by the `splitLayout` attributes. `more` is content too long to go on a cover. */
export function split(content: Content, media: Child[], attributes: SplitValues, more?: Content): Element {
  const { valign, gap, collapse = "sm" } = attributes;
  const position = media.length ? attributes["media-position"] : undefined;
  const isCover = position === "cover";
  const [block, inline] = attributes["content-place"]?.replace("auto", "").split(" ") ?? [];
  const height = leastHeight(attributes);
  const grid = h(
    "div",
    {
      "data-split": media.length ? layoutOf(attributes) : "stacked",
      "data-media-position": position,
      "data-valign": valign,
      "data-gap": gap,
      "data-collapse": collapse,
      style: styleOf({
        "--split-columns": columnShares(attributes)?.map((share) => `minmax(0,${share}fr)`).join(" "),
        "--split-block": block,
        "--split-inline": inline,
        "min-height": height,
      }),
    },
    h("div", { ref: "content" }, content, !isCover && more),
    // Nobody could see the controls of a rune that lies behind the text.
    media.length > 0 && h("div", { ref: "media", inert: isCover && media.some(runeOf) }, media),
  );
  const made = h("div", { class: "rf-split" }, grid);
  return isCover && more ? h("div", {}, made, more) : made;
}

/** The styles of `split`. It answers to its own width, not the window's, so it also works in a column. */
export const splitPart: Part = {
  name: "split",
  get css() {
    return css();
  },
};
