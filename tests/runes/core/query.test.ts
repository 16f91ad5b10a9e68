import { assert, assertEquals, assertMatch, assertStringIncludes } from "@std/assert";
import { buildSite, renderClean, visibleText } from "../../support/site.ts";
import { faultsOf, linksIn, render, rune } from "./markup.ts";

const page = (title, fields, body = "") => `---\ntitle: ${title}\n${fields.replaceAll("; ", "\n")}\n---\n${body}`;
const TEAS = {
  "teas/sencha.md": page(
    "Sencha",
    "type: tea; id: T-1; colour: green; price: 7.5; tags: [Japan, daily]; date: 2025-03-02",
  ),
  "teas/assam.md": page('"Assam <b> *2*"', "type: tea; colour: black; price: 10; date: March 5, 2024; related: T-1"),
  "teas/long-jing.md": page(
    "Long Jing",
    "type: tea; colour: green; tags: [daily]",
    "## Brewing\n\n[Up](#brewing) [S](sencha.md)",
  ),
  "teas/secret.md": page("Secret", "type: tea; draft: true"),
};
async function show(source, files = {}, config = {}) {
  const built = await buildSite({ ...TEAS, ...files, "list.md": `# L\n${source}` }, config);
  const html = built.main("/list");
  return { built, html, text: visibleText(html).slice(1).trim(), faults: faultsOf(built) };
}
async function names(attributes) {
  const { html, faults } = await show(`{% collection ${attributes} /%}`);
  assertEquals(faults, []);
  return linksIn(html).map((link) => link.split(" ")[0]).join(" ");
}

Deno.test("collection filters by value, list, glob, pattern and period", async () => {
  for (
    const [filter, expected] of [
      ["colour:green", "Long Sencha"],
      ["colour:green colour:black tag:JAPAN", "Sencha"],
      ["colour:black,none", "Assam"],
      ['title:\\"long jing\\"', "Long"],
      ["url:/teas/*n*g", "Long"],
      ["url:/teas/assam", "Assam"],
      ["colour:/^(?!gr)/", "Assam"],
      ["date:2024-03", "Assam"],
      ["price:*", "Assam Sencha"],
      ["id:T-1", "Sencha"],
    ]
  ) assertEquals(await names(`type="tea" filter="${filter}"`), expected, filter);
});

Deno.test("collection sorts numbers and dates by value, with those that have none last", async () => {
  assertEquals(await names('type="tea" sort="price"'), "Sencha Assam Long");
  assertEquals(await names('type="tea" sort="-price"'), "Assam Sencha Long");
  assertEquals(await names('filter="url:/teas/*" sort="date-desc" limit=2'), "Sencha Assam");
  assertEquals(await names('show="tea" sort="colour,-title"'), "Assam Sencha Long");
});

Deno.test("collection groups under headings of the next level, or in an accordion", async () => {
  const { html } = await show('## Teas\n{% collection type="tea" group="tags" /%}');
  assertEquals(Array.from(html.matchAll(/<h3[^>]*>([^<]*)/g), ([, text]) => text), ["Daily", "Japan", "Other"]);
  const folded = await show('{% collection type="tea" group="colour" group-display="accordion" /%}');
  assertMatch(folded.html, /<details class="rf-accordion-item"[^>]*data-group="black"/);
  assertStringIncludes(folded.text, "Green (2)");
});

Deno.test("a template has a preamble and a fallback, and an entity's text stays text", async () => {
  const body =
    "{% $shown %} of {% $count %}.\n---\n{% card %}\nA\n\n---\n[{% $item.data.title %}]({% $item.url %}) {% $item.data.tags %}\n{% /card %}\n---\nNo tea.";
  const { html, text, faults } = await show(rune('collection type="tea" limit=1', body));
  assertEquals(faults, []);
  assertMatch(text, /^1 of 3\./);
  assertEquals(linksIn(html), ["Assam &lt;b&gt; *2* → /teas/assam/"]);
  assertEquals((await show(rune('collection type="tea" filter="colour:blue"', body))).text, "No tea.");
  assertEquals((await show('{% collection type="coffee" empty="None." /%}')).text, "None.");
});

Deno.test("tables take their columns from headings or from fields", async () => {
  const columns = '## Tea\n{% $item.id %}\n\n## *Price*\n{% currency($item.data.price, "EUR") %}';
  const { html } = await show(rune('collection type="tea" filter="id:T-1" layout="table"', columns));
  assertMatch(html, /<th scope="col"><em>Price<\/em><\/th>.*<td>T-1<\/td><td>€7.50<\/td>/);
  const plain = await show('{% collection type="tea" filter="id:T-1" layout="table" fields="date,tags" /%}');
  assertEquals(plain.text, "TitleDateTagsSenchaMarch 2, 2025Japan, daily");
});

Deno.test("templates nest, see a partial's variables, and give their runes ids of their own", async () => {
  const inner = rune('collection type="tea" filter=concat("colour:", $item.key)', "{% $mark %}{% $item.id %}");
  const { text, faults } = await show('{% partial file="p.md" variables={mark: "@"} /%}', {
    "_partials/p.md": rune('collection type="tea" limit=1', rune('aggregate type="tea" group="colour"', inner)),
  });
  assertEquals([text, faults], ["@/teas/assam@/teas/long-jing@T-1", []]);
  const tabs = rune("tabs", "## A\nx\n## B\ny");
  const { html } = await show(`${tabs}\n\n{% collection type="tea" item-template="t.md" /%}`, {
    "_partials/t.md": `${tabs}\n\n## Same`,
  });
  const ids = html.match(/ id="[^"]*"/g)!;
  assert(ids.length > 12);
  assertEquals(new Set(ids).size, ids.length);
});

Deno.test("mistakes in a query or a template are reported on their lines", async () => {
  const { faults } = await show(
    `{% collection type="taa" /%}\n{% collection type="tea" filter="green color:x id:/(/" /%}\n{% collection type="tea" %}\n\nA\n{% $itm %}\n{% /collection %}`,
  );
  assertEquals(faults.sort(), [
    '2: Nothing has the type "taa".',
    '3: Nothing here has the field "color".',
    '3: The filter "green" is not understood, so it is left out.',
    '3: The filter "id:/(/" is not understood, so it is left out.',
    "7: The variable $itm has no value.",
  ]);
  assertMatch(
    (await show('{% collection filter="id:/a+/" /%}', {}, { security: "strict" })).faults[0],
    /not understood/,
  );
});

Deno.test("aggregate counts in a sentence, by group and in a chart", async () => {
  assertEquals(
    (await show('{% aggregate type="tea" filter="colour:green" /%} of {% aggregate type="tea" /%}.')).text,
    "2 of 3.",
  );
  const body = "{% $item.percent %}%;\n---\n{% $item.key %} {% $item.value %}/{% $item.count %}/{% $item.total %};";
  assertEquals(
    (await show(rune('aggregate type="tea" group="colour" value="price:*" sort="-count"', body))).text,
    "67%;green 1/2/3;black 1/1/3;",
  );
  assertEquals((await show('{% aggregate type="tea" group="colour" limit=1 /%}')).text, "1 Black");
  assertEquals((await show('{% aggregate type="coffee" empty="None." /%}')).text, "None.");
  const chart = await show(
    '{% aggregate type="tea" group="colour" layout="chart" chart-type="pie" chart-title="T" /%}',
  );
  assertEquals(chart.faults, []);
  assertMatch(chart.html, /rf-chart--pie.*<td[^>]*>Green<\/td><td[^>]*>2</s);
});

Deno.test("relationships lists the pages that are related, from either end", async () => {
  assertEquals((await show('{% relationships of="T-1" /%}')).text, "RelatedAssam <b> *2*");
  assertEquals(
    (await show(rune('relationships of="/teas/assam" group="none" type="tea"', "{% $kind %} {% $item.id %}"))).text,
    "related T-1",
  );
  assertEquals((await show('{% relationships of="Nobody" /%}')).faults.length, 1);
});

Deno.test("expand quotes a page with ids of its own, or joins it to the outline", async () => {
  const quoted = await show('## Brewing\n{% expand "Long Jing" canonical=true /%}');
  assertEquals(quoted.faults, []);
  assertMatch(quoted.html, /<h2[^>]*id="teas-long-jing--brewing"/);
  assertEquals(linksIn(quoted.html), [
    "Up → #teas-long-jing--brewing",
    "S → /teas/sencha/",
    "Open the original → /teas/long-jing/",
  ]);
  const { built } = await show('{% expand "Long Jing" level=2 /%}');
  assertEquals((await built.site.render("/list"))!.page.headings.at(-1), {
    level: 3,
    text: "Brewing",
    id: "brewing",
    outline: true,
  });
  assertMatch((await show('{% expand "/list" /%}')).faults[0], /shows itself inside itself: list.md → list.md/);
});

Deno.test("entityRoutes gives each entity a page, which links to it then lead to", async () => {
  const entityRoutes = [{
    type: "character",
    url: "/people/{name}/",
    title: "About {name}",
    frontmatter: { description: "Of {role}" },
  }];
  const { built, html, faults } = await show('{% ref "Mira" /%}', {
    "cast.md": `${rune('character name="Mira" role="protagonist"', "Sails.")}\n\n${
      rune('character name="../Tam"', "Rows.")
    }`,
  }, { entityRoutes });
  assertEquals(faults, []);
  assertEquals(linksIn(html), ["Mira → /people/Mira/"]);
  assertMatch(built.text("/people/Mira"), /Sails\.$/);
  assertStringIncludes(built.page("/people/Mira"), "<title>About Mira");
  assertStringIncludes(built.text("/people/-/Tam"), "Rows.");
  const lacking = await show("", {}, { entityRoutes: [{ type: "tea", url: "/p/{price}", render: "{% $item.url %}" }] });
  assertEquals(lacking.faults, ['1: The tea "/teas/long-jing" gets no page at /p/{price}, because it has no price.']);
  assertMatch(lacking.built.text("/p/10"), /\/p\/10$/);
});

Deno.test("xref falls back on the config's patterns, and previews in one drawer", async () => {
  const xrefs = [{ match: "npm:(?<name>.+)", template: "https://npm.example/{name}", label: "{name}" }];
  const { html, faults } = await show(
    '{% ref "npm:@a/b c" /%} {% ref "T-1" preview="drawer" /%} {% ref "Sencha" preview="drawer" /%}',
    {},
    { xrefs },
  );
  assertEquals(faults, []);
  const [outside, ...previews] = linksIn(html);
  assertEquals(outside, "@a/b c → https://npm.example/%40a/b%20c");
  assertEquals(previews.slice(0, 2), Array(2).fill("Sencha → #drawer-preview-page-teas-sencha"));
  assertEquals(html.match(/id="drawer-preview-page-teas-sencha"/g)!.length, 1);
});

Deno.test("progress keeps its bar within bounds", async () => {
  for (
    const [attributes, width, text] of [
      ["value=3 max=4", "75", "3/4"],
      ['value=9 max=4 display="percent"', "100", "100%"],
      ["value=0 max=0", "0", ""],
      ['percent=-5 display="none"', "0", ""],
    ]
  ) {
    const shown = await renderClean(`{% progress ${attributes} /%}`);
    assertEquals([/--rf-progress:(\d+)%/.exec(shown.html)![1], shown.text], [width, text]);
  }
});

Deno.test("the functions format in the page's language, and report what they cannot read", async () => {
  const calls =
    '{% currency(1234, "EUR") %}|{% number("1234567") %}|{% date("2024-01-15") %}|{% join(["a", 1], "+") %}|{% concat("a", 2) %}|{% humanize("in-progress") %}';
  assertEquals((await renderClean(calls)).text, "€1,234.00|1,234,567|Jan 15, 2024|a+1|a2|In Progress");
  assertMatch((await renderClean(`---\nlang: de\n---\n${calls}`)).text, /^1\.234,00 €\|1\.234\.567\|15\.01\.2024/);
  const odd = await render('{% number("about 3") %} {% date("soon") %} {% currency(2, "euros") %}');
  assertEquals([visibleText(odd.html), faultsOf(odd).length], ["about 3 soon 2 euros", 3]);
});

Deno.test("$page has the page's path, folder, slug and title, in its layout too", async () => {
  const built = await buildSite({
    "_layout.md": rune("layout", rune('region name="footer"', "In {% $page.title %}.")),
    "a/b/index.md": `${rune("hero", "# The *top*")}\n\n{% $page.path %}|{% $page.dir %}|{% $page.slug %}`,
  });
  assertStringIncludes(built.text("/a/b"), "a/b/index.md|a/b|b");
  assertStringIncludes(built.page("/a/b"), "In The top.");
});
