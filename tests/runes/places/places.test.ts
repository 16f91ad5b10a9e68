import { assert, assertEquals, assertMatch, assertStringIncludes } from "@std/assert";
import { assertSays } from "../../support/runes.ts";
import { buildSite, renderClean } from "../../support/site.ts";

const faultsOf = async (source, config = {}) =>
  (await buildSite({ "index.md": source }, config)).faults.map(({ line, message }) => `${line}: ${message}`);
const event = (attributes, body = "## Fair") => `{% event ${attributes} %}\n${body}\n{% /event %}`;
const map = (body, attributes = "") => `{% map ${attributes} %}\n${body}\n{% /map %}`;

Deno.test("an event's dates read the same in every time zone", async () => {
  for (
    const [attributes, shown, startDate] of [
      ['date="2030-06-15" endDate="2030-06-17"', "June 15 – 17, 2030", "2030-06-15"],
      ['date="2030-06-15T23:30-08:00"', "11:30 PM UTC-08:00", "2030-06-15T23:30-08:00"],
      ['date="June 15, 2030 at 7pm"', "7:00 PM", "2030-06-15T19:00"],
      ['date="June 15, 2030 at 12am"', "12:00 AM", "2030-06-15T00:00"],
      ['date="June 15, 2030 at 12:30 pm"', "12:30 PM", "2030-06-15T12:30"],
      ['date="15 June 2030, 7pm CET"', "7:00 PM CET", "2030-06-15T19:00"],
      ['date="03/06/2030" endDate="25/06/2030"', "June 3 – 25, 2030", "2030-06-03"],
      ['date="03/06/2030"', "03/06/2030", undefined],
      ['date="2030-06-15 18:00" endDate="2030-06-15"', "6:00 PM", "2030-06-15T18:00"],
      ['date="15 June 2030, 7pm" endDate="11pm"', "7:00 – 11:00 PM", "2030-06-15T19:00"],
      ['date="Spring 2030"', "Spring 2030", undefined],
      ['date="2030-06-15 after dark"', "after dark", undefined],
    ]
  ) {
    const { text, page } = await buildSite({ "index.md": event(attributes) });
    assertStringIncludes(text("/"), shown);
    assertEquals(/"startDate":"(.*?)"/.exec(page("/"))?.[1], startDate);
  }
  assertMatch((await faultsOf(event('date="2030-02-30"')))[0], /cannot be read as a date/);
  assertMatch((await faultsOf(event('date="03/06/2030"')))[0], /day or its month first/);
  assertEquals(await faultsOf(event('date="2030-02-03T10:00+02:00" endDate="2030-02-03T09:00Z"')), []);
  assertMatch((await faultsOf(event('date="2030-02-03" endDate="2030-02-01"')))[0], /before it starts/);
});

Deno.test("an event finds its speakers and its link, and notes what a rich result lacks", async () => {
  const body = "## Fair\n\n### Speakers\n\n- Jim Hawkins - Maps\n\n[Get a ticket](https://example.com/t)";
  const { jsonLd: [thing], html, diagnostics } = await renderClean(event('location="Online"', body));
  assertEquals(thing.performer, [{ "@type": "Person", name: "Jim Hawkins" }]);
  assertEquals(thing.location, { "@type": "VirtualLocation", name: "Online", url: "https://example.com/t" });
  assertMatch(html, /rf-event__register[^>]*>Get a ticket/);
  assertMatch(diagnostics[0].message, /startDate/);
});

Deno.test("a pin is read however it is written", async () => {
  for (
    const [line, expected] of [
      ["**A** - *Old* - 48.86, 2.33", ["A", "Old", undefined, 48.86, 2.33]],
      ["**A** — -33.9,-70.6", ["A", undefined, undefined, -33.9, -70.6]],
      ["Saint-Malo - 48.6° N, 2.0° W", ["Saint-Malo", undefined, undefined, 48.6, -2]],
      ["[A](https://example.com) (1.5, 2.5) - Open late", ["A", "Open late", undefined, 1.5, 2.5]],
      ["**A** - Calle Mayor 5, 2", ["A", undefined, "Calle Mayor 5, 2", undefined, undefined]],
      ["**A** - Via Roma 12, 3 - Milan", ["A", undefined, "Via Roma 12, 3 - Milan", undefined, undefined]],
      ["**A** 48.86, 2.33", ["A", undefined, undefined, 48.86, 2.33]],
      ["**A** - 12, 14 Quay Street", ["A", undefined, "12, 14 Quay Street", undefined, undefined]],
      ["**A** - *Old* - 1 Quay Street - 0, 0", ["A", "Old", "1 Quay Street", 0, 0]],
    ]
  ) {
    const { jsonLd: [{ name, description, address, geo }] } = await renderClean(map(`- ${line}`));
    assertEquals([name, description, address, geo?.latitude, geo?.longitude], expected, line);
  }
});

Deno.test("a map reports its faults at their lines, and never publishes a secret token", async () => {
  assertEquals(await faultsOf(map("- **A** - 1, 2\n- **B** - 139.6, 35.6")), ["3: 139.6, 35.6 is not on the globe."]);
  assertEquals(await faultsOf(map("Soon.")), ["1: map has no places."]);
  const secret = await buildSite({ "index.md": map("- A - 1, 2", 'provider="mapbox" apiKey="sk.hush"') });
  assertEquals([secret.faults.length, secret.page("/").includes("hush")], [1, false]);
  const { html } = await renderClean(map("- A - 1, 2", 'provider="mapbox" apiKey="pk.open" variant="dark"'));
  assertMatch(html, /dark-v11.*access_token=pk\.open/);
});

Deno.test("Leaflet is published with a map, but not under strict security", async () => {
  const files = { "index.md": map("- **Quay** - 1, 2") };
  assert((await buildSite(files)).files.has("_refrakt/map/leaflet.js"));
  const strict = await buildSite(files, { security: "strict" });
  assert(!strict.files.has("_refrakt/map/leaflet.js") && !strict.page("/").includes("tile."));
  assertStringIncludes(strict.text("/"), "Quay");
});

Deno.test("an itinerary finds its stops with days, without them and under a title", async () => {
  for (
    const [body, days, stops] of [
      ["# Trip\n## Day 1 — Arrival\n### 9:00 AM — Quay\n### Evening - Inn\n## Day 2\n### Cove", 2, [
        "Quay",
        "Inn",
        "Cove",
      ]],
      ["### 9:00 - 10:30 - Saint-Malo\nText\n#### Tip\n### 11am: Inn", 0, ["Saint-Malo", "Inn"]],
      ["## 9:00 Quay\n## 10:00-Inn", 0, ["Quay", "Inn"]],
      ["## Trip\n### Monday\n#### 9:00 — Quay", 1, ["Quay"]],
      ['{% itinerary-day label="One" %}\n### 9:00 — Quay\n{% /itinerary-day %}', 1, ["Quay"]],
    ]
  ) {
    const { jsonLd, html } = await renderClean(`{% trip %}\n${body}\n{% /trip %}`);
    assertEquals(jsonLd.map(({ itemListElement }) => itemListElement.map(({ item }) => item.name)), [stops], body);
    assertEquals(html.split('data-rune="itinerary-day"').length - 1, days, body);
  }
});

Deno.test("xref finds events and places from another page", async () => {
  const { main, faults } = await buildSite({
    "index.md": '{% xref "Fair" /%} at {% xref "Old Quay" /%}',
    "fair.md": `---\ntitle: Plans\n---\n${event("")}\n\n${map("- **Old Quay** - 1, 2")}`,
  });
  assertEquals(faults, []);
  const anchors = Array.from(main("/").matchAll(/href="\/fair\/?#(.*?)"/g), ([, id]) => id);
  assertEquals(anchors.map((id) => main("/fair").includes(`id="${id}"`)), [true, true]);
});

Deno.test("a pin may be a tag, and pins that name one group are listed together", async () => {
  const pin = (name, group) =>
    `{% map-pin name="${name}" url="https://example.com/${name}" description="Old" group="${group}" lat=1 lng=2 /%}`;
  const { jsonLd, text } = await renderClean(map([pin("A", "Inns"), pin("B", "Docks"), pin("C", "Inns")].join("\n")));
  assertEquals([jsonLd[0].url, jsonLd[0].description, jsonLd[0].geo.longitude], ["https://example.com/A", "Old", 2]);
  assertMatch(text, /InnsA.*C.*DocksB/);
});

Deno.test("an itinerary may run across the page, where the keyboard can scroll it", async () => {
  const { html } = await renderClean('{% itinerary direction="horizontal" %}\n### 9:00 — Quay\n{% /itinerary %}');
  assertMatch(html, /<ol[^>]* data-across[^>]* tabindex="0"/);
});

Deno.test("place runes say what they lack", () =>
  assertSays([
    ["{% itinerary %}\nText\n{% /itinerary %}", /no days or stops/],
    [map('{% map-pin name="A" lat=1 /%}'), /needs both lat and lng/],
    [map("- A - 1.5, 2.5", 'apiKey="pk.1"'), /apiKey is used only with/],
  ]));
