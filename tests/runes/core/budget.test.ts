import { assertEquals, assertStringIncludes } from "@std/assert";
import { all, rune, texts, warningsOf } from "../../support/runes.ts";
import { renderClean } from "../../support/site.ts";

const totalOf = async (attributes, body, config?) =>
  texts(all((await renderClean(rune(`budget ${attributes}`, body), config)).tree, "footer"), "<dd>");

Deno.test("budget adds exactly, with ranges, refunds and days", async () => {
  assertEquals(await totalOf("", "- a: $0.10\n- b: $0.20"), ["$0.30"]);
  assertEquals(await totalOf("", "- a: $90,071,992,547,409.91\n- b: $0.02"), ["$90,071,992,547,409.93"]);
  assertEquals(await totalOf("", "- a: £60-80\n- b: £10 to £20\n- Refund: -£5\n- c: free"), ["£65–£95"]);
  assertEquals(await totalOf('currency="JPY" duration="1 week"', "## A\n- Pass (7-day): ¥29650"), [
    "¥29,650",
    "¥4,236",
  ]);
  assertEquals(await totalOf('duration="2 days" showPerDay=false', "- Train at 10:30: **$4** (2 seats: aisle)"), [
    "$4",
  ]);
  assertEquals(await totalOf('currency="EUR"', "- a: 1.200 €\n- b: 0,50 €", { lang: "de" }), ["1.200,50\u00a0€"]);
  assertEquals(await totalOf("", "- Kit\n  - Tent: $5\n  - Mat: $2\n- Food: $3\n  - Bread: $1"), ["$10"]);
});

Deno.test("budget reads child tags, estimates and links, and a summary keeps the subtotals", async () => {
  const body = "## ~~Fun~~\n- [Zoo](https://example.com): $5\n## Food (est.)\n- Tea: $1\n\n" +
    rune('budget-category label="Tags"', '{% budget-line-item description="Pen" amount="2" /%}');
  const { tree, jsonLd } = await renderClean(rune("budget", body));
  assertEquals([texts(tree, "label"), texts(tree, "badge").length, texts(tree, "<a>")], [["Fun", "Food", "Tags"], 2, [
    "Zoo",
  ]]);
  assertEquals(jsonLd[0].itemListElement.map(({ name }) => name), ["Fun", "Food", "Tags"]);
  const summary = (await renderClean(rune('budget variant="summary"', body))).tree;
  assertEquals([texts(summary, "subtotal"), texts(summary, "amount")], [["$5", "$1", "$2"], []]);
});

Deno.test("budget leaves out, with a warning, what it cannot add", async () => {
  const { messages, tree, text } = await warningsOf(rune("budget", "- a: $5\n- b: €7\n- c: 3 x $2"));
  assertEquals(messages.map((message) => message[0]).sort(), ["3", "4"]);
  assertEquals(texts(all(tree, "total"), "<dd>"), ["$5"]);
  assertStringIncludes(text, "b €7c: 3 x $2");
});
