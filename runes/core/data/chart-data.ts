import { decimalMarkOf, type RuneContext, textOf } from "@refrakt/transform";
import { langOf, valueText } from "../../kit/mod.ts";
import { inOneUnit, isBlank, isKnownUnit, type Measure, readMeasures, unitOf } from "./measures.ts";
import { cellsOf, type TableParts, valueOf } from "./table-parts.ts";

/** One column of a chart's table. A cell with no number is a gap. */
export interface Series {
  name: string;
  values: (number | undefined)[];
  /** The cells as they were written. */
  texts: string[];
}

/** What a chart draws. */
export interface ChartData {
  labels: string[];
  series: Series[];
  /** Writes a number on the axis, in the unit that the cells share. */
  format(value: number): string;
}

type Context = Pick<RuneContext, "page" | "config" | "warn">;

/** The unit before or after the numbers on the axis. Numbers that do not share one are reported. */
function sharedUnit(measures: Measure[], side: "prefix" | "suffix", { warn }: Context): string {
  const named = measures.filter((measure) => measure[side]);
  const written = new Map(
    named.map((measure) => [side === "prefix" ? measure.prefix.trim() : unitOf(measure), measure[side]]),
  );
  const [unit] = written.keys();
  const isAlone = side === "suffix" && measures.some(({ prefix, suffix, value }) => value && !prefix && !suffix);
  if (written.size > 1) {
    const units = [...written.values()].map((each) => each.trim());
    warn(`The chart has one axis, and its numbers are in different units: ${units.join(", ")}.`);
  } else if (isAlone && /^\p{L}/u.test(unit ?? "") && !isKnownUnit(unit)) {
    // The word may multiply its number, in a language that is not the page's.
    warn(
      `Only some of the chart's numbers have "${written.get(unit)!.trim()}" after them, and it is drawn as a unit.`,
      {
        hint: "Give every number the same unit, or write it out in digits.",
      },
    );
  }
  return written.size === 1 && named.length * 2 > measures.length ? written.get(unit)! : "";
}

/** Reads the first column as labels and the others as series. */
export function readChart({ headers, rows }: TableParts, context: Context): ChartData {
  const lang = langOf(context);
  const labels = rows.map((row) => textOf(cellsOf(row)[0]).trim());
  const grid = rows.map((row) => cellsOf(row).slice(1).map((cell) => valueText(cell).trim()));
  const ofTable = decimalMarkOf(grid.flat(), lang);
  const columns = headers.slice(1).flatMap((header, column) => {
    const name = textOf(header).trim();
    const texts = grid.map((cells) => cells[column] ?? "");
    const exact = rows.map((row) => valueOf(cellsOf(row)[column + 1]));
    const read = readMeasures(texts, lang, { exact, decimal: ofTable });
    if (!read.some(Boolean)) {
      context.warn(`The column "${name}" has no numbers, so it is not drawn.`, { level: "note" });
      return [];
    }
    read.forEach((measure, row) => {
      if (measure?.doubt) context.warn(measure.doubt, { hint: "Write the whole column in one way." });
      else if (!measure && !isBlank(texts[row])) {
        context.warn(`"${texts[row]}" (${labels[row]}, ${name}) is not a number, so the chart has a gap there.`, {
          hint: "Write it like 1200, 1,200, $9.99 or 12%, or leave the cell empty.",
        });
      }
    });
    return { name, texts, read };
  });

  const all = inOneUnit(columns.flatMap(({ read }) => read));
  const series = columns.map(({ name, texts }, at) => {
    const values = all.slice(at * rows.length, (at + 1) * rows.length).map((measure) => measure?.value);
    return { name, texts, values };
  });
  const quantities = all.filter((measure) => measure !== undefined);
  const [prefix, suffix] = (["prefix", "suffix"] as const).map((side) => sharedUnit(quantities, side, context));
  const notation = quantities.some(({ value }) => Math.abs(value) >= 1e4) ? "compact" : "standard";
  const numbers = new Intl.NumberFormat(lang, { notation, maximumSignificantDigits: 6 });
  const format = (value: number): string => (value < 0 ? "−" : "") + prefix + numbers.format(Math.abs(value)) + suffix;
  return { labels, series, format };
}

/** Round values for an axis that covers zero and both ends. */
export function axisTicks(least: number, most: number, steps = 5, given?: number): number[] {
  const low = Math.min(least, 0);
  const high = Math.max(most, 0);
  const rough = (high - low || 1) / steps;
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = given ?? [1, 2, 2.5, 5, 10].find((multiple) => multiple * power >= rough * (1 - 1e-9))! * power;
  const first = Math.floor(low / step + 1e-9);
  const count = Math.max(Math.ceil(high / step - 1e-9) - first, 1) + 1;
  return Array.from({ length: count }, (_, index) => Number(((first + index) * step).toPrecision(12)));
}
