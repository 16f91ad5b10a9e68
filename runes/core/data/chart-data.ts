import { type RuneContext, textOf } from "@refrakt/transform";
import { isBlank, parseQuantity, type Quantity } from "./quantity.ts";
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

/** Reads the first column as labels and the others as series. */
export function readChart({ headers, rows }: TableParts, context: Pick<RuneContext, "config" | "warn">): ChartData {
  const { lang = "en" } = context.config;
  const grid = rows.map((row) => cellsOf(row).map((cell) => textOf(cell).trim()));
  const labels = grid.map(([label = ""]) => label);
  const quantities: Quantity[] = [];
  const series = headers.slice(1).flatMap((header, column) => {
    const name = textOf(header).trim();
    const texts = grid.map((cells) => cells[column + 1] ?? "");
    const read = texts.map((text, row) => {
      const quantity = parseQuantity(text, lang);
      return quantity && { ...quantity, value: Number(valueOf(cellsOf(rows[row])[column + 1]) ?? quantity.value) };
    });
    if (!read.some(Boolean)) {
      context.warn(`The column "${name}" has no numbers, so it is not drawn.`, { level: "note" });
      return [];
    }
    read.forEach((quantity, row) => {
      if (quantity) quantities.push(quantity);
      else if (!isBlank(texts[row])) {
        context.warn(`"${texts[row]}" (${labels[row]}, ${name}) is not a number, so the chart has a gap there.`, {
          hint: "Write it like 1200, 1,200, $9.99 or 12%, or leave the cell empty.",
        });
      }
    });
    return { name, texts, values: read.map((quantity) => quantity?.value) };
  });

  const [prefix, suffix] = (["prefix", "suffix"] as const).map((side) => {
    const written = quantities.map((quantity) => quantity[side]).filter(Boolean);
    const units = [...new Set(written.map((unit) => unit.trim().replace(/(?<=\w{3})s$/, "")))];
    if (units.length > 1) {
      context.warn(`The chart has one axis, and its numbers are in different units: ${units.join(", ")}.`);
    }
    return units.length === 1 && written.length * 2 > quantities.length ? written.at(-1)! : "";
  });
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
