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

const budgetOf = async (items: string[], attributes = "", config?) => {
  const body = items.map((item) => item.startsWith("#") ? item : `- ${item}`).join("\n");
  const { tree, messages } = await warningsOf(rune(`budget ${attributes}`, body), config);
  return [...texts(all(tree, "footer"), "<dd>"), ...messages.map((message) => `line ${parseInt(message)}`)].join(", ");
};

Deno.test("budget finds the whole amount of an item, or reports the item", async () => {
  for (
    const [items, expected] of [
      [["Train at 9:30 - $12", "Bus 12 $3", "Tickets: 2 - $30"], "$45"],
      [["Dinner $60 - $80", "Lunch $5-10"], "$65–$90"],
      [["Hotel: ~~$300~~ $250", "~~Spa: $90~~", "Tea ~~$9~~ $5"], "$255"],
      [["Flights: €1.200", "Hotel: €2.500,50"], "€3,700.50"],
      [["Roof: £1.2m", "Door: £3k"], "£1,203,000"],
      [["Dinner $60 or $80", "Tea: $2"], "$2, line 2"],
      [["Flights: €1.200"], "€1,200, line 2"],
    ]
  ) assertEquals(await budgetOf(items), expected, items[0]);
});

Deno.test("budget keeps the words of an amount that is not exact", async () => {
  const { tree } = await renderClean(rune("budget", "- a: about $1200\n- b: $40+\n- c: $1300"));
  assertEquals(texts(tree, "amount"), ["about $1200", "$40+", "$1,300"]);
});

Deno.test("budget adds only one currency", async () => {
  assertEquals(await budgetOf(["a: US$10", "b: CA$20", "c: $1", "d: 2 USD"]), "US$13, line 3");
  assertEquals(await budgetOf(["a: CAD 10", "b: CA$20", "c: $1"]), "CA$30, line 4");
  assertEquals(await budgetOf(["a: $10", "b: CA$20", "c: A$1"], 'currency="CAD"'), "$30, line 4");
  assertEquals(await budgetOf(["a: 10 euros", "b: €5", "c: 7 kr"]), "€15, line 4");
  assertEquals(await budgetOf(["a: $10", "b: CA$20"], "", { lang: "en-CA" }), "$30");
});

Deno.test("budget does not add the author's own totals, and checks them", async () => {
  for (
    const [items, expected] of [
      [["a: $10", "b: $20", "**Total: $30**"], "$30"],
      [["Total: $30", "a: $10", "b: $20"], "$30"],
      [["## A", "a: $10", "Subtotal: $10", "## B", "b: $5", "B total: $5", "## All", "Grand total: $15"], "$15"],
      [["## A", "Total: $10", "## B", "Total: $7"], "$17"],
      [["a: $10", "b: $20", "Total: $35"], "$30, line 4"],
    ]
  ) assertEquals(await budgetOf(items), expected, items.join());
});

Deno.test("budget divides by the days of its duration, if it is one length", async () => {
  const durations = {
    "5 days, 4 nights": ", $180",
    "1 week and 2 days": ", $100",
    P10D: ", $90",
    "5-7 days": "",
    "2 days in Rome": "",
  };
  for (const [duration, perDay] of Object.entries(durations)) {
    assertEquals(await budgetOf(["a: $900"], `duration="${duration}"`), `$900${perDay}`);
  }
});
