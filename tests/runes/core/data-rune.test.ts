import { textOf } from "@refrakt/transform";
import { assertEquals, assertMatch, assertStringIncludes } from "@std/assert";
import { all, rune } from "../../support/runes.ts";
import { buildSite } from "../../support/site.ts";

async function show(name: string, body: string | Uint8Array<ArrayBuffer>, options = "", around = "", config = {}) {
  const tag = `{% data src="${name}" ${options} /%}`;
  const built = await buildSite({ [name]: body, "index.md": around ? rune(around, tag) : tag }, config);
  const { tree } = (await built.site.render("/"))!;
  return {
    rows: all(tree, "<tr>").map(({ children }) => children.map((cell) => textOf(cell)).join("|")),
    values: all(tree, "<td>").flatMap(({ attributes }) => attributes["data-value"] ?? []),
    messages: built.faults.map(({ message }) => message),
    html: built.main("/"),
  };
}

const ROWS = ["name|price", "Thé, vert|3", "Rooibos|12"];
const CSV = 'name,price\n"Thé, vert",3\nRooibos,12\n';
const bytes = (text: string, width = 1) =>
  Uint8Array.from([...text].flatMap((each) => [each.charCodeAt(0) & 255, each.charCodeAt(0) >> 8].slice(0, width)));

Deno.test("data reads the same table from every format, and from CSV as spreadsheets save it", async () => {
  const forms = {
    "plain.csv": CSV,
    "semicolons.csv": "name;price\r\nThé, vert;3\r\nRooibos;12\r\n",
    "sep.csv": "\ufeffsep=:\nname:price\nThé, vert:3\nRooibos:12",
    "1252.csv": bytes(CSV),
    "utf16.csv": bytes("\ufeffname\tprice\nThé, vert\t3\nRooibos\t12\n", 2),
    "title.csv": `Our teas,\n,\n${CSV}`,
    "titles.csv": `Our teas\nSaved on Monday\n${CSV}`,
    "empty.csv": ',,,\n,name,price,\n\n,"Thé, vert",3,\n,,,\n,Rooibos,12,\n,,,\n',
    "spaces.csv": 'name , price\n "Thé, vert" , 3\nRooibos, 12 \n',
    "a.tsv": "name\tprice\nThé, vert\t3\nRooibos\t12\n",
    "a.json": '[{"name": "Thé, vert", "price": 3}, {"price": 12, "name": "Rooibos"}]',
    "lists.json": '// Teas\n[["name", "price"], ["Thé, vert", 3], ["Rooibos", 12],]',
    "wrapped.json": '{"count": 2, "teas": [{"name": "Thé, vert", "price": 3}, {"name": "Rooibos", "price": 12}]}',
    "a.jsonl": '{"name": "Thé, vert", "price": 3}\n\n{"name": "Rooibos", "price": 12}\n',
    "list.jsonl": '[\n{"name": "Thé, vert", "price": 3},\n{"name": "Rooibos", "price": 12}]',
    "a.yml": "- &first { name: 'Thé, vert', price: 3 }\n- <<: *first\n  name: Rooibos\n  price: 12\n",
  };
  for (const [name, body] of Object.entries(forms)) {
    const { rows, values, messages } = await show(name, body);
    assertEquals([name, rows, values, messages], [name, ROWS, ["3", "12"], []]);
  }
});

Deno.test("data keeps values as they are written, and as text", async () => {
  assertEquals(
    (await show("a.json", '[{"id": 12345678901234567890, "v": 1.10}]')).rows[1],
    "12345678901234567890|1.10",
  );
  const yaml = await show("a.yaml", "- { code: 007, on: 2026-01-02, tags: [a, b], at: { x: no }, none: ~ }");
  assertEquals([yaml.rows, yaml.values], [["code|on|tags|at.x|none", "007|2026-01-02|a, b|no|"], []]);
  const { html } = await show("a.csv", 'a,b\n<b>*x*</b> {% $y %},"5"" wide\nand more"');
  assertStringIncludes(html, "&lt;b&gt;*x*&lt;/b&gt; {% $y %}");
  assertMatch(html, /5(&quot;|") wide<br>and more/);
});

Deno.test("data filters, sorts, slices, and picks and renames columns", async () => {
  const sales = 'product,unit price,region\nWidget,"$1,200",EMEA\nGadget,$900,AMER\nGizmo,"$1,500",EMEA\nCog,,APAC\n';
  const cases = {
    'where="region:emea" sort="-unit price" columns="product"': ["product", "Gizmo", "Widget"],
    'where="region:A* product:/^G/" columns="product"': ["product", "Gadget"],
    'sort="unit price" columns="product"': ["product", "Gadget", "Widget", "Gizmo", "Cog"],
    'sort="region, -product" offset=2 limit=1 columns="product"': ["product", "Widget"],
    [`columns="unit price as 'Price, net', Product as What" sort="What" limit=2`]: [
      "Price, net|What",
      "|Cog",
      "$900|Gadget",
    ],
    'header=false skip=4 columns="col3"': ["col3", "APAC"],
  };
  for (const [options, expected] of Object.entries(cases)) {
    const { rows, messages } = await show("a.csv", sales, options);
    assertEquals([options, rows, messages], [options, expected, []]);
  }
  const stock = '{"data": {"stock": {"a1": {"geo": {"at": "Oslo"}}}}}';
  for (const root of ["data.stock", "/data/stock"]) {
    assertEquals((await show("a.json", stock, `root="${root}" orient="index" key-column="sku"`)).rows, [
      "sku|geo.at",
      "a1|Oslo",
    ]);
  }
  assertEquals((await show("a.csv", sales, 'text="unit price"')).values, []);
});

Deno.test("a chart and a datatable get each number as the file means it", async () => {
  const german = "Tee;Kilo\nA;1.200\nB;2,5\nC;30\n";
  assertEquals((await show("a.csv", german)).values, ["1200", "2.5", "30"]);
  assertEquals((await show("a.csv", `${german}D;#DIV/0!\nE;1,5E+03\nF;１２`)).values, [
    "1200",
    "2.5",
    "30",
    "1500",
    "12",
  ]);
  const sorted = await show("a.csv", german, "", 'datatable defaultSort="Kilo"');
  assertEquals([sorted.rows.slice(1), sorted.messages], [["B|2,5", "C|30", "A|1.200"], []]);
  assertMatch((await show("a.csv", german, "", "chart")).html, />1,250</);
  assertEquals((await show("a.json", '[{"a": "x", "b": 1.234}]', "", "chart", { lang: "de" })).values, ["1.234"]);

  const unsure = "Tee;Kilo\nA;1,200\n";
  assertEquals((await show("a.csv", unsure, "", "chart")).messages, [
    '"1,200" in "a.csv" is read as 1200, which may be wrong.',
  ]);
  const told = await show("a.csv", unsure, 'decimal=","', "chart");
  assertEquals([told.values, told.messages], [["1.200"], []]);
});

Deno.test("data says what is wrong with a file, and on which line", async () => {
  const cases = [
    ["a.csv", 'a,b\n1,2\n"3,4\n5,6', "", '"a.csv" has a quote that is never closed, on line 3.'],
    ["a.csv", "a,b\nx,2\ny,3\nz,1,200", "", '"a.csv" has 3 cells on line 4, and 2 in its header.'],
    ["a.csv", "a,b\nx,03/01/2024", 'sort="b"', /may sort wrongly. "03.01.2024" could have its day/],
    ["a.csv", "a,b\n", "", '"a.csv" has no rows.'],
    ["a.csv", CSV, 'sort="prize"', '"a.csv" has no column "prize".'],
    ["a.csv", CSV, 'where="name:x"', 'Nothing of "a.csv" is left to show.'],
    ["a.csv", CSV, 'numeric="name"', '"Thé, vert" in the column "name" of "a.csv" is not a number.'],
    ["a.json", '[\n{"a" 1}]', "", '"a.json" is not valid JSON: colon expected, on line 2.'],
    ["a.json", '{"a": []}', 'root="b"', '"a.json" has nothing at "b".'],
    ["a.ndjson", '{"a": 1}\n\n{"a"', "", '"a.ndjson" is not valid JSON: colon expected, on line 3.'],
    ["a.yaml", "- &a { b: *a }", "", /^"a.yaml" is (too large|not valid YAML)/],
    ["a.xlsx", "PK", "", 'The format of "a.xlsx" is not one that data reads.'],
    [".a.csv", CSV, "", 'The file ".a.csv" is hidden.'],
  ] as const;
  for (const [name, body, options, expected] of cases) {
    const { messages } = await show(name, body, options);
    if (typeof expected === "string") assertEquals(messages, [expected]);
    else assertMatch(messages.join(), expected);
  }
  assertStringIncludes((await show("a.csv", "")).html, "This table is missing.");
});
