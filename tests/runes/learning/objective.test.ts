import { assertEquals, assertStringIncludes } from "@std/assert";
import { renderClean } from "../../support/site.ts";

Deno.test("an objective has a title, its outcomes and its verb", async () => {
  const { html, text } = await renderClean(
    '{% learning-outcome verb="apply" %}\n- Tie a knot\n{% /learning-outcome %}',
  );
  assertEquals(text, "Learning objectivesTie a knot");
  assertStringIncludes(html, 'data-verb="apply"');
  assertStringIncludes(html, "rf-objective__objectives");
});
