import { assertEquals } from "@std/assert";
import { renderClean } from "../../support/site.ts";
import { rune, textsOf, withClass } from "./markup.ts";

Deno.test("details has a summary even when the author gives none", async () => {
  const { tree } = await renderClean(`${rune("details", "A")}\n${rune('details summary="More" open=true', "B")}`);
  assertEquals(textsOf(tree, "rf-details__summary"), ["Details", "More"]);
  assertEquals(withClass(tree, "rf-details").map(({ attributes }) => attributes.open), [false, true]);
});
