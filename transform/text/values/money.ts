import { currenciesOf, currencyOf } from "./currencies.ts";
import { decimalMarkOf, type Quantity, readNumber, readNumbers, shift } from "./numbers.ts";
import { LONGEST, tidy } from "./typed-text.ts";

/** An amount of money, or a range. */
export interface Money {
  /** The lower end, exact, as in `1200.50`. */
  low: string;
  /** The upper end, which for one amount is the same. */
  high: string;
  /** The sign, code or word that it was written with. */
  mark?: string;
  /** The ISO 4217 code that the mark most likely means. */
  currency?: string;
  /** Every code that the mark can mean. */
  currencies: string[];
  /** Whether it is only near this, as `about $40` and `$40+` are. */
  isRough: boolean;
  /** What to tell the author, if the text could mean another amount. */
  doubt?: string;
}

const FREE = /^(free|included|gratis|gratuit[eo]?|kostenlos|無料|免费)$/i;
const BETWEEN = / ?[-–—~] ?| (?:to|bis|à|a|tot|till?) /g;

/** The text of one amount, or of both ends of a range. */
function endsOf(typed: string, lang: string): string[] {
  // In "10,-" the dash stands for no cents.
  const text = tidy(typed).replace(/(?<=\d)[,.:][-–]+(?= ?\D*$)/, "");
  if (text.length > LONGEST) return [];
  if (FREE.test(text)) return ["0"];
  if (/^\d+(\.\d+)? ?¢$/.test(text)) return [`$${shift(text.slice(0, -1).trim(), -2)}`];
  for (const { index, 0: gap } of text.matchAll(BETWEEN)) {
    const from = text.slice(0, index);
    const to = text.slice(index + gap.length);
    const [low, high] = [from, to].map((end) => readNumber(end, lang));
    // "2 - $30" is a count and a price.
    if (!low || !high || (high.prefix && !low.prefix && !low.suffix && /^ /.test(gap))) continue;
    return [from, high.prefix ? to : low.prefix + to];
  }
  return [text];
}

function toMoney(ends: Quantity[], lang: string): Money | undefined {
  const marks = ends.flatMap(({ prefix, suffix }) => [prefix.trim(), suffix.trim()]).filter(Boolean)
    .map((mark) => ({ mark, codes: currenciesOf(mark, lang) }));
  // A code settles which dollar a sign means, and two currencies make no amount.
  const [narrowest] = marks.toSorted((a, b) => (a.codes?.length ?? 0) - (b.codes?.length ?? 0));
  const agrees = ({ mark, codes }: typeof narrowest): boolean =>
    codes !== undefined && mark !== "¢" && (mark === narrowest.mark || codes.includes(narrowest.codes?.[0] ?? ""));
  if (!marks.every(agrees)) return undefined;

  const [low, high = low] = ends;
  // In "1-2k" the k is for both, and in "500-2k" it is not.
  const scaled = shift(low.decimal, low.power ? 0 : high.power);
  const from = Number(scaled) <= high.value ? scaled : low.decimal;
  if (Number(from) > high.value) return undefined;
  return {
    low: from,
    high: high.decimal,
    mark: narrowest?.mark,
    currency: narrowest && currencyOf(narrowest.mark, lang),
    currencies: narrowest?.codes ?? [],
    isRough: low.isRough || high.isRough,
    doubt: low.doubt ?? high.doubt,
  };
}

/** `€1.200` is thousands in any language, since euros have two decimals. Dinars have three, and so may petrol in dollars. */
function withoutThirdDecimal(money: Money, ends: string[], lang: string): Money {
  const [, mark, digits] = /(?<![\d.,])[1-9]\d{0,2}([.,])(\d{3})(?![\d.,])/.exec(ends.join(" ")) ?? [];
  const hasThree = digits && [money.low, money.high].some((end) => end.endsWith(`.${digits}`));
  if (!hasThree || !money.currency || /^(BHD|IQD|JOD|KWD|LYD|OMR|TND)$/.test(money.currency)) return money;
  if (mark === "." && /^(USD|GBP)$/.test(money.currency) && !digits.endsWith("0")) return money;
  const other = toMoney(readNumbers(ends, lang, mark === "." ? "," : ".") as Quantity[], lang);
  if (!other) return money;
  const amounts = [...new Set([other.low, other.high])].join("–");
  return {
    ...other,
    doubt: `"${ends.join("–")}" is read as ${amounts}, though in "${lang}" its "${mark}" marks decimals.`,
  };
}

/**
 * Reads a list of amounts, such as `$1,200.50`, `-€30`, `CA$20`, `$1.5M`, `60–80 kr` or `free`, each whole or not at
 * all. They settle their decimal mark together, as numbers do.
 */
export function readAmounts(texts: readonly string[], lang = "en"): (Money | undefined)[] {
  const ranges = texts.map((text) => endsOf(text, lang));
  const numbers = readNumbers(ranges.flat(), lang);
  const isSettled = decimalMarkOf(ranges.flat(), lang) !== undefined;
  return ranges.map((texts) => {
    const ends = numbers.splice(0, texts.length);
    const money = ends.length && ends.every((end) => end !== undefined) ? toMoney(ends, lang) : undefined;
    return money && !isSettled ? withoutThirdDecimal(money, texts, lang) : money;
  });
}
