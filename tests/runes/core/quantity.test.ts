import { assertEquals } from "@std/assert";
import { parseQuantity } from "../../../runes/core/data/quantity.ts";

Deno.test("numbers are read as people write them", () => {
  const cases = {
    "1,200": 1200,
    "12%": 12,
    "-$1,400.50": -1400.5,
    "$-3": -3,
    "−3": -3,
    "(250)": -250,
    "1.234,50 €": 1234.5,
    "9,99": 9.99,
    "0,125": 0.125,
    "1\u202f200": 1200,
    "1'200.5": 1200.5,
    "1,20,000": 120000,
    "1.000.000": 1e6,
    "2.5k": 2500,
    "$1.2M": 1.2e6,
    ".5": 0.5,
    "1e-3": 0.001,
    "USD 40": 40,
    "1.2.3": undefined,
    "2024-01-05": undefined,
    "Q1 2024": undefined,
    "": undefined,
  };
  for (const [text, value] of Object.entries(cases)) assertEquals(parseQuantity(text)?.value, value, text);
  assertEquals(["1.200", "1,200"].map((text) => parseQuantity(text, "de")!.value), [1200, 1.2]);
});
