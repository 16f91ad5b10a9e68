import { assertEquals, assertStringIncludes } from "@std/assert";
import { rune, table, texts, warningsOf } from "../../support/runes.ts";
import { renderClean } from "../../support/site.ts";

Deno.test("datatable sorts each kind of column by what it means, with blanks last", async () => {
  const columns = [
    ["-5", "$9.99", "$14.99", "$1,200", "—"],
    ["900 KB", "3.5 MB", "1 GB"],
    ["2 March 2024", "April 1, 2024", "2025-01-01"],
    ["25/12/2024", "03/01/2025", "14/02/2025"],
    ["12/25/2024", "01/03/2025", "02/14/2025"],
    ["December 2024", "January 2025", "April 2025"],
    ["Q4 2024", "Q1 2025", "Q2 2025"],
    ["Jan 5", "Feb 1", "Apr 3"],
    ["Mon", "Wed", "Fri"],
    ["45m", "1h 30m", "2h", "3 days"],
    ["900 µs", "2 ms", "1.5 s"],
    ["9:59", "42:30", "1:02:15"],
    ["12:15 AM", "9 AM", "11:30 AM", "12:00 PM", "1:00 PM"],
    ["9:00 AM–11:00 AM", "1:00 PM–2:00 PM"],
    ["900B", "2KB", "1MB"],
    ["5 cm", "2 ft", "900 m", "1 km"],
    ["800,000", "1.2 million", "2bn"],
    ["500", "1.234,56", "2.000"],
    ["Free", "$9/mo", "$120/mo"],
    ["Free", "$9–12", "$100"],
    ["3/14", "4/5", "12/1"],
    ["1.9", "1.10", "1.10.2"],
    ["apple", "Éclair", "item 2", "Item 10"],
  ];
  for (const sorted of columns) {
    const body = table(["X"], ...sorted.toReversed().map((cell) => [cell]));
    assertEquals(texts((await renderClean(rune('datatable defaultSort="x"', body))).tree, "<td>"), sorted);
  }
  const { tree } = await renderClean(rune('datatable defaultSort="-X"', table(["X"], ["n/a"], ["2"], ["10"])));
  assertEquals(texts(tree, "<td>"), ["10", "2", "n/a"]);
});

Deno.test("datatable is a Dataset, and names a column that it does not have", async () => {
  const { messages, diagnostics, jsonLd } = await warningsOf(
    rune('datatable sortable="Prise"', `## Stock\n\n${table(["Item", "Price"], ["a", "1"])}`),
  );
  assertEquals(messages, ['1: The table has no column "Prise".']);
  assertStringIncludes(diagnostics[0].hint, "Price");
  assertEquals([jsonLd[0]["@type"], jsonLd[0].name, jsonLd[0].variableMeasured], ["Dataset", "Stock", [
    "Item",
    "Price",
  ]]);
});

Deno.test("datatable reads dates in the page's language, and warns where nothing says which number is the day", async () => {
  const sorted = async (cells, lang?) => {
    const source = rune('datatable defaultSort="X"', table(["X"], ...cells.map((cell) => [cell])));
    const { tree, messages } = await warningsOf(lang ? `---\nlang: ${lang}\n---\n${source}` : source);
    return [...texts(tree, "<td>"), messages.length];
  };
  const open = ["01/02/2025", "02/01/2025"];
  assertEquals(await sorted(open, "en-GB"), [...open.toReversed(), 0]);
  assertEquals(await sorted(open, "en-US"), [...open, 0]);
  assertEquals(await sorted(open), [...open, 1]);
  assertEquals(await sorted(["1. Mai 2025", "2. März 2025"], "de"), ["2. März 2025", "1. Mai 2025", 0]);
  assertEquals(await sorted(["~~1~~ 9", "5"]), ["5", "1 9", 0]);
});

Deno.test("a Dataset has a name and a description even where the page gives none", async () => {
  const { jsonLd: [{ name, description }] } = await renderClean(rune("datatable", table(["A", "B"], ["x", "1"])));
  assertEquals([name, description], ["A, B", "A table of data. Number of rows: 1. Columns: A, B."]);
});
