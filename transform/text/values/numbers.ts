import { currenciesOf } from "./currencies.ts";
import { type Magnitude, readMagnitude } from "./magnitudes.ts";
import { LONGEST, perLanguage, tidy } from "./typed-text.ts";

/** A number as people write it, with what stood around it. */
export interface Quantity {
  /** Exact, as in `-1200.50`. */
  decimal: string;
  /** The nearest JavaScript number. */
  value: number;
  /** A currency or a percent sign before the number. */
  prefix: string;
  /** A unit or a currency after the number, with any space before it. */
  suffix: string;
  /** The power of ten that a word such as `million` added. */
  power: number;
  /** Whether it is only near this, as `about 3`, `<3` and `3+` are. */
  isRough: boolean;
  /** What to tell the author, if the text could mean another number. */
  doubt?: string;
}

/** The character before a number's decimals. */
export type DecimalMark = "." | ",";

/** A number taken apart, before its list has had its say. */
interface Written {
  sign: string;
  prefix: string;
  /** Its plain digits with each decimal mark that it can have. */
  readings: Partial<Record<DecimalMark, string>>;
  exponent: number;
  after: string;
  magnitude?: Magnitude;
  isRough: boolean;
}

const ROUGHLY = /^(?:[~≈<>≤≥]=?|about |around |approx(?:\.|imately)? |ca?\. ) ?/i;
const FRACTION = String.raw`(?:\d+[ -])?\d{1,3}/[1-9]\d{0,2}(?!\d)`;
const NUMBER = new RegExp(
  String
    .raw`^([-–+]?) ?([^-–+\d.,][^-–+\d]{0,7}?)??([-–+]?)(${FRACTION}|[.,]?\d(?:[\d.,'’ ]*\d)?)([eE][-+]?\d\d?)?(\D*?)\+?$`,
);
const UNIT = /^(?! ?[ap]\.?m\b) ?[\p{L}\p{Sc}%‰°×/][\p{L}\p{M}\p{Sc}/²³.]*(?: ?[A-Z]{2,3})?$|^$/iu;
const DIGITS = {
  ".": /^(\d*|[1-9]\d{0,2}([,'’ ])(?:\d{3}\2)*\d{3}|[1-9]\d?(?:,\d\d)+,\d{3})(?:\.(\d+))?$/,
  ",": /^(\d*|[1-9]\d{0,2}([.'’ ])(?:\d{3}\2)*\d{3})(?:,(\d+))?$/,
};

function plainDigits(digits: string, mark: DecimalMark): string | undefined {
  const [, count = 0, above, below] = /^(?:(\d+)[ -])?(\d+)\/(\d+)$/.exec(digits) ?? [];
  if (above) {
    const share = Number(above) / Number(below);
    return share <= 1 ? String(Number((Number(count) + share).toFixed(8))) : undefined;
  }
  const [match, whole, , fraction] = DIGITS[mark].exec(digits) ?? [];
  return match && whole.replace(/\D/g, "") + (fraction ? `.${fraction}` : "");
}

function takeApart(typed: string, lang: string): Written | undefined {
  const whole = tidy(typed);
  const text = whole.replace(ROUGHLY, "");
  if (text.length > LONGEST) return undefined;
  const owed = /^\((.+)\)$/.exec(text)?.[1];
  const [, outerSign, prefix = "", innerSign, digits, exponent = "e0", after] = NUMBER.exec(owed ?? text) ?? [];
  if (!digits || (prefix && prefix.trim() !== "%" && !currenciesOf(prefix, lang))) return undefined;
  const readings = { ".": plainDigits(digits, "."), ",": plainDigits(digits, ",") };
  const magnitude = readMagnitude(after, lang);
  if (!(readings["."] ?? readings[","]) || !UNIT.test(magnitude?.rest ?? after)) return undefined;
  const sign = owed || /[-–]/.test(outerSign + innerSign) ? "-" : "";
  const isRough = text !== whole || text.endsWith("+");
  return { sign, prefix, readings, exponent: Number(exponent.slice(1)), after, magnitude, isRough };
}

function marksShown(numbers: (Written | undefined)[]): DecimalMark[] {
  const shows = (mark: DecimalMark, other: DecimalMark): boolean =>
    numbers.some((number) => number?.readings[mark] && !number.readings[other]);
  return [...shows(".", ",") ? ["." as const] : [], ...shows(",", ".") ? ["," as const] : []];
}

/** The decimal mark that some numbers show by being readable in only one way, as `2,5` and `1,200,000` do. */
export function decimalMarkOf(texts: readonly string[], lang = "en"): DecimalMark | undefined {
  const marks = marksShown(texts.map((text) => takeApart(text, lang)));
  return marks.length === 1 ? marks[0] : undefined;
}

const usualMark = perLanguage((lang): DecimalMark =>
  lang !== "en" && (1.5).toLocaleString(lang).includes(",") ? "," : "."
);

/** Moves the decimal point to the right, in text, so that nothing is rounded. */
export function shift(decimal: string, places: number): string {
  const [, sign, whole, fraction] = /^(-?)(\d*)\.?(\d*)$/.exec(decimal)!;
  const point = Math.max(whole.length + places, 0);
  const digits = ("0".repeat(point - whole.length - places) + whole + fraction).padEnd(point, "0");
  const before = digits.slice(0, point).replace(/^0+/, "") || "0";
  return sign + before + (digits.length > point ? `.${digits.slice(point)}` : "");
}

/**
 * Reads a column or a list of numbers, each whole or not at all. `1,200` and `1.200` can mean two things: `decimal`
 * settles which, then the other numbers, and then the language.
 *
 * ```ts
 * readNumbers(["1.234,56", "2.000", "lots"]).map((number) => number?.value); // [1234.56, 2000, undefined]
 * ```
 */
export function readNumbers(texts: readonly string[], lang = "en", decimal?: DecimalMark): (Quantity | undefined)[] {
  const numbers = texts.map((text) => takeApart(text, lang));
  const shown = decimal ? [decimal] : marksShown(numbers);
  const mark = shown.length === 1 ? shown[0] : usualMark(lang);
  // 900B is bytes beside 2KB, and 1.2m is millions beside 800k.
  const hasUnits = numbers.some((number) => number && !number.magnitude && /\p{L}/u.test(number.after));
  const hasMagnitudes = numbers.some((number) => number?.magnitude && !number.magnitude.mayBeUnit);

  function isMultiplied({ prefix, after, magnitude }: Written): boolean {
    if (!magnitude?.mayBeUnit || prefix || currenciesOf(magnitude.rest, lang)) return true;
    return !hasUnits && !magnitude.rest.startsWith("/") && (hasMagnitudes || /^[BT]/.test(after));
  }
  return numbers.map((number, at) => {
    if (!number) return undefined;
    const { sign, prefix, readings, exponent, isRough } = number;
    const { power = 0, rest: suffix = number.after } = isMultiplied(number) && number.magnitude || {};
    const exact = sign + shift(readings[mark] ?? readings["."] ?? readings[","]!, power + exponent);
    const isOpen = shown.length > 1 && readings["."] && readings[","] && readings["."] !== readings[","];
    const doubt = isOpen
      ? `"${texts[at]}" is read as ${
        Number(exact)
      }, but the numbers beside it have both decimal points and decimal commas.`
      : undefined;
    return { decimal: exact, value: Number(exact), prefix, suffix, power, isRough, doubt };
  });
}

/** Reads one number, such as `1,200`, `12%`, `−3`, `(250)`, `1.234,50 €`, `1½` or `1.2 million`, whole or not at all. */
export function readNumber(text: string, lang = "en"): Quantity | undefined {
  return readNumbers([text], lang)[0];
}
