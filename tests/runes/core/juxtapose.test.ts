import { assertEquals } from "@std/assert";
import { visibleText } from "../../support/site.ts";
import { faultsOf, render, rune } from "./markup.ts";

Deno.test("juxtapose says when it has not two panels, and shows them all", async () => {
  for (const [body, count] of [["A", 1], ["A\n\n---\n\nB\n\n---\n\nC", 3]]) {
    const result = await render(rune("juxtapose", body));
    assertEquals(faultsOf(result), [`1: juxtapose compares two panels, and has ${count}.`]);
    assertEquals(visibleText(result.html), body.replace(/\W/g, ""));
  }
});
