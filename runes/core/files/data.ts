import {
  defineRune,
  type FileFault,
  h,
  type LoadContext,
  lookup,
  markdownNode,
  type Node,
  type Rune,
  type RuneContext,
  tagNode,
} from "@refrakt/transform";
import { DataError } from "../../kit/mod.ts";
import type { CsvOptions } from "./read-csv.ts";
import { readRecords, type RecordOptions } from "./read-records.ts";
import { type Column, shapeSheet, type Shaping } from "./shape-sheet.ts";
import type { Sheet } from "./sheet.ts";

const FORMATS = ["csv", "tsv", "json", "ndjson", "yaml"] as const;
type Format = typeof FORMATS[number];
const OTHER_ENDINGS: Record<string, Format> = { tab: "tsv", txt: "csv", jsonc: "json", jsonl: "ndjson", yml: "yaml" };

/** A page with more than this takes a browser many seconds to draw. */
const MOST_SHOWN = 500_000;

type Loaded = (Sheet & { garbled?: FileFault }) | FileFault;
type Context = Pick<
  RuneContext<"missing", Loaded>,
  "page" | "loaded" | "node" | "warn" | "words" | "config" | "parent"
>;

async function loadSheet(
  options: { src: string; format?: Format } & CsvOptions & RecordOptions,
  { read }: LoadContext,
): Promise<Loaded> {
  const { src } = options;
  const ending = src.toLowerCase().replace(/^.*\./, "");
  const format = options.format ?? FORMATS.find((name) => name === ending) ?? lookup(OTHER_ENDINGS, ending);
  if (!format) {
    const hint = /^(xls\w?|ods|numbers)$/.test(ending)
      ? "Save the sheet as CSV."
      : `Set format to one of: ${FORMATS.join(", ")}.`;
    return { fault: `The format of "${src}" is not one that data reads.`, hint };
  }
  const file = await read(src);
  if ("fault" in file) return file;
  try {
    const delimiter = options.delimiter ?? (format === "tsv" && file.text.includes("\t") ? "\t" : undefined);
    const sheet = format === "csv" || format === "tsv"
      ? (await import("./read-csv.ts")).readCsv(file.text, { ...options, delimiter })
      : await readRecords(file.text, format, options);
    return { ...sheet, garbled: file.garbled };
  } catch (error) {
    if (!(error instanceof DataError)) throw error;
    return { fault: `"${src}" ${error.message}${error.line ? `, on line ${error.line}` : ""}.`, hint: error.hint };
  }
}

/** The table that an author would have typed. Its cells are plain text, whatever marks they have in them. */
function tableOf(columns: Column[], at: Node): Node {
  const node = (type: Node["type"], children: Node[], attributes = {}): Node =>
    markdownNode(type, attributes, children, at);
  const lines = (text: string): Node[] =>
    text.split("\n").flatMap((content) => [node("hardbreak", []), node("text", [], { content })]).slice(1);
  const row = (type: "th" | "td", index: number): Node =>
    node(
      "tr",
      columns.map(({ header, cells, values }, column) => {
        const text = type === "th" ? header : cells[index];
        const attributes = { align: values && column > 0 ? "right" : undefined, value: values?.[index] };
        return node(type, text ? lines(text) : [], attributes);
      }),
    );
  return node("table", [
    node("thead", [row("th", -1)]),
    node("tbody", columns[0].cells.map((_, index) => row("td", index))),
  ]);
}

function tableFor(shaping: Shaping, context: Context): Node {
  const { loaded, node, warn, words } = context;
  const { src } = shaping;
  const missing = (fault: string, hint?: string): Node => {
    warn(fault, { id: "data-missing", hint });
    const text = markdownNode("text", { content: words.missing }, [], node);
    return tagNode("hint", { type: "warning" }, [markdownNode("paragraph", {}, [text], node)], node);
  };
  if ("fault" in loaded) return missing(loaded.fault, loaded.hint);
  if (loaded.garbled) warn(loaded.garbled.fault, { id: "encoding", hint: loaded.garbled.hint });
  for (const { message, ...options } of loaded.remarks) warn(`"${src}" ${message}.`, options);
  if (!loaded.rows.length) return missing(`"${src}" has no rows.`);

  const columns = shapeSheet(loaded, shaping, context);
  const size = columns.length * (columns[0]?.cells.length ?? 0);
  if (!size) return missing(`Nothing of "${src}" is left to show.`, "Check where, columns, offset and limit.");
  if (size > MOST_SHOWN) {
    return missing(`"${src}" has ${size} cells, too many for a page.`, "Set where, columns or limit.");
  }
  return tableOf(columns, node);
}

const HARVEST = "crop;kilos;bed\nBeans;12,5;North\nLeeks;8;South\nPotatoes;41,2;North\nSquash;23;South\n";

export const data: Rune = defineRune({
  name: "data",
  description: "A table from a CSV, TSV, JSON, NDJSON or YAML file of the project.",
  category: "Code and data",
  extra: true,
  body: "none",
  attributes: {
    src: { type: "string", required: true, description: "The file, from the project's folder." },
    format: { type: "string", matches: FORMATS, description: "The file's format. By default, its name decides." },
    columns: { type: "string", description: "The columns to show, in order: name, price as 'Price (€)'." },
    where: { type: "string", description: "The rows to keep, as column:value pairs. A value may have * in it." },
    sort: { type: "list", description: "The columns to sort by. One with - before it runs from the highest." },
    limit: { type: "number", min: 1, description: "The most rows to show." },
    offset: { type: "number", min: 0, description: "How many rows to pass over first." },
    numeric: { type: "list", description: "Columns that must be numbers. Any other cell in them is reported." },
    text: { type: "list", description: "Columns that are not numbers, though they look it." },
    decimal: { type: "string", matches: [".", ","], description: "The decimal mark, if the numbers do not show it." },
    delimiter: {
      type: "string",
      description: "The character between the cells of a CSV file. By default it is detected.",
    },
    header: {
      type: "boolean",
      description: "Set it to false if a CSV file has no header row. Its columns are then col1, col2 and so on.",
    },
    skip: {
      type: "number",
      min: 0,
      description: "How many lines to skip above a CSV file's header. By default this is detected.",
    },
    root: { type: "string", description: "Where the rows are in JSON or YAML: data.results or /data/results." },
    orient: {
      type: "string",
      matches: ["records", "values", "index"],
      description: "Whether the rows are objects, lists under a header, or the values of one object.",
    },
    "key-column": { type: "string", description: 'With orient="index", the name of the column of keys.' },
  },
  words: { missing: "This table is missing." },
  load: loadSheet,
  standsFor: tableFor,
  transform: (_content, attributes, context) => h("div", {}, context.render(tableFor(attributes, context))),
  authoringHints: "It works wherever a table does, such as in chart and datatable.",
  examples: [{
    source: '{% data src="harvest.csv" columns="crop as Crop, kilos as Kilos" sort="-kilos" /%}',
    files: { "harvest.csv": HARVEST },
  }, {
    title: "In a chart",
    source: `{% chart title="The north bed" %}
{% data src="harvest.csv" where="bed:North" columns="crop, kilos" /%}
{% /chart %}`,
    files: { "harvest.csv": HARVEST },
  }],
});
