import { defineRune, h, type Rune, type RuneContext, styleOf } from "@refrakt/transform";
import { exampleVariants } from "../../kit/mod.ts";
import { ASPECT, aspectRatio } from "../common/aspect.ts";
import { GAPS } from "../common/gaps.ts";
import { css } from "./grid.css.ts";

const MOST_TRACKS = 24;

export const grid: Rune = defineRune({
  name: "grid",
  aliases: ["columns"],
  description: "Columns and rows, with a cell for each part between --- lines.",
  category: "Layout",
  attributes: {
    mode: {
      type: "string",
      matches: ["columns", "auto", "masonry"],
      default: "columns",
      description:
        "columns has a fixed number of columns, auto has as many as fit, and masonry packs cells of any height without gaps.",
    },
    columns: {
      type: "number",
      min: 1,
      max: MOST_TRACKS,
      description: "The number of columns. By default each cell gets its own.",
    },
    rows: { type: "number", min: 1, max: MOST_TRACKS, description: "The number of rows." },
    flow: {
      type: "string",
      matches: ["row", "column", "dense", "row dense", "column dense"],
      description: "The order in which cells fill the grid.",
    },
    spans: {
      type: "list",
      description: 'How many columns each cell takes, such as "2 1". The pattern repeats, and 2:3 also takes 3 rows.',
    },
    layout: { type: "list", description: "Another name for spans." },
    ratio: { type: "string", description: 'The widths of the columns, such as "2 1" or "12rem 1fr".' },
    min: { type: "string", description: "The minimum width of a column in auto mode. The default is 250px." },
    gap: { type: "string", matches: GAPS, description: "The space between cells." },
    valign: {
      type: "string",
      matches: ["top", "center", "bottom", "stretch", "baseline"],
      description: "How the cells of a row line up.",
    },
    aspect: { type: "string", matches: ASPECT, description: "The shape of every cell, such as 16/9. It crops images." },
    collapse: {
      type: "string",
      matches: ["sm", "md", "lg", "never"],
      default: "sm",
      description: "How narrow the grid gets before its cells stack.",
    },
    stack: { type: "string", matches: ["natural", "reverse"], description: "The order of the cells once they stack." },
  },
  contentModel: { type: "delimited" },
  outline: true,
  transform({ zones }, attributes, context) {
    const { mode, rows, flow, ratio, min, aspect } = attributes;
    const spans = readSpans(attributes.spans ?? attributes.layout ?? [], context);
    const tracks = tracksOf(ratio, context);
    const spanned = spans.reduce((sum, { columns }) => sum + columns, 0);
    const unaided = mode === "masonry" ? 3 : Math.ceil(zones.length / (rows ?? 1));
    const count = Math.round(attributes.columns ?? (spanned || unaided || 1));

    const cells = zones.map((nodes, index) => {
      const span = spans[index % spans.length];
      const style = span && styleOf({ "--span": Math.min(span.columns, count), "--span-rows": span.rows });
      return h("div", { ref: "cell", style }, context.render(nodes));
    });
    const style = styleOf({
      "--grid-columns": count,
      "--grid-ratio": tracks,
      "--grid-rows": rows && `repeat(${Math.round(rows)},auto)`,
      "--grid-flow": flow,
      "--grid-min": context.css(min?.replace(/^[\d.]+$/, "$&px")),
      "--grid-aspect": aspectRatio(aspect),
    });
    return h("div", {}, h("div", { ref: "cells", style }, cells));
  },
  identity: {
    modifiers: {
      mode: {},
      collapse: { noBemClass: true },
      stack: { noBemClass: true },
      gap: { noBemClass: true },
      valign: { noBemClass: true },
      aspect: { noBemClass: true },
    },
  },
  css,

  examples: [
    {
      source: `{% grid %}
**Write** in Markdown, with any editor you like.

---

**Build** with one command, on any machine.

---

**Publish** to any host that serves files.
{% /grid %}`,
    },
    {
      title: "Uneven columns",
      source: `{% grid spans="2 1" valign="center" %}
The north ridge is the longer way up, but it stays out of the wind until the last hour, and there is water at the hut.

---

{% hint type="warning" %}
Closed in winter.
{% /hint %}
{% /grid %}`,
    },
    ...exampleVariants("mode", { auto: "As many columns as fit", masonry: "Cells packed without gaps" }, {
      source: `{% grid %}
Boots, broken in well before the day, and two pairs of socks.

---

A map.

---

A flask of tea.

---

A coat for the summit.
{% /grid %}`,
    }),
  ],
});

function readSpans(written: string[], { warn }: Pick<RuneContext, "warn">): { columns: number; rows?: string }[] {
  const words = written.join(" ").split(/\s+/).filter(Boolean);
  const faulty = words.find((word) => !/^[1-9]\d?(:[1-9]\d?)?$/.test(word));
  if (faulty === undefined) {
    return words.map((word) => word.split(":")).map(([columns, rows]) => ({ columns: Number(columns), rows }));
  }
  warn(`"${faulty}" is not a span, so the cells are of one size.`, {
    id: "attribute-value",
    hint: 'Write a whole number for each cell, as in spans="2 1".',
  });
  return [];
}

/** Bare numbers are shares of the width. Anything else is the author's own CSS. */
function tracksOf(ratio: string | undefined, { css }: Pick<RuneContext, "css">): string | undefined {
  const shares = ratio?.trim().split(/[ :/]+/);
  if (!shares?.every((share) => /^\d*\.?\d+(fr)?$/.test(share))) return css(ratio);
  return shares.map((share) => `minmax(0,${parseFloat(share)}fr)`).join(" ");
}
