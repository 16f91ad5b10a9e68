import { readPrices, type RuneContext } from "@refrakt/transform";
import type { MonetaryAmount } from "schema-dts";
import { langOf } from "../kit/mod.ts";

/** `$120k–$160k` or `18.50 EUR an hour` as Schema.org data. If its figures cannot be read, the author is told. */
export function salarySchema(
  text: string,
  context: Pick<RuneContext, "page" | "config" | "warn">,
): MonetaryAmount | undefined {
  const [pay] = readPrices([text], langOf(context));
  if (!pay?.currency || pay.per === "other") {
    if (!/\d/.test(text)) return undefined;
    context.warn(`The salary "${text}" is shown as written, but search engines get no figure from it.`, {
      hint: 'Give a currency, and pay by the hour, day, week, month or year: "€52k–€60k" or "USD 30 an hour".',
      // Pay by the shift is no mistake.
      level: pay?.currency ? "note" : "warning",
    });
    return undefined;
  }
  const { currency, bound, per = "year", doubt } = pay;
  const [low, high] = [pay.low, pay.high].map(Number);
  // Nobody is paid €52 a year.
  if (doubt && per === "hour") context.warn(doubt, { hint: "Write it without a mark between the thousands." });
  const figures = low === high && !bound
    ? { value: low }
    : { minValue: bound === "most" ? undefined : low, maxValue: bound === "least" ? undefined : high };
  return {
    "@type": "MonetaryAmount",
    currency,
    value: { "@type": "QuantitativeValue", ...figures, unitText: per.toUpperCase() },
  };
}
