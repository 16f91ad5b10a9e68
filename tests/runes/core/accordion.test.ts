import { assertEquals } from "@std/assert";
import { renderClean } from "../../support/site.ts";
import { rune } from "./markup.ts";

Deno.test("accordion gives each question and answer to search engines, as plain words", async () => {
  const body = `## Why?\nBecause.\n\n- one\n- two\n\n${rune('accordion-item name="How?"', "So.")}`;
  const { jsonLd } = await renderClean(rune("faq", `# Questions\n\n${body}`));
  assertEquals(jsonLd[0].mainEntity.map(({ name, acceptedAnswer }) => [name, acceptedAnswer.text]), [
    ["Why?", "Because. one two"],
    ["How?", "So."],
  ]);
});
