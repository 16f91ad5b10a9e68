import { assertEquals } from "@std/assert";
import { fence, rune, texts } from "../../support/runes.ts";
import { renderClean } from "../../support/site.ts";

Deno.test("compare makes panels of fences, of headings and of ruled sections", async () => {
  const cases = [
    [`${fence("a", "js")}\n${fence("b", "ts")}`, ["JavaScript", "TypeScript"], ["a", "b"]],
    ["## Old\nOne\n\nTwo\n## New\nThree", ["Old", "New"], ["OneTwo", "Three"]],
    ["One\n\n---\n\nTwo", [], ["One", "Two"]],
    [`${rune('sandbox label="A"', "<i>")}\n${rune('sandbox label="B"', "<b>")}`, ["A", "B"], ["", ""]],
  ];
  for (const [body, labels, contents] of cases) {
    const { tree } = await renderClean(rune("compare", body));
    assertEquals([texts(tree, "label"), texts(tree, "content")], [labels, contents]);
  }
});
