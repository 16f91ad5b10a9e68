import { findAll } from "@refrakt/transform";
import { assert, assertEquals, assertMatch, assertStringIncludes } from "@std/assert";
import { all, assertSays, fence, rune, texts, warningsOf } from "../../support/runes.ts";
import { buildSite, renderClean } from "../../support/site.ts";

const tokensOf = (tree) => findAll(tree, ({ props }) => Boolean(props?.tokens))[0].props!.tokens;

Deno.test("palette gives WCAG ratios, and never rounds one up to a pass", async () => {
  const { tree } = await renderClean(rune(
    "palette showContrast=true showA11y=true",
    "- a: #767676\n- b: #777\n- c: black\n- d: rgb(0, 0, 255)\n- e: #0000",
  ));
  assertEquals(texts(tree, "<dd>").filter((_, row) => row % 2 === 0), [
    "4.54:1 AA passes AAA fails",
    "4.47:1 AA fails AAA fails",
    "21.00:1 AA passes AAA passes",
    "8.59:1 AA passes AAA passes",
    "1.00:1 AA fails AAA fails",
  ]);
});

Deno.test("what is no colour, or no token, is warned about at its line and kept as text", async () => {
  const { messages, text, html } = await warningsOf(
    rune("palette", "- a: red;position:fixed\n- Just words\n- b: var(--x)"),
  );
  assertEquals(messages.map((message) => message[0]).sort(), ["2", "3"]);
  assert(text.includes("red;position:fixed") && text.includes("Just words"));
  assertEquals(html.match(/style="[^"]*"/g), ['style="background-color:var(--x)"']);
  assertMatch((await warningsOf('{% swatch color="0f766e" /%}')).diagnostics[0].hint!, /#0f766e/);
});

Deno.test("design-context gathers the tokens of the runes inside it", async () => {
  const { tree } = await renderClean(rune(
    "design-context",
    [
      rune("palette", "- Gray: #eee, hsl(0, 0%, 20%)"),
      rune("typography", "- mono: Fira Code (bold)"),
      rune(
        "spacing",
        "## Spacing\n- unit: 0.1rem\n- scale: 3\n## Radii\n- sm: 4\n## Shadows\n- sm: 0 1px rgba(0,0,0,0.5)",
      ),
    ].join("\n"),
  ));
  assertEquals(tokensOf(tree), {
    "--color-gray-100": "#eee",
    "--color-gray-200": "hsl(0, 0%, 20%)",
    "--font-mono": '"Fira Code", monospace',
    "--spacing-unit": "0.1rem",
    "--spacing-3": "0.3rem",
    "--radius-sm": "4px",
    "--shadow-sm": "0 1px rgba(0,0,0,0.5)",
  });
});

Deno.test("two design-contexts with one scope are a warning", async () => {
  const context = rune("design-context", rune("palette", "- a: red"));
  const { faults } = await buildSite({ "a.md": context, "b.md": context });
  assertEquals(faults.map(({ file, message }) => [file, message.split(" ")[0]]), [["b.md", "a.md:1"]]);
});

Deno.test("typography loads only web fonts, and none when told not to or under strict security", async () => {
  const list = "- heading: Open Sans (700)\n- body: Open Sans (400)\n- caption: Georgia";
  const links = async (attributes, config?) =>
    (await buildSite({ "index.md": rune(`typography ${attributes}`, list) }, config)).page("/").match(/family=[^&]*/g);
  assertEquals(await links(""), ["family=Open+Sans:wght@400;700"]);
  assertEquals(await links("googleFonts=false"), null);
  assertEquals(await links("", { security: "strict" }), null);
});

Deno.test("preview shows its own text as source, unless a fence stands beside the content", async () => {
  const hint = rune("hint", "Some *text*");
  assertEquals(texts((await renderClean(rune("preview source=true", hint))).tree, "<pre>"), [hint]);
  assertEquals(all((await renderClean(rune("preview", hint))).tree, "source"), []);
  const { tree } = await renderClean(rune("preview source=true", `${fence("<Hint />", "jsx")}\n${hint}`));
  assertEquals([texts(all(tree, "source"), "<pre>"), texts(all(tree, "canvas"), "<pre>")], [["<Hint />"], []]);
  assertStringIncludes((await warningsOf(rune('preview responsive="mobil"', hint))).diagnostics[0].hint!, "mobile");
});

Deno.test("mockup draws the parts of its device", async () => {
  const parts = async (attributes) => {
    const { tree } = await renderClean(rune(`mockup ${attributes}`, "Text"));
    return ["status-bar", "url", "base"].filter((part) => all(tree, part).length);
  };
  assertEquals(await parts(""), ["url"]);
  assertEquals(await parts('device="pixel"'), ["status-bar"]);
  assertEquals(await parts('device="pixel" statusBar=false'), []);
  assertEquals(await parts('device="macbook"'), ["base"]);
});

Deno.test("a title on show in a preview or a mockup is not the page's", async () => {
  for (const name of ["preview", "mockup"]) {
    const { page, text } = await buildSite({ "my-page.md": rune(name, rune("hero", "# Buy now")) });
    assertStringIncludes(page("/my-page"), "<title>My page");
    assertMatch(text("/my-page"), /^My page.*Buy now/);
    assertMatch(page("/my-page"), /<h1[^>]* aria-level="2"[^>]*>Buy now/);
  }
});

Deno.test("design runes say what they cannot read", () =>
  assertSays([
    ["{% palette %}\nText\n{% /palette %}", /no list to show/],
    ["{% palette showContrast=true %}\n- Brand: var(--brand)\n{% /palette %}", /not known until a browser/],
    ["{% typography %}\n- body: Inter (400, chunky)\n{% /typography %}", /"chunky" is not a font weight/],
  ]));

Deno.test("a palette keeps an item's picture, link and struck-out colour, and reads the colour beside them", async () => {
  const item = "- Sea: ~~#000~~ #0f766e ![Sample](https://example.com/a.png) [Source](https://example.com/b)";
  const { html, messages } = await warningsOf(`{% palette %}\n${item}\n{% /palette %}`);
  assertEquals([messages, html.match(/background-color: ?#\w+|<s>|a\.png|\/b"/g).length], [[], 4]);
});
