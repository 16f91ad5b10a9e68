import { type Content, type Element, h, type Rune } from "@refrakt/transform";
import { dependenciesOf } from "../../model/dependencies.ts";
import { isSettled } from "../../model/item.ts";
import { stageOf } from "../../model/stages.ts";
import type { Entry } from "../../runes/entries.ts";
import { emptyNote, groupTitle, idLabel, statusBadge } from "../../runes/pieces.ts";
import { clusters, type Edge, layOut, withoutShortcuts } from "./layers.ts";
import { defineView } from "./view.ts";

/** In pixels. An arrow that skips a column runs in the gap below a row. */
const NODE = { width: 208, height: 56, across: 256, down: 72 };

export const graph: Rune = defineView({
  name: "plan-graph",
  description: "Which items wait for which.",
  draw({ entries, find }) {
    const edges = entries.flatMap((entry) =>
      dependenciesOf(entry, find).flatMap((id) => find(id)).map((needed): Edge<Entry> => [needed, entry])
    );
    const part = (title: string, own: Edge<Entry>[]): Content =>
      own.length > 0 && [
        groupTitle(title, new Set(own.map(([, to]) => to)).size, "h2"),
        clusters(own).sort((a, b) => b.length - a.length).map(drawing),
      ];
    if (!edges.length) return emptyNote("No item lists another under Dependencies.");
    return [
      part("Open", edges.filter(([, to]) => !isSettled(to))),
      part("Finished", edges.filter(([, to]) => isSettled(to))),
    ];
  },
  css: /* css */ `
.rf-plan-graph .rf-plan-group { margin-block-start: var(--rf-spacing-xl); font-size: var(--rf-font-size-lg); }
.rf-plan-graph__cluster {
  display: inline-block;
  max-inline-size: 100%;
  margin-block-end: 0.5rem;
  margin-inline-end: 0.75rem;
  padding: var(--rf-spacing-md);
  overflow-x: auto;
  border-radius: var(--rf-radius-md);
  background: var(--rf-color-surface);
  vertical-align: top;
}
.rf-plan-graph__canvas { position: relative; }
.rf-plan-graph__edges { position: absolute; max-width: none; overflow: visible; fill: none; stroke: var(--rf-color-border-strong); stroke-width: 1.25; }
.rf-plan-graph__edges [data-holds] { stroke: var(--rf-color-danger); stroke-width: 1.75; }
.rf-plan-graph__node {
  position: absolute;
  display: grid;
  grid-template-columns: minmax(0, 1fr) auto;
  align-content: center;
  align-items: center;
  gap: 0.125rem;
  inline-size: ${NODE.width}px;
  block-size: ${NODE.height}px;
  padding-inline: 0.625rem;
  border: 1px solid var(--rf-color-border);
  border-inline-start: 3px solid var(--plan-fill);
  border-radius: var(--rf-radius-sm);
  background: var(--rf-color-surface-raised);
  color: var(--rf-color-heading);
  text-decoration: none;
}
.rf-plan-graph__node:hover { border-color: var(--rf-color-primary); }
.rf-plan-graph__title { grid-column: 1 / -1; overflow: hidden; font-size: var(--rf-font-size-xs); line-height: 1.4; text-overflow: ellipsis; white-space: nowrap; }
`,
});

interface Point {
  x: number;
  y: number;
}

function drawing(edges: Edge<Entry>[]): Element {
  const corners = new Map(
    [...layOut(edges)].map(([entry, { column, row }]) => [entry, { x: column * NODE.across, y: row * NODE.down }]),
  );
  const width = Math.max(...corners.values().map(({ x }) => x)) + NODE.width;
  const height = Math.max(...corners.values().map(({ y }) => y)) + NODE.height;
  const arrows = withoutShortcuts(edges).map(([from, to]) =>
    h("path", { d: arrow(corners.get(from)!, corners.get(to)!), "data-holds": !isSettled(from) && !isSettled(to) })
  );
  const nodes = [...corners].map(([entry, { x, y }]) => {
    const { id, title, status, href } = entry;
    const needs = edges.filter(([, to]) => to === entry).map(([from]) => from.id);
    return h(
      "a",
      { ref: "node", href, title, "data-stage": stageOf(status), style: `left:${x}px;top:${y}px` },
      [idLabel(id), " ", statusBadge(status), " ", h("span", { ref: "title" }, title)],
      needs.length > 0 && h("span", { class: "rf-sr-only" }, ` depends on ${needs.join(", ")}`),
    );
  });
  const lines = h("svg", { ref: "edges", width, height, "aria-hidden": "true" }, arrows);
  return h(
    "div",
    { ref: "cluster", dir: "ltr" },
    h("div", { ref: "canvas", style: `width:${width}px;height:${height}px` }, lines, nodes),
  );
}

function arrow(from: Point, to: Point): string {
  const gap = NODE.across - NODE.width;
  const start = { x: from.x + NODE.width, y: from.y + NODE.height / 2 };
  const end = { x: to.x, y: to.y + NODE.height / 2 };
  const curve = (a: Point, b: Point): string => `C${(a.x + b.x) / 2} ${a.y} ${(a.x + b.x) / 2} ${b.y} ${b.x} ${b.y}`;
  const head = "m-5 -4l5 4l-5 4";
  if (end.x - start.x === gap) return `M${start.x} ${start.y}${curve(start, end)}${head}`;
  const lane = from.y + (NODE.height + NODE.down) / 2;
  // In a loop, one arrow has to run backwards.
  if (end.x < start.x) return `M${start.x} ${start.y}h8V${lane}H${end.x - 12}V${end.y}H${end.x}${head}`;
  const enter = { x: start.x + gap, y: lane };
  const leave = { x: end.x - gap, y: lane };
  return `M${start.x} ${start.y}${curve(start, enter)}H${leave.x}${curve(leave, end)}${head}`;
}
