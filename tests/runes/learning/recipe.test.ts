import { assertEquals, assertStringIncludes } from "@std/assert";
import { buildSite, renderClean } from "../../support/site.ts";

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
