import { assertEquals, assertMatch } from "@std/assert";
import { assertSameEverywhere } from "./front-ends.ts";

Deno.test("a vault, its formulas and its emoji are the same from every front end", async () => {
  const { paths, text } = await assertSameEverywhere({
    "content/.obsidian/templates.json": '{ "folder": "Templates" }',
    "content/Templates/day.md": "{{date}}",
    "content/index.md": "# Home\n\n==See== [[Tea notes]] :tea: $x$ %%private%%\n\n![[Tea notes#Water]]",
    "content/deep/Tea notes.md": "## Water\n\nBoil it.",
  }, {});
  assertMatch(text("index.html"), /<mark>See<\/mark> <a href="\/deep\/Tea%20notes.*🍵.*<math.*Boil it/s);
  assertEquals(paths.filter((path) => path.includes("Templates")), []);
});
