import type { RunePackage } from "@refrakt/transform";
import { assert, assertEquals, assertMatch, assertStringIncludes } from "@std/assert";
import { buildSite, PACKAGES, renderClean } from "../../support/site.ts";

const links = (html: string) =>
  Array.from(html.matchAll(/<a href="([^"]*)" class="rf-story-name">([^<]*)/g), ([, href, text]) => `${text} ${href}`);

const WORLD = {
  "hope.md": '{% npc name="Hope" aliases="The Grey Gull" %}\nHope sails.\n{% /npc %}',
  "order.md": '{% guild name="The Silver Order" /%}\n\n{% character name="Will" autoLink=false /%}',
  "places.md": '{% realm name="Coast" /%}\n\n{% place name="Mere" parent="coast" /%}',
  "bonds.md": `{% bond from="the grey gull" to="Silver Order" type="oath" status="broken" bidirectional=false /%}
{% bond from="Hope" to="Will" type="twins" /%}
{% relationship from="Will" to="Hope" type="twins" /%}
{% bond from="Hpoe" to="Will" /%}`,
};

Deno.test("names link in their own case, once a page, and not to themselves", async () => {
  const site = await buildSite({
    ...WORLD,
    "index.md": "Will we hope? **Hope** met the Silver Order in Mere. The Grey Gull left.",
  });
  assertEquals(site.faults, []);
  assertEquals(links(site.main("/")), [
    "Hope /hope/#hope",
    "the Silver Order /order/#the-silver-order",
    "Mere /places/#mere",
  ]);
  assertEquals(links(site.main("/hope")), []);
  assertMatch(site.main("/places"), /Part of <span[^>]*><a href="#coast">/);
});

Deno.test("bonds link their ends, show on both cards once, and feed the map", async () => {
  const site = await buildSite({
    ...WORLD,
    "map.md": "{% relationship-map /%}",
    "some.md": '{% relationship-map of="The Grey Gull" type="twins" /%}',
    "none.md": '{% relationship-map type="feud" /%}',
  });
  assertStringIncludes(site.main("/bonds"), '<a href="/hope/#hope">the grey gull</a>');
  assertStringIncludes(site.text("/hope"), "Relationshipsoath (broken) towards The Silver Ordertwins with Will");
  assertStringIncludes(site.text("/order"), "oath (broken) from Hope");
  const count = (url: string, part: string) => site.main(url).split(`rf-relationship-map__${part}"`).length - 1;
  assertEquals([count("/map", "node"), count("/map", "edge"), count("/some", "edge")], [4, 3, 1]);
  assertEquals(site.faults.map(({ file }) => file), ["none.md"]);
  const note = site.diagnostics.find(({ message }) => message.includes("Hpoe"))!;
  assertEquals([note.level, note.line, note.hint], ["note", 4, 'Did you mean "Hope"?']);
});

Deno.test("the map copes with a bond to oneself, and with two between one pair", async () => {
  const { html } = await renderClean(
    '{% bond from="A" to="A" /%}\n{% bond from="A" to="B" type="x" /%}\n{% bond from="B" to="A" type="y" /%}\n{% relationship-map /%}',
  );
  const paths = html.match(/Q[^ ]+/g)!.filter((path) => /^Q-?\d/.test(path));
  assertEquals(new Set(paths).size, 3);
  assert(!html.includes("NaN"));
});

Deno.test("a card has a portrait, sections below its name, and Schema.org data", async () => {
  const { html, jsonLd: [person], headings } = await renderClean(`{% character name="Ada" role="minor" %}
![Her face](https://example.com/a.png)

A *pilot*.

## Past
### Youth
Boats.

{% character-section name="Kit" %}
Rope.
{% /character-section %}

Afterword.
{% /character %}`);
  assertEquals(headings.map(({ level, text }) => `${level} ${text}`), ["2 Ada", "3 Past", "4 Youth", "3 Kit"]);
  assertEquals([person.name, person.jobTitle, person.description, person.image], [
    "Ada",
    "minor",
    "A pilot.",
    "https://example.com/a.png",
  ]);
  assertMatch(html, /rf-character__portrait.*<em>pilot.*Rope\..*Afterword\./s);
});

Deno.test("an author's own heading is the name, and a repeated name gets its own id", async () => {
  const { html, text } = await renderClean(
    '{% faction name="Ada" %}\n# Ada\n{% /faction %}\n\n{% faction name="Ada" /%}',
  );
  assertEquals(text, "AdaAda");
  const ids = html.match(/ id="[^"]*"/g)!;
  assertEquals(new Set(ids).size, ids.length);
});

Deno.test("a community package can extend character", async () => {
  const dnd: RunePackage = {
    name: "dnd",
    runes: [],
    extends: { character: { schema: { class: { type: "string" }, level: { type: "number" } } } },
    theme: {
      character: {
        modifiers: { class: { source: "attribute" } },
        structure: {
          stats: {
            tag: "div",
            before: true,
            condition: "class",
            children: [{ tag: "span", metaText: "level", textPrefix: "Lvl " }],
          },
        },
      },
    },
  };
  const site = await buildSite({ "index.md": '{% character name="Ada" class="Bard" level=3 /%}' }, {}, {
    packages: [...PACKAGES, dnd],
  });
  assertEquals(site.faults, []);
  assertMatch(site.main("/"), /rf-character--bard.*rf-character__role-badge.*Lvl 3.*rf-character__content/s);
});

Deno.test("a spoiler is closed, and is not in the page's head", async () => {
  const site = await buildSite({
    "index.md": '{% myth title="End" spoiler=true tags="betrayal" %}\nThe cook did it.\n{% /myth %}',
  });
  assertMatch(site.main("/"), /<details(?![^>]* open)[^>]*>.*The cook did it.*betrayal.*<\/details>/s);
  assertEquals(site.page("/").match(/cook did|>betrayal/g)?.length, 2);
});

Deno.test("a plot reads its beats' marks, labels and branches", async () => {
  const { html, text } = await renderClean(`{% plot title="Heist" %}
- [x] **Plan** — Draw the *map*
- [>] **Ada** opens the door
  - [ ] **Alarm**: it rings
- [-] Tunnel
{% /plot %}`);
  assertEquals(html.match(/(?<=data-status=")\w+/g), ["complete", "active", "planned", "abandoned"]);
  assertStringIncludes(html, "<p>Draw the <em>map</em></p>");
  assertMatch(text, /Alarm Plannedit ringsAfter Ada opens the door.*1 of 3 complete/);
});

Deno.test("a beat that follows no known beat is reported at its line", async () => {
  const { faults, text } = await buildSite({
    "index.md":
      '{% plot title="P" %}\n{% beat label="One" id="start" track="Sea" /%}\n{% beat label="Two" follows="strat, one" /%}\n{% /plot %}',
  });
  assertEquals(faults.map(({ line, hint }) => [line, hint]), [[3, 'Did you mean "start"?']]);
  assertMatch(text("/"), /Sea.*After strat, One/);
});

Deno.test("each picture starts a panel, however the captions are spaced", async () => {
  const picture = (name: string) => `![${name}](https://example.com/${name}.png)`;
  const { html } = await renderClean(
    `{% comic columns=2 %}\nIntro.\n\n${picture("a")}\nOne *a*\n${picture("b")} ${
      picture("c")
    }\n\nThree\n\n---\n\nWords only\n{% /comic %}`,
  );
  const panels = html.split("<figure").slice(1);
  assertEquals(panels.map((panel) => [/alt="(\w)"/.exec(panel)?.[1], /<p>(.*?)<\/p>/s.exec(panel)?.[1].trim()]), [
    ["a", "One <em>a</em>"],
    ["b", undefined],
    ["c", "Three"],
    [undefined, "Words only"],
  ]);
  assertMatch(html, /--sb-columns:\s*2.*Intro\./);
});

Deno.test("a bond inside a spoiler stays off the cards", async () => {
  const site = await buildSite({
    "ada.md": '{% character name="Ada" /%}\n\n{% bond from="Ada" to="Pip" type="friends" /%}',
    "end.md": '{% lore title="End" spoiler=true %}\n{% bond from="Ada" to="Rook" type="daughter" /%}\n{% /lore %}',
  });
  assertStringIncludes(site.text("/end"), "daughter");
  assertEquals(site.text("/ada").match(/friends|daughter/g), ["friends", "friends"]);
});
