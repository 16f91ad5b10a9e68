import { assertEquals } from "@std/assert";
import { warningsOf } from "../../support/runes.ts";
import { buildSite } from "../../support/site.ts";

Deno.test("number, currency and date read values as people write them, and report the rest", async () => {
  for (
    const [call, shown, warnings, lang] of [
      ['number("1.2 million")', "1,200,000", 0],
      ["number(0)", "0", 0],
      ["number(1.234)", "1,234", 0, "de"],
      ['number("5 km")', "5 km", 1],
      ['currency("1,200.5", "eur")', "€1,200.50", 0],
      ['currency("£5", "EUR")', "£5.00", 0],
      ['currency("$5", "CAD")', "CA$5.00", 0],
      ['currency("$5-9")', "$5-9", 1],
      ['date("25/12/2024")', "Dec 25, 2024", 0],
      ['date("03/01/2025")', "03/01/2025", 1],
      ['date("03/01/2025")', "3 Jan 2025", 0, "en-GB"],
    ]
  ) {
    const { text, messages } = await warningsOf(`{% ${call} %}`, { lang });
    assertEquals([text, messages.length], [shown, warnings], call);
  }
});

Deno.test("a collection sorts prices by their amount", async () => {
  const pages = Object.entries({ a: "$1,200", b: "$900", c: "$1.5M" }).map((
    [name, price],
  ) => [`shop/${name}.md`, `---\nprice: "${price}"\n---`]);
  const { main } = await buildSite({
    ...Object.fromEntries(pages),
    "index.md": '{% collection type="page" filter="url:/shop/*" sort="price" /%}',
  });
  assertEquals(main("/").match(/(?<=href="\/shop\/)\w/g), ["b", "a", "c"]);
});
