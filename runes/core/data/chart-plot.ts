// Bars, lines and areas. Places are percentages, so the plot fills any width while its text keeps its size.
import { type Element, h, type RuneContext } from "@refrakt/transform";
import { axisTicks, type ChartData, type Series } from "./chart-data.ts";

/** A value's extent on the axis. */
interface Mark {
  row: number;
  from: number;
  to: number;
}

interface Scale {
  /** The middle of a row's band. */
  x(row: number): number;
  y(value: number): number;
  band: number;
}

/** What the author asked of the axes. */
interface Axes {
  "tick-count"?: number;
  "tick-step"?: number;
  "label-angle"?: string;
}

const MOST_STEPS = 50;

/** The number of colours in the style sheet. */
const COLOURS = 8;

const round = (value: number): number => Number(value.toFixed(2));
const percent = (value: number): string => `${round(value)}%`;

/** The attribute that gives a series or a slice its colour. */
export function colourOf(index: number): { "data-series": number } {
  return { "data-series": index % COLOURS + 1 };
}

/** Stacked, gains pile up from zero and losses down from it. */
function marksOf({ labels, series }: ChartData, stacked: boolean): Mark[][] {
  const piles = labels.map(() => ({ up: 0, down: 0 }));
  return series.map(({ values }) =>
    values.flatMap((value, row) => {
      if (value === undefined) return [];
      const side = value < 0 ? "down" : "up";
      const from = piles[row][side];
      if (stacked) piles[row][side] += value;
      return { row, from, to: from + value };
    })
  );
}

function bar({ row, from, to }: Mark, { x, y, band }: Scale, slot: number, slots: number): Element {
  const width = Math.min(band * 0.72 / slots, 12);
  return h("rect", {
    x: percent(x(row) + (slot - slots / 2 + 0.04) * width),
    y: percent(y(Math.max(from, to))),
    width: percent(width * 0.92),
    height: percent(Math.abs(y(from) - y(to))),
    rx: 2,
  });
}

/** A line, broken at each gap. Paths take no percentages, so it has a box of its own that stretches. */
function line(marks: Mark[], { x, y }: Scale, filled: boolean): Element {
  const runs: Mark[][] = [];
  marks.forEach((mark, at) => marks[at - 1]?.row === mark.row - 1 ? runs.at(-1)!.push(mark) : runs.push([mark]));
  const points = (run: Mark[], end: "from" | "to"): string =>
    run.map((mark) => `${round(x(mark.row))},${round(y(mark[end]))}`).join(" ");
  const shapes = runs.map((run) => [
    filled && h("polygon", { points: `${points(run, "to")} ${points(run.toReversed(), "from")}` }),
    h("polyline", { points: points(run, "to") }),
  ]);
  return h("svg", { viewBox: "0 0 100 100", preserveAspectRatio: "none" }, shapes);
}

/** About how wide text is, in `em`. Ideographs are square. */
function widthOf(text: string): number {
  return [...text].reduce((sum, character) => sum + (character > "\u2e80" ? 1 : 0.58), 0);
}

/** The labels under the plot, and the width of chart from which they need no slant. */
function rowLabels(labels: string[], scale: Scale, most: number): { group: Element; longest: number; level: string } {
  const every = Math.ceil(labels.length / most);
  const shown = labels.map((label, row) => ({ row, text: label.replace(/^(.{27}).{2,}/u, "$1…") }))
    .filter(({ row }) => row % every === 0);
  const longest = Math.max(...shown.map(({ text }) => widthOf(text)));
  const needed = (longest + 0.6) * shown.length * 0.75 + 3;
  const texts = shown.map(({ row, text }) => h("text", { x: percent(scale.x(row)), y: "100%", dy: "1.6em" }, text));
  const level = needed <= 16 ? "always" : needed <= 28 ? "sm" : needed <= 40 ? "md" : "never";
  return { group: h("g", { ref: "labels" }, texts), longest, level };
}

/** Draws a chart that has axes. */
export function drawPlot(
  data: ChartData,
  type: "bar" | "line" | "area",
  stacked: boolean,
  label: string,
  axes: Axes,
  { warn }: Pick<RuneContext, "warn">,
): Element {
  const { labels, series, format } = data;
  const marks = marksOf(data, stacked);
  const ends = marks.flat().map(({ to }) => to).sort((a, b) => a - b);
  const step = axes["tick-step"];
  const fits = step !== undefined && step > 0 &&
    (Math.max(ends.at(-1)!, 0) - Math.min(ends[0], 0)) / step <= MOST_STEPS;
  if (step !== undefined && !fits) {
    warn(`tick-step=${step} would give more than ${MOST_STEPS} steps, so it is ignored.`);
  }
  const ticks = axisTicks(ends[0], ends.at(-1)!, axes["tick-count"], fits ? step : undefined);
  const band = 100 / labels.length;
  const scale: Scale = {
    band,
    x: (row) => (row + 0.5) * band,
    y: (value) => 100 * (ticks.at(-1)! - value) / (ticks.at(-1)! - ticks[0]),
  };

  const grid = ticks.map((tick) => {
    const y = percent(scale.y(tick));
    return [
      h("line", { x2: "100%", y1: y, y2: y, "data-zero": tick === 0 }),
      h("text", { x: -8, y, dy: "0.35em" }, format(tick)),
    ];
  });
  const drawSeries = ({ name, texts }: Series, index: number): Element => {
    const shapes = marks[index].map((mark) => {
      const shape = type === "bar"
        ? bar(mark, scale, stacked ? 0 : index, stacked ? 1 : series.length)
        : h("circle", { cx: percent(scale.x(mark.row)), cy: percent(scale.y(mark.to)), r: band < 3 ? 2 : 4 });
      shape.children.push(h("title", {}, `${labels[mark.row]}, ${name}: ${texts[mark.row]}`));
      return shape;
    });
    const joined = type !== "bar" && line(marks[index], scale, type === "area");
    return h("g", { ref: "series", ...colourOf(index) }, joined, shapes);
  };

  const { group, longest, level } = rowLabels(labels, scale, type === "bar" ? 60 : 12);
  const count = group.children.length;
  const axis = Math.max(...ticks.map((tick) => widthOf(format(tick))));
  const style = `--chart-axis:${round(axis)}em;--chart-label:${round(longest)}em;--chart-labels:${count}`;
  const angle = Number(axes["label-angle"]);
  const slant = angle === 0 ? "always" : angle > 0 ? "down" : angle < 0 ? "never" : level;
  return h(
    "div",
    {
      ref: "plot",
      "data-level": slant,
      style: angle ? `${style};--chart-angle:${angle}deg` : style,
      tabindex: count > 6 ? 0 : undefined,
    },
    h("svg", { role: "img", "aria-label": label }, h("g", { ref: "grid" }, grid), series.map(drawSeries), group),
  );
}
