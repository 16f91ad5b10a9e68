// CSV and TSV, as spreadsheets save them.
import { readNumber } from "@refrakt/transform";
// @ts-types="@types/papaparse"
import Papa from "papaparse";
import { DataError } from "../../kit/mod.ts";
import type { Sheet } from "./sheet.ts";

/** What an author may say of a file, where it cannot be told from the file itself. */
export interface CsvOptions {
  delimiter?: string;
  header?: boolean;
  skip?: number;
}

interface Row {
  line: number;
  /** Up to the last one that is not empty. */
  cells: string[];
  /** How many the line has, empty or not. */
  width: number;
}

/** In a tie, the one that is rarest in ordinary text wins. */
const DELIMITERS = ["\t", ";", "|", ","];
/** How many rows settle the delimiter and the header. */
const SAMPLE = 50;

/** People type a space after a comma, and the parser would then take a quote to be part of the value. */
function closeUpQuotes(text: string, delimiter: string): string {
  if (!/^[,;|]$/.test(delimiter)) return text;
  return text.replace(new RegExp(`(^|[${delimiter}])[ \\t]*("(?:[^"]*"")*[^"]*")`, "gm"), "$1$2");
}

/** The rows that are not empty, up to the first fault. */
function rowsOf(written: string, delimiter: string, most = 0): { rows: Row[]; fault?: DataError } {
  const rows: Row[] = [];
  let line = 1;
  let fault: DataError | undefined;
  Papa.parse<string[]>(closeUpQuotes(written, delimiter), {
    delimiter,
    newline: "\n",
    preview: most,
    step({ data, errors: [error] }, parser) {
      if (error && error.type === "Quotes") {
        const problem = error.code === "MissingQuotes" ? "has a quote that is never closed" : "has a stray quote";
        fault = new DataError(problem, { line, hint: 'Inside quotes, write a quote as "".' });
        return parser.abort();
      }
      // Excel's ="007" keeps the zeros of a code.
      const cells = data.map((cell) => cell.trim().replace(/^="(.*)"$/, "$1").normalize("NFC"));
      const reach = cells.findLastIndex(Boolean) + 1;
      if (reach) rows.push({ line, cells: cells.slice(0, reach), width: cells.length });
      line += data.join().split("\n").length;
    },
  });
  return { rows, fault };
}

/** The number that most of a list are. In a tie, the later one wins, since titles come first. */
function commonest(numbers: number[]): { value: number; count: number } {
  const groups = Array.from(Map.groupBy(numbers, Number), ([value, { length }]) => ({ value, count: length }));
  return groups.reduce((best, group) => group.count >= best.count ? group : best, { value: 0, count: 0 });
}

/** The delimiter that splits the most rows into the same number of cells. */
function findDelimiter(text: string): string {
  const start = text.slice(0, 2 ** 17);
  const scores = DELIMITERS.map((delimiter) => {
    const rows = start.includes(delimiter) ? rowsOf(start, delimiter, SAMPLE).rows : [];
    const split = rows.filter(({ width }) => width > 1);
    if (split.length * 2 < rows.length && rows[0].width === 1 && !isHeader(split[0]?.cells ?? [])) return 0;
    return commonest(split.map(({ width }) => width)).count / (rows.length || 1);
  });
  const best = Math.max(...scores);
  return best ? DELIMITERS[scores.indexOf(best)] : ",";
}

/** Columns may be named after years, and after no other numbers. */
function isHeader(cells: string[]): boolean {
  return cells.length > 1 && cells.every((cell) => /^\d{4}$/.test(cell) || !readNumber(cell));
}

/** How many rows stand above the header: those that are short, when a fuller row of names follows them. */
function countTitles(rows: Row[]): number {
  const sample = rows.slice(0, SAMPLE);
  const width = commonest(sample.map(({ cells }) => cells.length).filter((length) => length > 1)).value;
  const at = sample.findIndex(({ cells, line }, index) =>
    cells.length >= width || (cells.length * 2 > width && sample[index + 1]?.line === line + 1 && isHeader(cells))
  );
  if (at <= 0) return 0;
  const isSetApart = sample[at].line > sample[at - 1].line + 1;
  return isHeader(sample[at].cells) || isSetApart ? at : 0;
}

/** Reads CSV or TSV. It finds the delimiter and the header, and leaves out empty rows and columns. */
export function readCsv(written: string, { delimiter: named, header = true, skip }: CsvOptions): Sheet {
  const [first = "", declared] = /^"?sep=(.)"?[,;\t]*(?=\n)/i.exec(written) ?? [];
  // Lines are emptied and not removed, so that they keep their numbers. DOS ends a file with Control-Z.
  const lines = written.slice(first.length).replace("\x1a", "").split("\n");
  const text = lines.fill("", 0, skip ?? 0).join("\n");
  const delimiter = named?.replace(/^(\\t|tab)$/i, "\t") || declared || findDelimiter(text);
  const { rows: all, fault } = rowsOf(text, delimiter);
  if (fault) throw fault;
  const remarks: Sheet["remarks"] = [];

  const titles = all.splice(0, header && skip === undefined ? countTitles(all) : 0);
  if (titles.length) {
    remarks.push({
      level: "note",
      message: `has its header on line ${all[0].line}, and the lines above that are left out`,
      hint: "If that is wrong, set skip to the number of lines above the header.",
    });
  }
  const head = header ? all.shift() : undefined;
  const long = head && all.find(({ cells }) => cells.length > head.width);
  if (long) {
    remarks.push({
      message: `has ${long.cells.length} cells on line ${long.line}, and ${head.width} in its header`,
      hint: `Put quotes around a value that has ${delimiter === "\t" ? "a tab" : `"${delimiter}"`} in it.`,
    });
  }
  const width = all.reduce((most, { cells }) => Math.max(most, cells.length), head?.cells.length ?? 0);
  const columns = [...Array(width).keys()].filter((at) => head?.cells[at] || all.some(({ cells }) => cells[at]));
  return {
    headers: columns.map((at) => head ? head.cells[at] ?? "" : `col${at + 1}`),
    rows: all.map(({ cells }) => columns.map((at) => cells[at] ?? "")),
    // Spreadsheets use semicolons where the comma is the decimal mark.
    decimal: delimiter === ";" ? "unsure" : undefined,
    remarks,
  };
}
