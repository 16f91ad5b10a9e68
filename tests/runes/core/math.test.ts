import { assertMatch, assertStringIncludes } from "@std/assert";
import { rune, warningsOf } from "../../support/runes.ts";
import { renderClean } from "../../support/site.ts";

Deno.test("math is MathML: inline within a line, and displayed when it stands alone", async () => {
  const formula = String.raw`{% math %}a_1 * b_2 \in \mathbb{R}{% /math %}`;
  for (const source of [`So ${formula}.`, `${formula} holds.`, `${formula}\nholds.`, `- ${formula}`]) {
    assertMatch((await renderClean(source)).html, /<span class="rf-math".*<math[^>]*MathML">.*<msub>.*ℝ/, source);
  }
  for (const source of [formula, `Text\n\n${formula}\n\nText`, rune("equation", "$$x$$")]) {
    assertMatch((await renderClean(source)).html, /<div class="rf-math rf-math--display".*display="block"/, source);
  }
});

Deno.test("a labelled formula is an anchor, and a broken one keeps its source", async () => {
  assertStringIncludes((await renderClean(rune('math label="Euler"', "e"))).html, 'id="eq-euler"');
  const { messages, text } = await warningsOf(`Text\n\n${rune("math", "\\frak{<b>")}`);
  assertMatch(messages.join(), /^3: This formula cannot be set/);
  assertStringIncludes(text, "\\frak{<b>");
});
