import { assert, assertEquals } from "@std/assert";
import { rune, warningsOf } from "../../support/runes.ts";

Deno.test("code runes with the wrong content warn, and keep it", async () => {
  for (const name of ["codegroup", "compare", "diff", "datatable", "chart", "budget", 'form action="/x"', "diagram"]) {
    const { messages, text } = await warningsOf(rune(name, "Only words"));
    assertEquals(messages.length, 1, name);
    assert(text.includes("Only words"), name);
  }
});
