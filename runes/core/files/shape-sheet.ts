// Filters, sorts and trims a sheet, as the attributes of `data` say.
import { didYouMean, type QueryFault, readFilter, readNumber, readNumbers, type RuneContext } from "@refrakt/transform";
import { langOf } from "../../kit/mod.ts";
import { orderColumn } from "../data/datatable-order.ts";
import { isBlank } from "../data/measures.ts";
import { decimalMark, isAmbiguous, isNumeric } from "./column-values.ts";
import type { Sheet } from "./sheet.ts";

/** Which rows and columns to show, and how to read them. */
export interface Shaping {
  src: string;
  where?: string;
  sort?: string[];
  columns?: string;
  limit?: number;
  offset?: number;
  numeric?: string[];
  text?: string[];
  decimal?: "." | ",";
}

/** A column, ready to show. */
export interface Column {
  header: string;
  cells: string[];
  /** For a column of numbers, each cell's exact value. */
  values?: (string | undefined)[];
}

type Context = Pick<RuneContext, "page" | "config" | "warn" | "parent">;

/** Reads `name, price as 'Price, net'`. */
function readColumns(written: string): { name: string; alias?: string }[] {
  const unquote = (text: string): string => text.trim().replace(/^(['"])(.*)\1$/, "$2");
  return (written.match(/(?:(?<!\w)'[^']*'|"[^"]*"|[^,])+/g) ?? []).filter((part) => part.trim()).map((part) => {
    const [, name, alias] = /^\s*('[^']*'|"[^"]*"|.*?)(?:\s+as\s+(.+))?\s*$/is.exec(part)!;
    return { name: unquote(name), alias: alias && unquote(alias) };
  });
}

/** Applies `where`, then `sort`, then `offset` and `limit`, and gives the columns that were asked for. */
export function shapeSheet(sheet: Sheet, shaping: Shaping, context: Context): Column[] {
  const { headers, rows } = sheet;
  const { src, offset = 0, limit = Infinity } = shaping;
  const { config, warn } = context;
  const lang = langOf(context);
  const picked = readColumns(shaping.columns ?? "");
  const fold = (name: string): string => name.normalize("NFC").replace(/\s+/g, " ").toLowerCase();

  /** Gives a column's place as a list of one, or reports that there is none. A new name finds it too. */
  function find(name: string): number[] {
    const own = picked.find(({ alias }) => alias === name)?.name ?? name;
    const places = [name, own].flatMap((each) => [headers.indexOf(each), headers.map(fold).indexOf(fold(each))]);
    const at = places.find((place) => place >= 0);
    if (at !== undefined) return [at];
    warn(`"${src}" has no column "${name}".`, { hint: didYouMean(name, headers) ?? `It has: ${headers.join(", ")}.` });
    return [];
  }
  const [numeric, text] = [shaping.numeric, shaping.text].map((names = []) => names.flatMap(find));

  function valuesIn(column: number, cells: string[], isComputed: boolean): Column["values"] {
    if (text.includes(column) || !(numeric.includes(column) || isNumeric(cells, lang))) return undefined;
    const shown = decimalMark(sheet, column, shaping.decimal);
    const doubtful = !shown && sheet.decimal === "unsure" && isComputed && cells.find(isAmbiguous);
    if (doubtful && readNumber("1,000", lang)!.value > 1) {
      warn(`"${doubtful}" in "${src}" is read as ${readNumber(doubtful, lang)!.value}, which may be wrong.`, {
        hint: 'Say which mark its decimals have, with decimal="," or decimal=".".',
      });
    }
    const values = readNumbers(cells, lang, shown).map((number) => number?.decimal);
    const other = cells.find((cell, row) => values[row] === undefined && !isBlank(cell));
    if (other && numeric.includes(column)) {
      warn(`"${other}" in the column "${headers[column]}" of "${src}" is not a number.`);
    }
    return values;
  }

  const faults: QueryFault[] = [];
  const clauses = readFilter(shaping.where, faults, config.security !== "strict");
  for (const { message, hint } of faults) warn(message, { hint });
  const tests = [...Map.groupBy(clauses, ({ field }) => field)].flatMap(([field, choices]) =>
    find(field).map((column) => (row: string[]) => choices.some(({ test }) => test(row[column])))
  );
  const kept = rows.filter((row) => tests.every((test) => test(row)));

  const keys = (shaping.sort ?? []).flatMap((written) => {
    const [, minus, name, direction = ""] = /^(-?)(.+?)(?:[ :-](asc|desc))?$/is.exec(written) ?? [];
    const way = minus || /desc/i.test(direction) ? -1 : 1;
    return find(name ?? written).map((column) => {
      const cells = kept.map((row) => row[column]);
      const { ranks, doubt } = orderColumn(cells, lang, valuesIn(column, cells, true));
      if (doubt) {
        warn(`The column "${headers[column]}" of "${src}" may sort wrongly. ${doubt}`, {
          hint: "Set a lang such as en-GB or en-US.",
        });
      }
      return ranks.map((rank) => rank === undefined ? kept.length : way * rank);
    });
  });
  const shown = [...kept.keys()].sort((a, b) => keys.reduce((order, ranks) => order || ranks[a] - ranks[b], 0))
    .slice(offset, offset + limit).map((at) => kept[at]);

  if (context.parent === "chart" && /^(grand )?total:?$/i.test(shown.at(-1)?.[0] ?? "")) {
    warn(`The last row of "${src}" is a total, and is drawn like the others.`, {
      hint: "Leave it out with limit or where.",
      level: "note",
    });
  }

  const chosen = picked.length
    ? picked.flatMap(({ name, alias }) => find(name).map((column) => ({ column, header: alias ?? headers[column] })))
    : headers.map((header, column) => ({ column, header }));
  return chosen.map(({ column, header }) => {
    const cells = shown.map((row) => row[column]);
    return { header, cells, values: valuesIn(column, cells, /^(chart|datatable)$/.test(context.parent ?? "")) };
  });
}
