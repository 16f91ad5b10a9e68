import { lookup, parseDay } from "@refrakt/transform";
import { isBlank, parseQuantity } from "./quantity.ts";

/** Units that share a column, in the smallest of their kind. */
const UNITS: Record<string, number> = {
  ...{ kb: 1e3, mb: 1e6, gb: 1e9, tb: 1e12, kib: 2 ** 10, mib: 2 ** 20, gib: 2 ** 30, tib: 2 ** 40 },
  ...{ µs: 1e3, μs: 1e3, ms: 1e6, s: 1e9, sec: 1e9, min: 6e10, h: 3.6e12, hour: 3.6e12, hours: 3.6e12 },
  ...{ day: 8.64e13, days: 8.64e13, week: 6.048e14, weeks: 6.048e14 },
  ...{ mm: 1, cm: 10, m: 1e3, km: 1e6, mg: 1, g: 1e3, kg: 1e6 },
};

/** How a column sorts. */
export interface ColumnOrder {
  isNumeric: boolean;
  /** Each cell's place from the lowest, shared by equal cells. A blank cell has none, and always comes last. */
  ranks: (number | undefined)[];
}

/** Ranks a column's cells: numbers by value, dates by time, and the rest as a dictionary would. `exact` has numbers that are known. */
export function orderColumn(cells: string[], lang = "en", exact: (string | undefined)[] = []): ColumnOrder {
  const { compare } = new Intl.Collator(lang, { numeric: true });
  const keys = cells.flatMap((text, index) => {
    if (isBlank(text)) return [];
    const day = parseDay(text);
    const quantity = day ? undefined : parseQuantity(text, lang);
    const value = quantity &&
      Number(exact[index] ?? quantity.value) * (lookup(UNITS, quantity.suffix.trim().toLowerCase()) ?? 1);
    return { index, value, text: day ? day + text.slice(10) : text };
  });
  // Among versions such as 1.2.3, the cell 1.10 is one too.
  const hasVersions = keys.some(({ text, value }) => value === undefined && /^v?\d+\.\d+\.\d/.test(text));
  const isNumeric = !hasVersions && keys.filter(({ value }) => value !== undefined).length * 2 > keys.length;
  const order = (a: typeof keys[0], b: typeof keys[0]): number =>
    isNumeric && (a.value ?? b.value) !== undefined
      ? (a.value ?? Infinity) - (b.value ?? Infinity)
      : compare(a.text, b.text);

  const ranks: ColumnOrder["ranks"] = cells.map(() => undefined);
  keys.sort(order).forEach((key, at) => {
    ranks[key.index] = at && !order(keys[at - 1], key) ? ranks[keys[at - 1].index] : at;
  });
  return { isNumeric, ranks };
}
