import {
  type Child,
  createComponentRenderable,
  defineRune,
  type Element,
  type FinishContext,
  type Fragment,
  h,
  type Rune,
} from "@refrakt/transform";
import { reportFaults } from "../../kit/mod.ts";
import { humanize } from "./item.ts";
import { SAMPLE_TEAS } from "./samples.ts";
import { unwrapped, withVariables, zonesOf } from "./template.ts";

interface Props {
  type: string[];
  filter?: string;
  value?: string;
  group?: string;
  sort?: string;
  limit?: number;
  empty?: string;
  layout?: "chart";
  "chart-type": string;
  "chart-title"?: string;
  body: Fragment;
}

/** The numbers of one group or of all, as a template reads them under `$item`. */
interface Row {
  key: string;
  count: number;
  value: number;
  percent: number;
  total: number;
  shown: number;
}

export const aggregate: Rune = defineRune({
  name: "aggregate",
  description: "A count of the site's pages or other items: one number, a number for each group, or a chart.",
  category: "Queries",
  extra: true,
  placement: "either",
  body: "raw",
  attributes: {
    type: { type: "list", default: ["page"], description: "The types to count, such as work." },
    filter: {
      type: "string",
      description:
        "Counts only what matches. Write field:value pairs with spaces between, such as status:ready tags:tea.",
    },
    value: {
      type: "string",
      description:
        "A second filter. A template reads how many match it as $item.value, and their share as $item.percent.",
    },
    group: { type: "string", description: "The field to count by." },
    sort: {
      type: "string",
      matches: /^-?(key|count|value|percent)(-asc|-desc)?$/,
      description: "The order of the groups: key, count, value or percent. -count runs from the largest.",
    },
    limit: { type: "number", min: 1, description: "The most groups to show." },
    empty: { type: "string", description: "The text to show if nothing matches." },
    layout: { type: "string", matches: ["chart"], description: "Draws the groups as a chart." },
    "chart-type": {
      type: "string",
      matches: ["bar", "line", "area", "pie"],
      default: "bar",
      description: "The kind of chart.",
    },
    "chart-title": { type: "string", description: "The chart's caption." },
  },
  words: { none: "Other", all: "All", count: "Count" },
  transform(_content, { group, layout }, { template, node }) {
    const body = template();
    const isNumber = !body.source && !group && !layout;
    return createComponentRenderable({
      tag: node.inline ? "span" : isNumber ? "p" : "section",
      attributes: { "data-aggregate": isNumber ? "count" : "breakdown" },
      properties: { body },
      children: [],
    });
  },
  async finish(root, context) {
    const { body, ...props } = root.props as unknown as Props;
    // The template has no further use, and an adapter would send it to the browser.
    root.props = props;
    const [totals, ...rows] = rowsOf(props, context);
    const { preamble, each, fallback } = zonesOf(body);
    const isInline = root.name === "span";
    const part = (ref: string, content: Child[], key?: string): Element =>
      h(
        isInline ? "span" : "div",
        { ref, "data-group": key },
        isInline ? [unwrapped(content), key !== undefined && " "] : content,
      );
    const fill = (zone: Fragment, item: Row): Promise<Child[]> => context.render(withVariables(zone, { item }));

    if (root.attributes["data-aggregate"] === "count" && (totals.count || !props.empty)) {
      root.attributes["data-count"] = totals.count;
      root.children = [totals.count.toLocaleString(context.config.lang ?? "en")];
    } else if (!totals.count) {
      if (fallback || props.empty) {
        root.children = [part("empty", fallback ? await fill(fallback, totals) : [props.empty!])];
      }
    } else {
      if (preamble) root.children.push(part("preamble", await fill(preamble, totals)));
      const items: Child[] = [];
      if (props.layout) {
        items.push(...await context.render(chartOf(props.group ? rows : [totals], { ...props, body }, context)));
      } else if (each) {
        for (const row of props.group ? rows : [totals]) items.push(part("group", await fill(each, row), row.key));
      } else {
        for (const { key, count } of rows) {
          items.push(
            part("group", [
              h("span", { ref: "count" }, h("strong", {}, count), " ", humanize(key) || context.words.none),
            ], key),
          );
        }
      }
      root.children.push(h(isInline ? "span" : "div", { ref: "items" }, items));
    }
  },
  css: /* css */ `
.rf-aggregate:empty { display: none; }
div.rf-aggregate__items { display: flex; flex-wrap: wrap; gap: var(--rf-spacing-sm); }
div.rf-aggregate__items > * { flex: 1 1 100%; min-width: 0; margin-block: 0; }
div.rf-aggregate__items > :has(> .rf-aggregate__count, > .rf-badge:only-child, > p:only-child > .rf-badge:only-child) { flex: none; }
div.rf-aggregate__preamble + div { margin-block-start: 0.75rem; }
:is(.rf-aggregate__preamble, .rf-aggregate__group, .rf-aggregate__empty) > :first-child { margin-block-start: 0; }
:is(.rf-aggregate__preamble, .rf-aggregate__group, .rf-aggregate__empty) > :last-child { margin-block-end: 0; }
.rf-aggregate__count { display: inline-block; padding: 0.125rem 0.75rem; border: 1px solid var(--rf-color-border); border-radius: var(--rf-radius-full); font-size: var(--rf-font-size-sm); }
div.rf-aggregate__empty { color: var(--rf-color-muted); }
`,
  authoringHints:
    "With no body and no group it is a number within a sentence. A body is a template for each group, with $item.key, count, value, percent and total. Two --- lines cut it as in collection.",
  examples: [
    {
      source: 'We stock {% aggregate type="tea" filter="stocked:true" /%} of {% aggregate type="tea" /%} teas.',
      files: SAMPLE_TEAS,
    },
    {
      title: "A bar for each group",
      source: `{% aggregate type="tea" group="colour" value="stocked:true" %}
{% progress value=$item.value max=$item.count %}{% humanize($item.key) %} teas in stock{% /progress %}
{% /aggregate %}`,
      files: SAMPLE_TEAS,
    },
    {
      title: "As a chart",
      source: `{% aggregate type="tea" group="colour" layout="chart" chart-title="Teas by colour" /%}`,
      files: SAMPLE_TEAS,
    },
  ],
});

/** The totals, and then each group. */
function rowsOf(
  { type, filter, value, group, sort = "key", limit }: Omit<Props, "body">,
  context: FinishContext,
): Row[] {
  const tally = context.site.tally({ types: type, filter, group }, value);
  reportFaults(tally.faults, context);
  const shown = Math.min(tally.groups.length, limit ?? Infinity);
  const row = (sums: Pick<Row, "key" | "count" | "value">): Row => (
    { ...sums, percent: sums.count && Math.round(100 * sums.value / sums.count), total: tally.count, shown }
  );
  const field = sort.replace(/^-|-\w+$/g, "") as "key" | "count" | "value" | "percent";
  const way = /^-|-desc$/.test(sort) ? -1 : 1;
  const rows = tally.groups.map(row);
  if (field !== "key") rows.sort((a, b) => way * (a[field] - b[field]));
  else if (way < 0) rows.reverse();
  return [row({ key: "", count: tally.count, value: tally.value }), ...rows.slice(0, limit)];
}

/** A `chart` of the rows. Every label is a variable, so that none is read as Markdown. */
function chartOf(rows: Row[], props: Props, { words }: FinishContext): Fragment {
  const { group, value, body } = props;
  const heads = [
    humanize(group ?? props.type.join(", ")),
    words.count,
    ...value ? [humanize(value.replace(/\S*?:/g, ""))] : [],
  ];
  const cells = [
    heads,
    ...rows.map((row) => [humanize(row.key) || (group ? words.none : words.all), row.count, row.value]),
  ];
  const lines = cells.map((_, at) => `|${heads.map((_, column) => ` {% $cells[${at}][${column}] %} |`).join("")}`);
  const table = lines.toSpliced(1, 0, `|${"-|".repeat(heads.length)}`).join("\n");
  return withVariables({ ...body, source: `{% chart type=$type title=$title %}\n${table}\n{% /chart %}` }, {
    cells,
    type: props["chart-type"],
    title: props["chart-title"] ?? null,
  });
}
