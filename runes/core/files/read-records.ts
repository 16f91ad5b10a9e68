// JSON, NDJSON and YAML as rows.
import { didYouMean, lookup } from "@refrakt/transform";
import { DataError, parseData } from "../../kit/mod.ts";
import { MOST_CELLS, type Sheet } from "./sheet.ts";

/** Where in a document the rows are, and what shape they have. */
export interface RecordOptions {
  root?: string;
  orient?: "records" | "values" | "index";
  "key-column"?: string;
}

type Fields = Record<string, unknown>;

const isFields = (value: unknown): value is Fields => typeof value === "object" && !!value && !Array.isArray(value);

async function parseLines(text: string): Promise<unknown[]> {
  const records: unknown[] = [];
  for (const [index, line] of text.split("\n").entries()) {
    if (/^\s*(#|\/\/|$)/.test(line)) continue;
    const atLine = ({ message, hint }: DataError): never => {
      throw new DataError(message, { line: index + 1, hint });
    };
    records.push(...await parseData(line, "json", true).catch(atLine));
  }
  return records;
}

/** Follows a dotted path or a JSON Pointer. */
function descend(document: unknown, root: string): unknown {
  const keys = root.startsWith("/")
    ? root.slice(1).split("/").map((key) => key.replaceAll("~1", "/").replaceAll("~0", "~"))
    : root.split(".");
  return keys.reduce((holder, key) => {
    const fields: Fields = typeof holder === "object" && holder ? holder as Fields : {};
    if (lookup(fields, key) !== undefined) return fields[key];
    const names = Object.keys(fields).slice(0, 20);
    const hint = didYouMean(key, names) ?? (names.length ? `At that point it has: ${names.join(", ")}.` : undefined);
    throw new DataError(`has nothing at "${root}"`, { hint });
  }, document);
}

function listIn(value: unknown, { orient, "key-column": keyColumn }: RecordOptions): unknown[] {
  if (Array.isArray(value)) return value;
  if (!isFields(value)) throw new DataError("has no list of rows");
  if (orient === "index" || keyColumn) {
    return Object.entries(value).map(([key, row]) => ({
      [keyColumn ?? "key"]: key,
      ...isFields(row) ? row : { value: row },
    }));
  }
  const lists = Object.keys(value).filter((key) => Array.isArray(value[key]) && typeof value[key][0] === "object");
  if (lists.length === 1) return value[lists[0]] as unknown[];
  const hint = `Name the list with root="${lists[0] ?? "path.to.list"}", or make each key a row with orient="index".`;
  throw new DataError(lists.length ? `has several lists: ${lists.join(", ")}` : "has no list of rows at its top", {
    hint,
  });
}

/** Reads a list of records or of lists. Nested fields become columns such as `geo.country`. */
export async function readRecords(
  text: string,
  format: "json" | "ndjson" | "yaml",
  options: RecordOptions,
): Promise<Sheet> {
  const documents = format !== "ndjson"
    ? await parseData(text, format, true)
    // Some tools save one list under that ending.
    : /^\s*\[\s*\{/.test(text)
    ? await parseData(text, "json", true)
    : [await parseLines(text)];
  const document = documents.length === 1 ? documents[0] : documents;
  const list = listIn(options.root ? descend(document, options.root) : document, options);

  let size = 0;
  // With YAML's aliases, a few lines can stand for a huge or an endless value.
  const grow = (depth: number, cells = 1): void => {
    if ((size += cells) > MOST_CELLS || depth > 40) {
      throw new DataError("is too large, or too deeply nested, for a table");
    }
  };
  const cellOf = (value: unknown, depth = 0): string => {
    grow(depth);
    if (Array.isArray(value)) {
      return value.map((item) => cellOf(item, depth + 1)).join(value.some(isFields) ? "; " : ", ");
    }
    if (isFields(value)) return Object.keys(value).map((key) => `${key}: ${cellOf(value[key], depth + 1)}`).join(", ");
    const written = String(value ?? "").trim().normalize("NFC");
    return format === "yaml" && /^(~|null|Null|NULL)$/.test(written) ? "" : written;
  };
  const flatten = (fields: Fields, prefix = "", depth = 0): [string, string][] =>
    Object.entries(fields).flatMap(([key, value]): [string, string][] => {
      grow(depth);
      const name = prefix + key.normalize("NFC");
      return isFields(value) ? flatten(value, `${name}.`, depth + 1) : [[name, cellOf(value)]];
    });

  const areLists = list.length > 0 && list.every(Array.isArray);
  if (options.orient === "values" && !areLists) throw new DataError('is not a list of lists, as orient="values" says');
  const head = areLists && options.orient !== "records"
    ? (list[0] as unknown[]).map((cell) => cellOf(cell))
    : undefined;
  const records = list.slice(head ? 1 : 0).map((row) =>
    new Map(flatten(isFields(row) || areLists ? row as Fields : { value: row }))
  );
  const names = new Set([...Object.keys(head ?? []), ...records.flatMap((record) => [...record.keys()])]);
  // A field that is null in one record and an object in others has columns already.
  const keys = [...names].filter((name) =>
    records.some((record) => record.get(name)) || !names.values().some((other) => other.startsWith(`${name}.`))
  );
  grow(0, keys.length * records.length);
  return {
    headers: keys.map((key) => head ? head[Number(key)] ?? "" : key),
    rows: records.map((record) => keys.map((key) => record.get(key) ?? "")).filter((row) => row.some(Boolean)),
    decimal: ".",
    remarks: [],
  };
}
