import { assert, assertEquals } from "@std/assert";
import { renderClean, visibleText } from "../../support/site.ts";
import { faultsOf, render, rune } from "./markup.ts";

Deno.test("grid and showcase refuse values that are not theirs, and keep the content", async () => {
  for (const opening of ['grid spans="2 wide"', 'grid ratio="1fr;color:red"', 'showcase offset="1px;color:red"']) {
    const result = await render(rune(opening, "A\n\n---\n\nB"));
    assertEquals([faultsOf(result).length, visibleText(result.html)], [1, "AB"]);
    assert(!result.html.includes("color:red"));
  }
  await renderClean(rune('grid ratio="2 1" spans="1 1" aspect="16:9"', "A"), { security: "strict" });
});
