import { createComponentRenderable, defineRune, h, type Node, type Rune, styleOf, tagNode } from "@refrakt/transform";
import { preamble, preamblePart, splitLayout, takePreamble } from "../kit/mod.ts";
import { CELL, CELL_DEFAULTS } from "./bento-cell.ts";
import { footprintOf, LADDER, leavesGap, sizeAtLevel } from "./bento-sizes.ts";
import { css } from "./bento.css.ts";
import { runsOf } from "./runs.ts";

const ROW_HEIGHTS = { sm: "8rem", md: "12rem", lg: "16rem", xl: "20rem" };

export const bento: Rune = defineRune({
  name: "bento",
  description: "A grid of cards, each sized by the level of its heading.",
  category: "Marketing",
  attributes: {
    columns: {
      type: "number",
      min: 1,
      max: 12,
      description: "The number of columns. The default is 4 with tiered sizing, and otherwise 6.",
    },
    gap: { type: "string", description: "The space between cards, as a CSS length." },
    sizing: {
      type: "string",
      matches: ["tiered", "span", "proportional"],
      default: "tiered",
      description:
        "tiered: ## is large, ### medium and the rest small. span: # fills a row, and each level is a column less. proportional: # fills a row, ## two thirds, ### half and the rest a third.",
    },
    levels: {
      extra: true,
      type: "string",
      matches: LADDER,
      description: 'The columns, or columns and rows, of each heading level from #, such as "6,4x2,2".',
    },
    "row-height": {
      extra: true,
      type: "string",
      matches: ["sm", "md", "lg", "xl"],
      description: "The minimum height of a row.",
    },
    collapse: {
      extra: true,
      ...splitLayout.attributes.collapse,
      description: "The width below which the cards stack.",
    },
    ...CELL_DEFAULTS,
  },
  contentModel: {
    type: "custom",
    description: "Each heading starts a card. With tiered sizing, a # heading at the start is the headline instead.",
  },
  transform({ body }, attributes, context) {
    const { gap, levels, collapse, "row-height": rowHeight } = attributes;
    const written = context.node.attributes;
    const hasSpans = body.some((node) => node.tag === CELL && node.attributes.cols);
    const usual = attributes.sizing === "tiered" && !levels && !hasSpans ? 4 : 6;
    const columns = Math.round(attributes.columns ?? usual);
    const headings = body.filter(({ type }) => type === "heading");
    const firstCell = body.findIndex(({ tag }) => tag === CELL);
    const headsCellTags = firstCell > body.indexOf(headings.at(-1)!);
    const isHeadline = attributes.sizing === "tiered" && !levels && headings.length > 1 &&
      headings.findLastIndex(({ attributes }) => attributes.level === 1) === 0;
    const [header, others] = headsCellTags || isHeadline ? takePreamble(body) : [[], body];

    // refrakt.md has sized six columns both ways. The way that fills the rows is the one that the author meant.
    const sizing = !written.sizing && columns === 6 && leavesGap(others, columns) ? "proportional" : attributes.sizing;
    const nodes = intoCells(others, (level) => sizeAtLevel(level, sizing, columns, levels));
    const shared = Object.entries(written).filter(([name]) => name in CELL_DEFAULTS || name === "elevation");
    for (const cell of nodes.filter(({ tag }) => tag === CELL)) {
      const footprint = sizing === "proportional" && !cell.attributes.span &&
        footprintOf(cell.attributes.size, columns);
      cell.attributes = { ...Object.fromEntries(shared), ...footprint, ...cell.attributes };
    }

    // A row that only a taller cell reaches into would otherwise have no height.
    const hasRows = nodes.some(({ attributes }) => attributes.rows > 1);
    const style = styleOf({
      "--bento-columns": columns,
      "--bento-gap": context.css(gap),
      "--bento-row": rowHeight ? ROW_HEIGHTS[rowHeight] : hasRows ? ROW_HEIGHTS.sm : undefined,
    });
    const grid = { ref: "grid", style, "data-collapse": collapse };
    return createComponentRenderable({
      tag: "section",
      properties: { sizing, elevation: undefined },
      children: [
        preamble(header, context).element,
        runsOf(nodes, CELL).map(({ isChildren, nodes }) =>
          isChildren ? h("div", { ...grid }, context.render(nodes)) : context.render(nodes)
        ),
      ],
    });
  },
  identity: { modifiers: { sizing: {} }, defaultWidth: "wide" },
  uses: [preamblePart],
  css,
  authoringHints: "One large card, one medium and two small fill four columns exactly.",
  examples: [{
    source: `{% bento %}
## Every trip on one map

Routes, camps and notes share a single view, from a day's walk to a whole season.

### Shared notebooks

Invite the rest of the party, and write together.

#### Offline

No signal needed.

#### Export

Plain files, any time.
{% /bento %}`,
  }],
});

/** Turns each heading, and what follows it, into a cell. */
function intoCells(nodes: Node[], sizeOf: (level: number) => Record<string, unknown>): Node[] {
  const made: Node[] = [];
  let open: Node | undefined;
  for (const node of nodes) {
    if (node.type === "heading") made.push(open = tagNode(CELL, sizeOf(node.attributes.level), [node], node));
    else if (open && node.tag !== CELL) open.children.push(node);
    else {
      open = undefined;
      made.push(node);
    }
  }
  return made;
}
