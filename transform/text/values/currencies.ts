// Which currencies a sign, a code or a word can mean.
import { isEnglish, perLanguage, tidy } from "./typed-text.ts";

const DOLLARS = "USD CAD AUD NZD HKD SGD MXN ARS CLP COP TWD UYU BSD BBD BMD BZD FJD JMD NAD TTD XCD DOP BRL";

/** A shared sign lists its currencies with the usual one first. */
const SIGNS = new Map(Object.entries({
  ...{ $: DOLLARS, dollar: DOLLARS, C$: "CAD", A$: "AUD", R$: "BRL", S$: "SGD", NT$: "TWD", RD$: "DOP", J$: "JMD" },
  ...{ "€": "EUR", euro: "EUR", "£": "GBP EGP", pound: "GBP", "E£": "EGP", "Fr": "CHF", "zł": "PLN", "Kč": "CZK" },
  ...{ "¥": "JPY CNY", "JP¥": "JPY", "CN¥": "CNY", yen: "JPY", 円: "JPY", 元: "CNY TWD", RMB: "CNY", 원: "KRW" },
  ...{ "₹": "INR", rupee: "INR", Rs: "INR PKR LKR NPR", kr: "SEK NOK DKK ISK", Ft: "HUF", lei: "RON", Rp: "IDR" },
  ...{ "₩": "KRW", "₽": "RUB", руб: "RUB", "₺": "TRY", TL: "TRY", "₪": "ILS", "₴": "UAH", грн: "UAH", RM: "MYR" },
  ...{ "฿": "THB", "₫": "VND", "₱": "PHP", "₦": "NGN", "৳": "BDT", "₸": "KZT", "₾": "GEL", "₵": "GHS" },
  ...{ usd: "USD", eur: "EUR", gbp: "GBP", chf: "CHF" },
}));

const keyOf = (mark: string): string => mark.replace(/[. ]/g, "");

function signOf(currency: string, lang: string): string {
  const parts = new Intl.NumberFormat(lang, { style: "currency", currency }).formatToParts(1);
  return keyOf(tidy(parts.find(({ type }) => type === "currency")!.value));
}

const ownSigns = perLanguage((lang) => Map.groupBy(Intl.supportedValuesOf("currency"), (code) => signOf(code, lang)));

/** The ISO codes that a mark can stand for. A sign that is not known has none, and other text gives nothing. */
export function currenciesOf(mark: string, lang: string): string[] | undefined {
  const key = keyOf(mark);
  if (!key) return undefined;
  const listed = SIGNS.get(key) ?? SIGNS.get(key.toLowerCase().replace(/(?<=.{4})s$/, ""));
  if (listed) return listed.split(" ");
  if (/^[A-Z]{3}$/.test(key) && Intl.supportedValuesOf("currency").includes(key)) return [key];
  const country = /^([A-Z]{2,3})\$$|^\$([A-Z]{2,3})$/.exec(key)?.slice(1).join("");
  const dollar = country && DOLLARS.split(" ").find((code) => code.startsWith(country));
  if (dollar) return [dollar];
  const own = lang !== "en" && key.length <= 5 ? ownSigns(lang).get(key) : undefined;
  return own ?? (/^[A-Z]{0,3}\p{Sc}$/u.test(key) ? [] : undefined);
}

/** The one currency that a mark means: a plain `$` is CAD in `en-CA`, and USD where the language does not say. */
export function currencyOf(mark: string, lang: string): string | undefined {
  const codes = currenciesOf(mark, lang) ?? [];
  const key = keyOf(mark);
  const own = codes.length > 1 && lang !== "en" ? ownSigns(lang).get(key) : undefined;
  // No crown or rupee is the usual one.
  const isOpen = /^(kr|rs)$/i.test(key) && (isEnglish(lang) || !own);
  return own?.find((code) => codes.includes(code)) ?? (isOpen ? undefined : codes[0]);
}
