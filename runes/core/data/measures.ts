// The numbers in a column, with units that can be compared.
import { type DecimalMark, lookup, type Quantity, readDuration, readNumbers } from "@refrakt/transform";

/** A number and its unit. */
export type Measure = Pick<Quantity, "value" | "prefix" | "suffix" | "doubt">;

const TIME = { d: 86400, h: 3600, min: 60, s: 1, ms: 1e-3, µs: 1e-6, ns: 1e-9 };
const bytes = (base: number, names: string): [string, number][] =>
  names.split(" ").map((name, at) => [name, base ** (at + 1)]);

/** The units of each kind that convert into one another, in lower case. */
const KINDS: Record<string, number>[] = [
  { b: 1, byte: 1, ...Object.fromEntries([...bytes(1000, "kb mb gb tb pb"), ...bytes(1024, "kib mib gib tib pib")]) },
  { bps: 1, ...Object.fromEntries(bytes(1000, "kbps mbps gbps")) },
  { hz: 1, ...Object.fromEntries(bytes(1000, "khz mhz ghz")) },
  {
    nm: 1e-9,
    µm: 1e-6,
    mm: 1e-3,
    cm: 0.01,
    m: 1,
    km: 1e3,
    in: 0.0254,
    ft: 0.3048,
    yd: 0.9144,
    mi: 1609.344,
    mile: 1609.344,
  },
  { µg: 1e-6, mg: 1e-3, g: 1, kg: 1e3, t: 1e6, oz: 28.349523125, lb: 453.59237 },
  { ml: 1e-3, cl: 0.01, dl: 0.1, l: 1 },
  { w: 1, kw: 1e3, gw: 1e9 },
  TIME,
];

/** A unit's name without its spaces, its capitals and any plural. */
export function unitOf({ suffix }: Measure): string {
  return suffix.trim().toLowerCase().replace("μ", "µ").replace(/(?<=\w{3}|lb)(?<!bp)s$/, "");
}

/** Whether a unit is one of those that convert. */
export function isKnownUnit(unit: string): boolean {
  return KINDS.some((kind) => lookup(kind, unit));
}

/** Whether a cell says that it has no value. */
export function isBlank(text: string): boolean {
  return /^([-–—?]*|n\/?a|tb[acd])$/i.test(text.trim());
}

/** Measures in the largest of their units, if those are of one kind. */
export function inOneUnit(measures: (Measure | undefined)[]): (Measure | undefined)[] {
  const named = measures.filter((measure) => measure?.suffix) as Measure[];
  const units = [...new Set(named.map(unitOf))];
  const kind = KINDS.find((kind) => units.filter((unit) => lookup(kind, unit)).length > 1);
  if (!kind) return measures;
  const sizeOf = (measure: Measure): number => lookup(kind, unitOf(measure)) ?? 0;
  const largest = named.reduce((a, b) => sizeOf(b) > sizeOf(a) ? b : a);
  return measures.map((measure) =>
    measure && sizeOf(measure)
      ? { ...measure, value: measure.value * sizeOf(measure) / sizeOf(largest), suffix: largest.suffix }
      : measure
  );
}

function readLength(text: string, lang: string): Measure | undefined {
  const seconds = readDuration(text, { lang })?.seconds;
  if (seconds === undefined) return undefined;
  const [unit, size] = Object.entries(TIME).find(([, size]) => size <= seconds) ?? ["s", 1];
  return { value: seconds / size, prefix: "", suffix: ` ${unit}` };
}

/** What is known of a column beside its text. */
export interface ColumnFacts {
  /** The numbers of cells that came from a file. */
  exact?: (string | undefined)[];
  decimal?: DecimalMark;
}

/** Reads a column as numbers, or as lengths of time if that makes more sense of it. */
export function readMeasures(
  cells: string[],
  lang: string,
  { exact = [], decimal }: ColumnFacts = {},
): (Measure | undefined)[] {
  const numbers = readNumbers(cells, lang, decimal).map((number, at) =>
    number && exact[at] !== undefined ? { ...number, value: Number(exact[at]), doubt: undefined } : number
  );
  const read = numbers.filter((number) => number !== undefined);
  const filled = cells.filter((cell) => !isBlank(cell));
  if (read.length === filled.length && new Set(read.map(unitOf)).size < 2) return numbers;
  const lengths = cells.map((cell) => readLength(cell, lang));
  if (lengths.filter(Boolean).length < read.length) return numbers;
  // Nothing says whether 4:30 is hours or minutes, and either way it is four and a half of them.
  if (!filled.every((cell) => /^\d+:\d\d(\.\d+)?$/.test(cell))) return lengths;
  return cells.map((cell, at) => lengths[at] && { value: readDuration(cell)!.seconds / 60, prefix: "", suffix: "" });
}
