import { defineRune, type Element, h, icon, type Rune, type RuneContext } from "@refrakt/transform";
import { type ChartData, readChart } from "./chart-data.ts";
import { drawPie } from "./chart-pie.ts";
import { colourOf, drawPlot } from "./chart-plot.ts";
import { css } from "./chart.css.ts";
import { findTable } from "./table-parts.ts";

/** A pie for each series. */
function pies({ labels, series }: ChartData, label: string, context: Pick<RuneContext, "config" | "warn">): Element[] {
  return series.flatMap((each) => {
    if (each.values.some((value = 0) => value < 0)) {
      context.warn(`A pie cannot show the negative values in "${each.name}".`, { hint: 'Use type="bar".' });
    }
    if (series.length === 1) return drawPie(labels, each, label, context.config.lang);
    return [h("p", { ref: "name" }, each.name), drawPie(labels, each, `${label}: ${each.name}`, context.config.lang)];
  });
}

function legend({ series }: ChartData): Element {
  const items = series.map(({ name }, index) => h("li", colourOf(index), name));
  return h("ul", { ref: "legend", "aria-hidden": "true" }, items);
}

export const chart: Rune = defineRune({
  name: "chart",
  description: "A table drawn as bars, lines, areas or a pie, with the table kept below it.",
  category: "Code and data",
  attributes: {
    type: {
      type: "string",
      matches: ["bar", "line", "pie", "area"],
      default: "bar",
      description: "The kind of chart to draw.",
    },
    title: { type: "string", description: "A caption above the chart." },
    stacked: { type: "boolean", default: false, description: "Piles the series on one another." },
    "tick-count": {
      type: "number",
      min: 1,
      max: 20,
      description: "About how many steps the axis has. The default is 5.",
      extra: true,
    },
    "tick-step": { type: "number", min: 0, description: "The size of each step, in place of tick-count.", extra: true },
    "label-angle": {
      type: "string",
      matches: /^(auto|-?([1-8]?\d|90))$/,
      description: "The slant of the labels in degrees, from -90 to 90. With auto, they slant where they must.",
      extra: true,
    },
  },
  contentModel: {
    type: "custom",
    description: "Write a Markdown table. Its first column holds the labels, and each other column is a series.",
  },
  words: { bar: "Bar chart", line: "Line chart", pie: "Pie chart", area: "Area chart", data: "Data table" },
  transform({ body }, { type, title, stacked, ...axes }, context) {
    const children = context.render(body);
    const caption = title && h("figcaption", { ref: "title" }, title);
    const parts = findTable(children);
    const data = parts && readChart(parts, context);
    if (!data?.series.length) {
      context.warn("chart has no numbers to draw.", {
        hint: "Give it a table: labels first, then columns of numbers.",
      });
      return h("figure", {}, caption, children);
    }
    const label = `${context.words[type]}: ${title ?? data.series.map(({ name }) => name).join(", ")}`;
    const drawn = type === "pie"
      ? pies(data, label, context)
      : [legend(data), drawPlot(data, type, stacked, label, axes, context)];
    const table = h(
      "details",
      { ref: "data" },
      h("summary", {}, icon("chevron-right"), context.words.data),
      parts!.box,
    );
    const content = children.map((child) =>
      child === parts!.box ? [h("div", { ref: "container" }, drawn), table] : child
    );
    return h("figure", {}, caption, content);
  },
  identity: { modifiers: { type: {}, stacked: {} } },
  css,
  authoringHints: "Keep one unit to a chart. Cells may be written as 1,200, $9.99, 12% or -3; an empty one is a gap.",
  examples: [{
    source: `{% chart title="The bakery's year" %}
| Season | Sales | Profit |
|---|---|---|
| Winter | $8,200 | -$1,400 |
| Spring | $11,500 | $1,900 |
| Summer | $16,800 | $4,600 |
| Autumn | $13,100 | $2,700 |
{% /chart %}`,
  }, {
    title: "Stacked areas, and a pie",
    source: `{% chart type="area" stacked=true title="Loaves sold" %}
| Day | Rye | Sourdough | Spelt |
|---|---|---|---|
| Tue | 40 | 62 | 12 |
| Wed | 35 | 70 | 18 |
| Thu | 48 | 66 | 25 |
| Fri | 60 | 95 | 31 |
| Sat | 72 | 130 | 44 |
{% /chart %}

{% chart type="pie" title="Where the money goes" %}
| Cost | Share |
|---|---|
| Wages | 46% |
| Flour | 27% |
| Rent | 18% |
| Power | 9% |
{% /chart %}`,
  }],
});
