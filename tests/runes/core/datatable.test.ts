import { assertEquals, assertStringIncludes } from "@std/assert";
import { rune, table, texts, warningsOf } from "../../support/runes.ts";
import { renderClean } from "../../support/site.ts";

Deno.test("datatable sorts each kind of column by what it means, with blanks last", async () => {
  const columns = [
    ["-5", "$9.99", "$14.99", "$1,200", "—"],
    ["900 KB", "3.5 MB", "1 GB"],
    ["2 March 2024", "April 1, 2024", "2025-01-01"],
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
