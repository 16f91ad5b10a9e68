// What search engines are told of a tier's price.
import { type Element, readPrices, type RuneContext } from "@refrakt/transform";
import { langOf } from "../kit/mod.ts";

/** A price, split into what shows large and what follows it, such as `/month`. Together they are the whole text. */
export function splitPeriod(text: string): [main: string, period: string] {
  const [, main = text, period = ""] = /^(.*?\d[^/]*?)(\s*\/\s*\D.*|\s+(?:per|a|each)\s.*)$/.exec(text) ?? [];
  return [main, period];
}

/** Gives each tier's Offer its price and currency. The tiers are read together, so that they settle one another's. */
export function priceOffers(tiers: Element[], context: Pick<RuneContext, "page" | "config" | "warn">): void {
  const texts = tiers.map(({ props }) => String(props?.priceText ?? ""));
  const prices = readPrices(texts, langOf(context));
  const currencies = tiers.map(({ props }, at) =>
    (props?.currency as string | undefined)?.toUpperCase() ?? prices[at]?.currency
  );
  tiers.forEach((tier, at) => {
    const price = prices[at];
    if (price?.doubt) context.warn(price.doubt, { at: tier, hint: "Write it without a mark between the thousands." });
    if (!price && /\d/.test(texts[at])) {
      context.warn(`The price "${texts[at].trim()}" is shown as written, but search engines get no figure from it.`, {
        at: tier,
        hint: "Write it like $19/month or from €1,200, with any remark in brackets. Strike out an old price: ~~$29~~.",
        // "Call us 24/7" is no price gone wrong.
        level: /\p{Sc}|\b[A-Z]{3}\b/u.test(texts[at]) ? "warning" : "note",
      });
    }
    if (!price || !tier.schema) return;
    // "Free" and "90 kr" take the currency of the other tiers.
    const fits = (code: string | undefined): boolean =>
      Boolean(code) && (!price.mark || price.currencies.includes(code!));
    const priceCurrency = currencies[at] ?? currencies.find(fits);
    const [low, high] = [price.low, price.high].map((end) => end.replace(/(\.\d*[1-9])0+$|\.0+$/, "$1"));
    const range = { "@type": "PriceSpecification", minPrice: Number(low), maxPrice: Number(high), priceCurrency };
    Object.assign(tier.schema, { price: low, priceCurrency, priceSpecification: low === high ? undefined : range });
  });
}
