import { readAmounts, readPrices } from "@refrakt/transform";
import { assertEquals, assertMatch } from "@std/assert";
import * as fc from "fast-check";
import { assertRead, assertTable, inEveryLanguage } from "./samples.ts";

const short = (money) =>
  money && [[...new Set([money.low, money.high].map(Number))].join("-"), money.currency, money.bound, money.per]
    .filter(Boolean).join(" ");

Deno.test("amounts are read with their currency, whole or not at all", () => {
  assertTable({
    ...{ "$1,200.50": "1200.5 USD", "-€30": "-30 EUR", "CA$20": "20 CAD", "HK$40,000": "40000 HKD", "$9 AUD": "9 AUD" },
    ...{ "$1.5M": "1500000 USD", "£1-2m": "1000000-2000000 GBP", "$500-2k": "500-2000 USD", "60 to 80 €": "60-80 EUR" },
    ...{
      "$60 - $80": "60-80 USD",
      "20 euros": "20 EUR",
      "10,- €": "10 EUR",
      "90 kr": "90",
      Free: "0",
      "R$ 5": "5 BRL",
    },
    ...{ "$5 EUR": undefined, "$5-€8": undefined, "$80-60": undefined, "5 kg": undefined, "2 - $30": undefined },
    ...{ "12%": undefined, "3 x $2": undefined, "$2 zillion": undefined, "60 DOE": undefined },
  }, (text) => short(readAmounts([text])[0]));
  assertEquals(["en-CA", "es-MX", "de"].map((lang) => readAmounts(["$5"], lang)[0].currency), ["CAD", "MXN", "USD"]);
  assertEquals([readAmounts(["5 kr"], "nb")[0].currency, readAmounts(["¥5"], "zh")[0].currency], ["NOK", "CNY"]);
});

Deno.test("three digits after a mark are thousands in a currency with cents, and the author is told", () => {
  const [settled] = readAmounts(["€1.200", "€2.500,50"]);
  assertEquals([settled.low, settled.doubt], ["1200", undefined]);
  for (const [text, lang] of [["€1.200", "en"], ["$1,200", "de"]]) {
    assertMatch(readAmounts([text], lang)[0].doubt, /is read as 1200,/);
  }
  assertEquals(readAmounts(["KWD 1.200", "$3.499"]).map(({ low, doubt }) => doubt ?? low), ["1.200", "3.499"]);
});

Deno.test("a price may have a label, a bound, a period and a remark, and nothing else", () => {
  assertTable({
    "$19/mo": "19 USD month",
    "From $9 per user per month": "9 USD least month",
    "1 200 SEK / seat": "1200 SEK other",
    "$0.0004": "0.0004 USD",
    "5 seats for £1.5k": "1500 GBP",
    "Grade 7, £45,000": "45000 GBP",
    "Hourly rate: $30": "30 USD hour",
    "$19/mo (billed as $228 a year)": "19 USD month",
    "$19/mo or $190/yr": "19 USD month",
    "$50/hr - $70/hr": "50-70 USD hour",
    "between £30k and £40k p.a.": "30000-40000 GBP year",
    "up to €60k + equity": "60000 EUR most",
    "$100k+": "100000 USD least",
    "£30,000 (4 day week)": "30000 GBP",
    "$30 an hour, 20 hours a week": "30 USD hour",
    "$5,000 (monthly)": "5000 USD month",
    "€4,000 gross per month": "4000 EUR month",
    "$2,000 every 2 weeks": "2000 USD other",
    "~~$29~~ $19": "19 USD",
    "Free forever": "0",
    "99¢": "0.99 USD",
    "£11.44ph": "11.44 GBP hour",
    "$5/1M tokens": "5 USD other",
    "Level 3 - $60,000": "60000 USD",
    "Competitive (£45k)": "45000 GBP",
    "$5,000 base pay per month": "5000 USD month",
    "£30,000, paid monthly": "30000 GBP",
    "£30,000 paid monthly": "30000 GBP",
    "£20,000 pro rata": "20000 GBP",
    "Free (normally $9)": "0",
    ...Object.fromEntries(
      [
        "Save $20",
        "$5 off",
        "$29, now $19",
        "Was $29, now $19",
        "$29/mo $19/mo",
        "Call us 24/7",
        "Free trial",
        "50% off",
      ]
        .map((text) => [text, undefined]),
    ),
  }, (text) => short(readPrices([text])[0]));
  assertEquals(short(readPrices(["ab 3.500 € pro Monat"], "de")[0]), "3500 EUR least month");
  assertEquals(short(readPrices(["30.000 a 40.000 € al año"], "es")[0]), "30000-40000 EUR year");
});

Deno.test("what Intl writes as money is read back, with its currency", async () => {
  const currencies = fc.constantFrom(..."USD EUR GBP JPY CAD AUD CHF CNY INR BRL SEK PLN HKD MXN KRW".split(" "));
  await inEveryLanguage(
    fc.tuple(fc.integer({ min: -1e9, max: 1e9 }), fc.nat(7), currencies),
    (lang, [digits, cut, currency]) => {
      const value = Math.trunc(digits / 10 ** cut) / (/JPY|KRW/.test(currency) ? 1 : 100) || 0;
      for (const currencyDisplay of ["symbol", "code"] as const) {
        const text = value.toLocaleString(lang, { style: "currency", currency, currencyDisplay });
        const [money] = readAmounts([text], lang);
        assertRead(text, money && [Number(money.low), money.currency, money.doubt], [value, currency, undefined]);
      }
    },
  );
});
