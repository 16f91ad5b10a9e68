/** A number as people write it, with what stood around it. */
export interface Quantity {
  /** Exact, as in `-1200.50`. */
  decimal: string;
  value: number;
  /** A currency before the number, and a unit or a currency after it. */
  prefix: string;
  suffix: string;
}

const QUANTITY =
  /^[~≈<>≤≥]?\s?([-+]?)\s?((?:[A-Z]{0,3}\p{Sc}|[A-Z]{3}(?=\s)|kr\.?|Rs\.?)\s?)?([-+]?)([.,]?\d(?:[\d.,'’ ]*\d)?)([eE][-+]?\d\d?)?(\s?[\p{L}\p{Sc}%‰°×][\p{L}\p{Sc}/²³.]*)?\+?$/u;

/** Powers of ten. A lone `m` is left to be metres or minutes. */
const MAGNITUDES: Record<string, number> = { k: 3, K: 3, M: 6, B: 9, bn: 9 };

/** Whether a cell says that it has no value. */
export function isBlank(text: string): boolean {
  return /^([-–—?]*|n\/?a|tb[acd])$/i.test(text.trim());
}

/**
 * Reads `1,200`, `12%`, `$9.99`, `−3`, `(250)`, `1.234,50 €`, `1 200` and `2.5k`. Only `1,200` and `1.200` can mean
 * two things, and the language settles which.
 */
export function parseQuantity(text: string, lang = "en"): Quantity | undefined {
  const tidy = text.normalize("NFC").replace(/[０-９．，－％]/g, (wide) => wide.normalize("NFKC")).trim().replace(
    /\s+/g,
    " ",
  ).replace(/[−–]/g, "-");
  if (tidy.length > 60) return undefined;
  const owed = /^\((.+)\)$/.exec(tidy)?.[1];
  const [, outerSign, prefix = "", innerSign, digits, exponent = "", unit = ""] = QUANTITY.exec(owed ?? tidy) ?? [];
  const parts = digits && splitDigits(digits, lang);
  if (!parts) return undefined;
  const magnitude = Object.hasOwn(MAGNITUDES, unit) ? MAGNITUDES[unit] : undefined;
  const sign = owed || outerSign === "-" || innerSign === "-" ? "-" : "";
  const decimal = sign + shift(parts[0], parts[1], (magnitude ?? 0) + Number(exponent.slice(1)));
  return { decimal, value: Number(decimal), prefix, suffix: magnitude ? "" : unit };
}

/** The digits before and after the decimal mark, if those before it are grouped as thousands (or lakhs) are. */
function splitDigits(digits: string, lang: string): [string, string] | undefined {
  const [, head, mark, tail] = /^(.*)([.,])(\d+)$/.exec(digits) ?? [];
  const couldGroup = mark && tail.length === 3 && /^[1-9]\d{0,2}$/.test(head);
  const isDecimal = mark && !head.includes(mark) && (!couldGroup || mark === decimalMark(lang));
  const [whole, fraction] = isDecimal ? [head, tail] : [digits, ""];
  if (!/^(\d*|\d{1,3}([.,'’ ])(\d{2,3}\2)*\d{3})$/.test(whole)) return undefined;
  return [whole.replace(/\D/g, ""), fraction];
}

function decimalMark(lang: string): string {
  return lang === "en" || !(1.5).toLocaleString(lang).includes(",") ? "." : ",";
}

/** Moves the decimal point to the right, in text, so that nothing is rounded. */
function shift(whole: string, fraction: string, places: number): string {
  const point = Math.max(whole.length + places, 0);
  const digits = ("0".repeat(point - whole.length - places) + whole + fraction).padEnd(point, "0");
  return (digits.slice(0, point) || "0") + (digits.length > point ? `.${digits.slice(point)}` : "");
}
