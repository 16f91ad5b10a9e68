import { readDates, readPrices, readTime } from "@refrakt/transform";
import { inOneUnit, isBlank, readMeasures } from "./measures.ts";

/** How a column sorts. */
export interface ColumnOrder {
  isNumeric: boolean;
  /** Each cell's place from the lowest, shared by equal cells. A blank cell has none, and always comes last. */
  ranks: (number | undefined)[];
  /** What to tell the author, if a cell could mean something else. */
  doubt?: string;
}

type Values = ({ value: number; doubt?: string } | undefined)[];
type Reader = (cells: string[], lang: string, exact?: (string | undefined)[]) => Values;

const readAsMeasures: Reader = (cells, lang, exact) => inOneUnit(readMeasures(cells, lang, { exact }));

/** Prices may be ranges, or free. */
const readAsPrices: Reader = (cells, lang) => {
  const amounts = readPrices(cells, lang);
  return amounts.some((amount) => amount?.mark)
    ? amounts.map((amount) => amount && { ...amount, value: Number(amount.low) })
    : [];
};

const readAsDates: Reader = (cells, lang) =>
  cells.every((cell) => /^\d*[.,]?\d*$/.test(cell))
    ? []
    : readDates(cells, lang).map((date) => date && { ...date, value: date.instant });

const readAsTimes: Reader = (cells, lang) =>
  cells.map((cell) => {
    // A span of times sorts by its start.
    const time = readTime(cell, lang) ?? readTime(cell.split(/ ?[-–—] ?(?=\d\d?[: ]?(?:\d\d|[ap]m))/i)[0], lang);
    return time && { value: time.seconds };
  });

/** So many cells show what kind of column it is. */
const SAMPLE = 60;

/** The reader that understands the most cells, if that is more than half. The earlier one wins a tie. */
function readerFor(filled: string[], lang: string): Reader | undefined {
  const sample = filled.filter((_, at) => at % Math.ceil(filled.length / SAMPLE) === 0);
  let best: Reader | undefined;
  let most = sample.length / 2;
  for (const reader of [readAsDates, readAsMeasures, readAsPrices, readAsTimes]) {
    const count = most < sample.length ? reader(sample, lang).filter(Boolean).length : 0;
    if (count > most) [best, most] = [reader, count];
  }
  return best;
}

/**
 * Ranks a column's cells: numbers, prices and durations by value, dates and times in order, and the rest as a
 * dictionary would. `exact` has numbers that are known.
 */
export function orderColumn(cells: string[], lang = "en", exact: (string | undefined)[] = []): ColumnOrder {
  const { compare } = new Intl.Collator(lang, { numeric: true });
  const filled = cells.filter((text) => !isBlank(text));
  const reader = readerFor(filled, lang);
  const read = reader?.(cells, lang, exact) ?? [];
  // Among versions such as 1.2.3, the cell 1.10 is one too. Beside 12/1, 3/4 is no fraction.
  const hasCodes = reader !== readAsDates &&
    cells.some((text, at) => !read[at] && /^v?\d+\.\d+\.\d|^\d+\/\d+$/.test(text));
  const values = hasCodes ? [] : read;
  const keys = cells.flatMap((text, index) => isBlank(text) ? [] : { index, text, value: values[index]?.value });
  const order = (a: typeof keys[0], b: typeof keys[0]): number =>
    (a.value ?? b.value) !== undefined ? (a.value ?? Infinity) - (b.value ?? Infinity) : compare(a.text, b.text);

  const ranks: ColumnOrder["ranks"] = cells.map(() => undefined);
  keys.sort(order).forEach((key, at) => {
    ranks[key.index] = at && !order(keys[at - 1], key) ? ranks[keys[at - 1].index] : at;
  });
  const isNumeric = !hasCodes && (reader === readAsMeasures || reader === readAsPrices);
  return { isNumeric, ranks, doubt: values.find((value) => value?.doubt)?.doubt };
}
