import { assertEquals } from "@std/assert";
import { renderClean } from "../../support/site.ts";
import { rune, textsOf } from "./markup.ts";

Deno.test("figure finds its caption wherever it is written", async () => {
  for (
    const [opening, body] of [
      ['figure caption="The bay"', "![Water](a.png)"],
      ["figure", "![Water](a.png)\n\nThe *bay*"],
      ["figure", "![Water](a.png)\nThe bay"],
      ["figure", "The bay\n\n[![Water](a.png)](big.png)"],
      ["figure", '![Water](a.png "The bay")'],
    ]
  ) {
    const { tree, jsonLd: [{ contentUrl, caption }] } = await renderClean(rune(opening, body));
    assertEquals([textsOf(tree, "rf-figure__caption"), contentUrl, caption], [["The bay"], "a.png", "The bay"], body);
  }
});

Deno.test("a figure of a table is not called an image", async () => {
  const { jsonLd, tree } = await renderClean(rune('figure caption="Tides"', "| a |\n|---|\n| b |\n\nIn metres."));
  assertEquals([jsonLd, textsOf(tree, "rf-figure__caption")], [[], ["TidesIn metres."]]);
});
