import {
  createComponentRenderable,
  defineRune,
  didYouMean,
  type Element,
  fillWord,
  h,
  icon,
  pluralForms,
  type Rune,
  type RuneContext,
  textOf,
} from "@refrakt/transform";
import type { Dataset } from "schema-dts";
import { langOf, type Preamble, preamble, preamblePart, takePreamble, valueText } from "../../kit/mod.ts";
import { orderColumn } from "./datatable-order.ts";
import { runDatatable } from "./datatable.behavior.ts";
import { css } from "./datatable.css.ts";
import { cellsOf, findTable, type TableParts, valueOf } from "./table-parts.ts";

type Context = Pick<RuneContext, "page" | "config" | "warn">;

const nameOf = (cell: Element | undefined): string => textOf(cell).trim();

function findColumn(name: string, { headers }: TableParts, { warn }: Context): number {
  const names = headers.map(nameOf);
  const column = names.findIndex((each) => each.toLowerCase() === name.toLowerCase());
  if (column < 0) {
    warn(`The table has no column "${name}".`, { hint: didYouMean(name, names) ?? `It has: ${names.join(", ")}.` });
  }
  return column;
}

function sortableColumns(names: string[], parts: TableParts, context: Context): number[] {
  const isWord = (pattern: RegExp): boolean =>
    pattern.test(names.join()) && !parts.headers.some((header) => nameOf(header) === names[0]);
  if (isWord(/^(true|all)$/)) return parts.headers.flatMap((header, column) => nameOf(header) ? column : []);
  return isWord(/^(false|none|)$/) ? [] : names.map((name) => findColumn(name, parts, context));
}

/** Ranks the cells here, so that the browser needs to know nothing of numbers, dates or languages. */
function prepareColumns({ headers, rows }: TableParts, sortable: number[], sorted: number, context: Context): void {
  headers.forEach((header, column) => {
    const cells = rows.map((row) => cellsOf(row)[column]);
    const texts = cells.map((cell) => valueText(cell).trim());
    const { isNumeric, ranks, doubt } = orderColumn(texts, langOf(context), cells.map(valueOf));
    if (isNumeric && column > 0) {
      for (const cell of [header, ...cells]) if (cell) cell.attributes["data-align"] ??= "right";
    }
    if (!sortable.includes(column) && column !== sorted) return;
    if (doubt) {
      context.warn(`The column "${nameOf(header)}" may sort wrongly. ${doubt}`, {
        hint: "Write the whole column in one way, with dates as 2030-06-15, or set a lang such as en-GB or en-US.",
      });
    }
    cells.forEach((cell, row) => cell && (cell.attributes["data-rank"] = ranks[row]));
    if (sortable.includes(column)) header.attributes["data-sortable"] = true;
  });
}

function sortRows({ headers, body, rows }: TableParts, column: number, descending: boolean): void {
  const rankOf = (row: Element): number => {
    const rank = cellsOf(row)[column]?.attributes["data-rank"] as number | undefined;
    return rank === undefined ? rows.length : descending ? -rank : rank;
  };
  headers[column].attributes["aria-sort"] = descending ? "descending" : "ascending";
  if (!body) return;
  body.children = [...cellsOf(body).slice(0, -rows.length), ...rows.toSorted((a, b) => rankOf(a) - rankOf(b))];
}

/** Search engines refuse a Dataset with no name, or with a description of under 50 characters. */
function dataset({ headers, rows }: TableParts, intro: Preamble, { page, words }: RuneContext<"summary">): Dataset {
  const columns = headers.map(nameOf).filter(Boolean);
  const name = intro.title ?? page.frontmatter.title ?? columns.join(", ");
  const written = intro.description ?? page.frontmatter.description ?? "";
  const summary = fillWord(words, "summary", { count: rows.length, columns: columns.join(", ") });
  const description = (written.length < 50 ? `${written} ${summary}` : written).slice(0, 5000);
  return { "@type": "Dataset", name, description, variableMeasured: columns };
}

export const datatable: Rune = defineRune({
  name: "datatable",
  aliases: ["data-table"],
  description: "A table that readers can sort, filter and page through.",
  category: "Code and data",
  attributes: {
    sortable: { type: "list", description: "The columns that sort, by name. The default is all; false means none." },
    searchable: { type: "boolean", default: false, description: "Adds a box that filters the rows." },
    pageSize: { type: "number", min: 0, default: 0, description: "The rows on each page. With 0, all show." },
    defaultSort: { type: "string", description: 'The column that it starts sorted by: "Price" or "Price desc".' },
  },
  contentModel: {
    type: "custom",
    description: "Write a Markdown table. A heading and a description may come before it.",
  },
  words: {
    filter: "Filter rows",
    status: "{from}–{to} of {count}",
    empty: "No rows match.",
    previous: "Previous page",
    next: "Next page",
    summary: "A table of data. Number of rows: {count}. Columns: {columns}.",
  },
  transform({ body }, { sortable = ["all"], searchable, pageSize, defaultSort }, context) {
    const { words } = context;
    const [header, others] = takePreamble(body);
    const intro = preamble(header, context);
    const children = context.render(others);
    const parts = findTable(children);
    if (!parts) {
      context.warn("datatable has no table.", { hint: "Put a Markdown table inside it." });
      return h("div", {}, intro.element, children);
    }
    const [, minus, name, direction] = /^(-?)(.+?)(?:[ :]+(asc|desc)(?:ending)?)?$/i.exec(defaultSort ?? "") ?? [];
    const sorted = name ? findColumn(name, parts, context) : -1;
    prepareColumns(parts, sortableColumns(sortable, parts, context), sorted, context);
    if (sorted >= 0) sortRows(parts, sorted, Boolean(minus) || direction?.toLowerCase() === "desc");

    const size = Math.floor(pageSize) < parts.rows.length ? Math.floor(pageSize) : 0;
    if (size) {
      for (const row of cellsOf(parts.body).slice(-parts.rows.length + size)) row.attributes["data-off"] = true;
    }
    const filter = { ref: "input", type: "search", placeholder: words.filter, "aria-label": words.filter };
    const turn = (step: number, label: string, picture: string): Element =>
      h("button", { ref: "page-btn", type: "button", value: step, "aria-label": label }, icon(picture));
    const status = h("span", {
      role: "status",
      "data-some": words.status,
      "data-forms": pluralForms(words, "status"),
      "data-none": words.empty,
    });
    const pager = size > 0 && [turn(-1, words.previous, "chevron-left"), turn(1, words.next, "chevron-right")];
    parts.box.attributes["data-name"] = "scroll";
    const at = children.indexOf(parts.box);
    return createComponentRenderable({
      attributes: { "data-page-size": size || undefined },
      schema: dataset(parts, intro, context),
      children: [
        intro.element,
        children.slice(0, at),
        searchable && h("div", { ref: "toolbar" }, icon("search"), h("input", filter)),
        parts.box,
        (searchable || pager) && h("div", { ref: "pagination" }, status, pager),
        children.slice(at + 1),
      ],
    });
  },
  schemaOrg: { Dataset: ["name", "description"] },
  uses: [preamblePart],
  css,
  behavior: runDatatable,
  authoringHints:
    "Write numbers as you would for people: $1,200, 12%, 3.5 MB, 1h 30m, dates and times all sort by their value.",
  examples: [{
    source: `{% datatable searchable=true pageSize=4 defaultSort="Diameter desc" %}
| Planet | Kind | Diameter | Gravity |
|---|---|---|---|
| Mercury | Rocky | 4,879 km | 38% |
| Venus | Rocky | 12,104 km | 90% |
| Earth | Rocky | 12,756 km | 100% |
| Mars | Rocky | 6,792 km | 38% |
| Jupiter | Gas giant | 142,984 km | 253% |
| Neptune | Ice giant | 49,528 km | 114% |
{% /datatable %}`,
  }],
});
