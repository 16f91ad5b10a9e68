import { assert, assertEquals, assertMatch, assertStringIncludes } from "@std/assert";
import { buildSite, renderClean } from "../../support/site.ts";

const concept = (term: string, more = "", body = "Means a thing.") =>
  `{% concept term="${term}" ${more} %}\n${body}\n{% /concept %}\n\n`;

const glossary = (body: string, attributes = "") => `{% glossary ${attributes} %}\n${body}\n{% /glossary %}`;

const links = (html: string) =>
  Array.from(html.matchAll(/<a href="([^"]*)" class="rf-term"[^>]*>([^<]*)/g), ([, href, text]) => `${text} ${href}`);

const terms = (html: string) =>
  Array.from(html.matchAll(/rf-concept__term"[^>]*>(.*?)<\/(dfn|a)>/g), ([, term]) => term);

Deno.test("a glossary reads every form of entry, sorts them, and collects the site's concepts", async () => {
  const site = await buildSite({
    "lesson.md": concept("Mast", 'id="pole"', "A **tall** [pole](./index.md).\n\n## Related\n\n- zephyr\n- Nothing"),
    "index.md": glossary(`Before.

Zephyr
: A light wind
in the west.
\`aft\`
: Behind the éperon.
: Second sense.

Éperon

: A ram.

- **Berth:** A bed.
- **Ensign** — A flag.

{% definition term="12-metre" %}
A class.
{% /definition %}

After.`),
  });
  assertEquals(site.faults, []);
  const html = site.main("/");
  assertEquals(terms(html), ["12-metre", "<code>aft</code>", "Berth", "Ensign", "Éperon", "Mast", "Zephyr"]);
  assertMatch(site.text("/"), /Before\.#ABEMZ#.*Second sense\..*A tall pole\..*A light wind in the west\. ?After\./);
  assertEquals(links(html), ["éperon #%C3%A9peron"]);
  assertStringIncludes(html, 'href="/lesson/#pole"');
  assertMatch(site.main("/lesson"), /<li><a href="\/#zephyr">zephyr<\/a><\/li><li>Nothing/);
  assertEquals(site.page("/").match(/"@type":"DefinedTerm"/g)?.length, 7);
});

Deno.test("a glossary groups by category or not at all, and loses no heading", async () => {
  const body = "## Sails\n\nJib\n: Front.\n\n## Hull\n\nBow\n: Front.";
  const site = await buildSite({
    "a.md": glossary(body, 'groupBy="category"'),
    "b.md": glossary(body, 'groupBy="none" collect=false'),
    "c.md": concept("Main", 'category="sails"') + concept("Knot"),
  });
  assertEquals(site.faults, []);
  assertEquals(terms(site.main("/a")), ["Jib", "Main", "Bow", "Knot"]);
  assertStringIncludes(site.text("/a"), "SailsHullOther");
  assertStringIncludes(site.text("/b"), "JibSailsFront.BowHullFront.");
  assert(!site.text("/b").includes("Knot"));
});

Deno.test("letters follow the site's language", async () => {
  const source = glossary("Älg\n: Elk.\n\nZon\n: Zone.");
  assertEquals(terms((await renderClean(source, { lang: "sv" })).html), ["Zon", "Älg"]);
  assertEquals(terms((await renderClean(source, { lang: "de" })).html), ["Älg", "Zon"]);
});

Deno.test("an empty glossary and an empty concept are reported", async () => {
  for (
    const [source, message] of [[glossary("Prose."), "has no terms"], ['{% concept term="X" /%}', "has no definition"]]
  ) {
    assertStringIncludes((await buildSite({ "index.md": source })).faults[0].message, message);
  }
});
