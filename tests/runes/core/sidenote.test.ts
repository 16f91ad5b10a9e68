import { assertEquals, assertMatch } from "@std/assert";
import { renderClean } from "../../support/site.ts";
import { rune, textsOf } from "./markup.ts";

Deno.test("a sidenote within a line stays in its paragraph", async () => {
  const { html, tree } = await renderClean(`A{% sidenote %}b{% /sidenote %} c.\n\n${rune("footnote", "d")}`);
  assertMatch(html, /<p>A<span[^>]*rf-sidenote--sidenote.*<\/span> c\.<\/p>/);
  assertEquals(textsOf(tree, "rf-sidenote--footnote"), ["d"]);
});
