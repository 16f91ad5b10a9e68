import { defineRune, h } from "@refrakt/transform";
import { assert, assertEquals, assertMatch, assertStringIncludes } from "@std/assert";
import { all, fence, rune, texts, warningsOf } from "../../support/runes.ts";
import { buildSite, PACKAGES, renderClean } from "../../support/site.ts";

const PICTURE = "![Hills](hills.png)";
const zones = (...parts: string[]) => parts.join("\n\n---\n\n");

Deno.test("a card's zones are told apart by what they hold", async () => {
  const cases = [
    [zones(PICTURE, "### Title", "Foot"), 1, ["Foot"]],
    [zones("### Title", PICTURE), 1, []],
    [zones(`### Title\n\n${PICTURE}`, "Text"), 1, []],
    [zones("", "### Title", "Foot"), 0, ["Foot"]],
    [zones("### Title", "Foot"), 0, ["Foot"]],
  ] as const;
  for (const [body, pictures, footer] of cases) {
    const { tree } = await renderClean(rune("card", body));
    assertEquals(all(all(tree, "media"), "<img>").length, pictures, body);
    assertEquals(texts(all(tree, "body"), "title"), ["Title"], body);
    assertEquals(texts(tree, "footer"), [...footer], body);
  }
});

Deno.test("a card's link is named, is checked, and holds no other link", async () => {
  const titled = await renderClean(rune('card href="/a"', "Kind\n\n### Title\n\n[Other](/b)"));
  assertEquals([texts(titled.tree, "<a>"), texts(titled.tree, "eyebrow")], [["Title", "Other"], ["Kind"]]);
  const linked = await renderClean(rune('card href="/a"', "### [Title](/b)"));
  assertEquals(all(linked.tree, "link").map((a) => [a.attributes["aria-label"], a.children]), [["Title", []]]);
  const { faults } = await buildSite({ "index.md": rune('card href="/gone"', "### Title") });
  assertMatch(faults[0].message, /\/gone/);
});

Deno.test("media may be written before or after the ---", async () => {
  const text = "## Title\n\n- **One** (1:00)";
  for (const name of ["hero", "feature", "recipe", "playlist", "step"]) {
    const opener = `${name} media-position="end" media-ratio="1/3"`;
    const before = await renderClean(rune(opener, zones(PICTURE, text)));
    assertEquals(before.html, (await renderClean(rune(opener, zones(text, PICTURE)))).html, name);
    assertMatch(before.html, /data-split="split".*minmax\(0,2fr\) minmax\(0,1fr\)/);
  }
  assertStringIncludes((await renderClean(rune("recipe", zones(PICTURE, text)))).html, 'data-media-position="top"');
  const realm = await renderClean(rune('realm name="Vale" media-position="start"', zones(PICTURE, "Green.")));
  assertEquals([all(realm.tree, "media").length, all(realm.tree, "<hr>").length], [1, 0]);
  const older = await renderClean(rune('step layout="split"', zones(fence("run"), "Words")));
  assertEquals(texts(older.tree, "media"), ["Words"]);
});

Deno.test("only a recipe's header lies on its cover", async () => {
  const { tree } = await renderClean(rune('recipe media-position="cover"', zones(PICTURE, "## Soup\n\n- Leeks")));
  assertEquals([texts(tree, "content"), texts(tree, "ingredient")], [["Soup"], ["Leeks"]]);
});

Deno.test("deflist, bar, section and link", async () => {
  const list = await warningsOf(rune("terms", "- **A:** *one*\n- **B**: two\n- **C** — three\n- four"));
  assertEquals(texts(list.tree, "term"), ["A", "B", "C", ""]);
  assertEquals(texts(list.tree, "description"), ["one", "two", "three", "four"]);
  assertEquals(list.messages, ["5: This item of a deflist has no term."]);
  const bar = await renderClean(rune("bar", "Left\n---\n{% badge %}Right{% /badge %}"));
  assertEquals([texts(bar.tree, "start"), texts(bar.tree, "end")], [["Left"], ["Right"]]);
  const { tree } = await renderClean(rune("section", "Over\n\n## Head\n\nBlurb\n\nMore"));
  assertEquals(["eyebrow", "headline", "blurb", "body"].flatMap((part) => texts(tree, part)), [
    "Over",
    "Head",
    "Blurb",
    "More",
  ]);
  assert(!(await warningsOf('{% link href="javascript:alert(1)" %}Go{% /link %}')).html.includes("javascript"));
});

Deno.test("a site's own rune takes a new rune's name without a warning", async () => {
  const own = defineRune({
    name: "card",
    aliases: ["badge"],
    description: "Ours.",
    transform: () => h("p", {}, "Ours"),
  });
  const packages = [...PACKAGES, { name: "mine", specifier: "./mine.ts", runes: [own] }];
  const { faults, text } = await buildSite({ "index.md": "{% card /%}\n\n{% badge /%}" }, {}, { packages });
  assertEquals([faults, text("/").match(/Ours/g)?.length], [[], 2]);
});

Deno.test("icon: and placeholder: pictures need no file, and stay out of what other sites read", async () => {
  const source = `![Star](icon:star) ![](icon:no-such) ![](placeholder:potrait)\n\n${
    rune("recipe", "## Soup\n\n![](placeholder:square)\n\n- Leeks")
  }`;
  const { page, faults } = await buildSite({ "index.md": source }, { baseUrl: "https://example.com" });
  assertMatch(page("/"), /<span[^>]*role="img" aria-label="Star"><svg/);
  assertMatch(page("/"), /<img src="data:image\/svg[^>]*width="800" height="800"/);
  assert(!page("/").includes("placeholder:"));
  assertEquals(faults.map(({ id }) => id).sort(), ["icon-unknown", "placeholder-unknown"]);
});
