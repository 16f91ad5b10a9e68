// Sums are whole numbers of a tiny unit, so that 0.1 + 0.2 is 0.3.
import type { Money } from "@refrakt/transform";

/** An amount or a range, as exact decimals. */
export type Amount = Pick<Money, "low" | "high">;

const PLACES = 8;

function toUnits(decimal: string): bigint {
  const [whole, fraction = ""] = decimal.split(".");
  return BigInt(whole + fraction.slice(0, PLACES).padEnd(PLACES, "0"));
}

/** The total of some amounts, divided if need be. */
export function sumAmounts(amounts: Amount[], divisor = 1): Amount {
  const sum = (end: "low" | "high"): string => {
    const total = amounts.reduce((total, amount) => total + toUnits(amount[end]), 0n);
    const units = total * 1000n / BigInt(Math.ceil(divisor * 1000));
    const digits = String(units < 0 ? -units : units).padStart(PLACES + 1, "0");
    return `${units < 0 ? "-" : ""}${digits.slice(0, -PLACES)}.${digits.slice(-PLACES)}`;
  };
  return { low: sum("low"), high: sum("high") };
}

/** Whether two amounts are the same, however many decimals they show. */
export function isSameAmount(a: Amount, b: Amount): boolean {
  return toUnits(a.low) === toUnits(b.low) && toUnits(a.high) === toUnits(b.high);
}

/** Writes an amount. An exact one is never rounded, and any other has its currency's usual decimals. */
export type AmountFormat = (amount: Amount, exact?: boolean) => string;

/** How to write amounts in a currency, given by its ISO code or as any sign or word. If one has cents, all show them. */
export function amountFormat(name: string, amounts: Amount[], lang: string, isNamed: boolean): AmountFormat {
  const code = /^[a-z]{3}$/i.test(name) ? name.toUpperCase() : undefined;
  const hasCents = amounts.some(({ low, high }) => [low, high].some((end) => /\.\d*[1-9]/.test(end)));
  const usual = {
    style: "currency",
    currency: code ?? "XTS",
    // A budget that names its currency shows the code above its amounts, so a plain $ is clear there.
    currencyDisplay: isNamed ? "narrowSymbol" : "symbol",
    trailingZeroDisplay: hasCents ? "auto" : "stripIfInteger",
  } as const;
  const rounded = new Intl.NumberFormat(lang, usual);
  const unrounded = new Intl.NumberFormat(lang, { ...usual, maximumFractionDigits: PLACES });
  const write = (decimal: string, exact: boolean): string => {
    const text = (exact ? unrounded : rounded).format(decimal as Intl.StringNumericLiteral);
    return code ? text : text.replace(/XTS(\s?)/, (_, space) => /\p{Sc}$/u.test(name) ? name : name + space);
  };
  return ({ low, high }, exact = true) => [...new Set([low, high].map((end) => write(end, exact)))].join("–");
}
