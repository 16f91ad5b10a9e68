import { readNumber, readNumbers } from "@refrakt/transform";
import { assertEquals, assertMatch } from "@std/assert";
import * as fc from "fast-check";
import { assertRead, assertTable, inEveryLanguage } from "./samples.ts";

const values = (texts, lang?) => readNumbers(texts, lang).map((number) => number?.value);

Deno.test("numbers are read as people write them, whole or not at all", () => {
  assertTable({
    ...{ "1,200": 1200, "12%": 12, "-$1,400.50": -1400.5, "$-3": -3, "−3": -3, "(250)": -250, "1.234,50 €": 1234.5 },
    ...{ "9,99": 9.99, "0,125": 0.125, "1\u202f200": 1200, "1'200.5": 1200.5, "1,20,000": 120000, "1.000.000": 1e6 },
    ...{ "2.5k": 2500, "$1.2M": 1.2e6, "£3m": 3e6, "3m": 3, "1.2 million": 1.2e6, "2 Billion users": 2e9, "5 km": 5 },
    ...{ "2 hundred thousand": 2e5, "1.5 lakh": 150000, "120万円": 1.2e6, "1,2 Mio. €": 1.2e6, "１２００": 1200 },
    ...{ ".5": 0.5, "1e-3": 0.001, "USD 40": 40, "Rs. 500": 500, "1½": 1.5, "1-1/2 in": 1.5, "~~9~~ 7": 7, "~40": 40 },
  }, (text) => readNumber(text)?.value);
  const others = "1.2.3|2024-01-05|Q1 2024||Grade 7|v2|10-20|9:30|9 AM|24/7|10²|1,23,4|3 of 5|2 or so more|1億2000万";
  for (const text of others.split("|")) assertEquals(readNumber(text), undefined, text);
});

Deno.test("a list settles its decimal mark and its letters together, and then the language does", () => {
  assertEquals(values(["1.234,56", "2.000", "500"]), [1234.56, 2000, 500]);
  assertEquals(values(["1,200", "2.5"], "de"), [1200, 2.5]);
  assertEquals([values(["1.200", "1,200"], "de"), values(["1.200", "1,200"])], [[1200, 1.2], [1.2, 1200]]);
  assertEquals([values(["900B", "2KB"]), values(["900B", "2M"])], [[900, 2], [9e11, 2e6]]);
  assertEquals([values(["1.2m", "800k"]), values(["1.2m", "80cm"])], [[1.2e6, 8e5], [1.2, 80]]);
  const mixed = readNumbers(["1,5", "2.5", "1.200"]);
  assertEquals(mixed[0].doubt, undefined);
  assertMatch(mixed[2].doubt, /"1.200" is read as 1.2/);
});

const decimals = fc.tuple(fc.integer({ min: -2e9, max: 2e9 }), fc.nat(7), fc.nat(4))
  .map(([digits, cut, places]) => Number(`${Math.trunc(digits / 10 ** cut)}e-${places}`) || 0);

Deno.test("what Intl writes as a number or a percentage is read back", async () => {
  await inEveryLanguage(decimals, (lang, value) => {
    for (const style of ["decimal", "percent"] as const) {
      const text = (style === "percent" ? value / 100 : value).toLocaleString(lang, {
        style,
        maximumFractionDigits: 4,
      });
      assertRead(text, readNumber(text, lang)?.value, value);
    }
  });
});

Deno.test("a column from any language is read rightly on an English page, if one number shows its decimals", async () => {
  await inEveryLanguage(fc.array(decimals, { maxLength: 4 }), (lang, others) => {
    const column = [1234.5, ...others];
    const texts = column.map((value) => value.toLocaleString(lang, { maximumFractionDigits: 4 }));
    assertRead(texts.join(" | "), values(texts), column);
  }, 5);
});

Deno.test("what Intl writes in thousands and millions is read back", async () => {
  // In Bengali, Intl writes 10^11 as it does 10^9.
  const round = fc.tuple(fc.integer({ min: 10, max: 99 }), fc.constantFrom(2, 3, 4, 5, 6, 7, 8, 9, 11));
  await inEveryLanguage(round, (lang, [digits, power]) => {
    for (const compactDisplay of ["short", "long"] as const) {
      const column = [digits * 10 ** power, 2.5e7];
      const texts = column.map((value) => value.toLocaleString(lang, { notation: "compact", compactDisplay }));
      assertRead(texts.join(" | "), values(texts, lang), column);
    }
  });
});
