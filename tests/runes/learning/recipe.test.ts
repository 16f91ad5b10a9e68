import { assertEquals, assertStringIncludes } from "@std/assert";
import { isoDuration, parseDuration } from "../../../runes/learning/duration.ts";
import { buildSite, renderClean } from "../../support/site.ts";

Deno.test("durations are read as people write them", () => {
  const cases = {
    PT15M: [
      "PT15M",
      "pt15m",
      "15 min",
      "15min",
      "15 mins.",
      "15",
      "About 15 minutes",
      "10–15 min",
      "10 to 15 minutes",
      "¼ hour",
    ],
    PT1H30M: [
      "1h30",
      "1 h 30 min",
      "1 hour and 30 minutes",
      "1 hr, 30 mins",
      "1.5 hours",
      "1,5 h",
      "1½ hours",
      "1 1/2 h",
      "1:30",
      "90",
    ],
    PT30M: ["half an hour", ".5h"],
    PT1H: ["an hour", "45 min - 1 hour"],
    PT48H: ["2 days", "P2D"],
    PT1M30S: ["1m30", "90 s"],
    PT0M: ["0 min"],
  };
  for (const [iso, forms] of Object.entries(cases)) {
    for (const form of forms) assertEquals(isoDuration(parseDuration(form)), iso, form);
  }
  for (const form of ["overnight", "PT", "PT15", "5 miles", "-5 min", "1/0 h", ""]) {
    assertEquals(parseDuration(form), undefined, form);
  }
});

Deno.test("a recipe shows the author's times, and gives search engines ISO ones", async () => {
  const { jsonLd: [recipe], text } = await renderClean(
    '{% recipe prepTime="10-15 minutes" cookTime="PT1H" %}\n## Stew\n\n- Beans\n\n1. Boil\n{% /recipe %}',
  );
  assertEquals([recipe.prepTime, recipe.cookTime, recipe.totalTime], ["PT15M", "PT1H", "PT1H15M"]);
  assertStringIncludes(text, "10-15 minutes");
  assertStringIncludes(text, "1 h");
});

Deno.test("a time that cannot be read is shown, and left out of the total", async () => {
  const { jsonLd: [recipe], text, diagnostics } = await renderClean(
    '{% recipe prepTime="overnight" cookTime="5 min" %}\n- Oats\n{% /recipe %}',
  );
  assertEquals([recipe.prepTime, recipe.totalTime], [undefined, undefined]);
  assertStringIncludes(text, "overnight");
  assertStringIncludes(diagnostics[0].message, 'prepTime="overnight"');
  const { faults } = await buildSite({ "index.md": '{% howto estimatedTime="PT15" %}\n1. Go\n{% /howto %}' });
  assertEquals(faults.length, 1);
});

Deno.test("headings say what a recipe's lists hold", async () => {
  const { jsonLd: [recipe] } = await renderClean(`---
title: Pie
---
{% recipe %}
## Ingredients
- For the crust
  - [ ] Flour
### Filling
- Apples
## Equipment
- A tin
## Method
- Bake
## Notes
- It keeps
{% /recipe %}`);
  assertEquals([recipe.name, recipe.recipeIngredient, recipe.tool], ["Pie", ["Flour", "Apples"], ["A tin"]]);
  assertEquals(recipe.recipeInstructions, [{ "@type": "HowToStep", text: "Bake" }]);
});
