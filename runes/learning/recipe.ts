import { createComponentRenderable, defineRune, findAll, isoDuration, type Rune } from "@refrakt/transform";
import type { Recipe } from "schema-dts";
import {
  exampleVariants,
  facts,
  factsPart,
  keepingOrder,
  preamble,
  preamblePart,
  samplePicture,
  split,
  splitLayout,
  splitPart,
  textThenMedia,
} from "../kit/mod.ts";
import { DIFFICULTY, DIFFICULTY_WORDS } from "./difficulty.ts";
import { frameCss } from "./procedure.css.ts";
import { procedurePart, readProcedure } from "./procedure.ts";
import { timeNeeded } from "./time-needed.ts";

export const recipe: Rune = defineRune({
  name: "recipe",
  description: "A recipe. Bulleted lists are the ingredients, numbered lists are the steps, and quotes are tips.",
  category: "Learning",
  base: splitLayout,
  attributes: {
    prepTime: { type: "string", description: 'The time to prepare it, such as "15 min" or "PT15M".' },
    cookTime: { type: "string", description: 'The time to cook it, such as "1 h 30 min" or "PT1H30M".' },
    servings: { type: "number", min: 0, description: "How many it serves." },
    difficulty: DIFFICULTY,
  },
  contentModel: {
    type: "delimited",
    order: textThenMedia,
    zones: [
      {
        name: "content",
        fields: [{
          name: "body",
          match: "any",
          greedy: true,
          description: "Write a title and an introduction, and then the lists and quotes, under headings if you like.",
        }],
      },
      {
        name: "media",
        fields: [{ name: "body", match: "any", optional: true, greedy: true, description: "A picture of the dish." }],
      },
    ],
  },
  words: { prepTime: "Prep", cookTime: "Cook", servings: "Serves", ...DIFFICULTY_WORDS },
  transform({ content, media }, attributes, context) {
    const { servings, difficulty } = attributes;
    const { words } = context;
    const prep = timeNeeded("prepTime", attributes.prepTime, context);
    const cook = timeNeeded("cookTime", attributes.cookTime, context);
    const times = [prep, cook].filter((time) => time !== undefined);
    // A total that left out "overnight" would mislead.
    const total = times.reduce((sum, { seconds = NaN }) => sum + seconds, 0) || undefined;
    const procedure = readProcedure(content.body, context);
    const intro = preamble(procedure.header, context);
    const meta = facts([
      [words.prepTime, prep?.text],
      [words.cookTime, cook?.text],
      [words.servings, servings],
      [words.difficulty, words[difficulty]],
    ]);
    const lists = procedure.render({
      needs: ["ingredients", "ingredient"],
      tools: ["tools", "tool"],
      supplies: ["tools", "tool"],
      steps: ["steps", "step"],
    });
    const placed = keepingOrder(attributes, media.body, context.node);
    const root = split(intro.element, context.render(media.body), placed, [meta, lists]);
    return createComponentRenderable({
      tag: "article",
      schema: {
        "@type": "Recipe",
        name: intro.title ?? context.page.frontmatter.title,
        description: intro.description,
        image: findAll(root, ({ name }) => name === "img")[0]?.attributes.src as string | undefined ??
          context.page.frontmatter.image,
        prepTime: isoDuration(prep?.seconds),
        cookTime: isoDuration(cook?.seconds),
        totalTime: isoDuration(total),
        recipeYield: servings?.toString(),
        recipeIngredient: procedure.items("needs"),
        tool: procedure.items("tools"),
        supply: procedure.items("supplies"),
        recipeInstructions: procedure.items("steps").map((text) => ({ "@type": "HowToStep", text })),
      } satisfies Recipe,
      children: root,
    });
  },
  identity: { modifiers: { difficulty: {}, layout: {} } },
  schemaOrg: { Recipe: ["name", "image"] },
  uses: [preamblePart, factsPart, splitPart, procedurePart],
  css: frameCss("recipe"),
  authoringHints:
    'Lists under a heading such as "Equipment" or "Notes" are not ingredients. Put a picture after a --- line.',
  examples: [
    {
      source: `{% recipe prepTime="10 min" cookTime="25 min" servings=4 difficulty="easy" %}
## Red lentil soup

A weeknight soup from the cupboard.

- 250 g red lentils
- 1 onion, chopped
- 1 litre stock
- 1 lemon

1. Soften the onion in a little oil.
2. Add the lentils and stock, and simmer for 20 minutes.
3. Blend, and season with lemon juice.

> It thickens overnight. Loosen it with water, not more stock.
{% /recipe %}`,
    },
    ...exampleVariants("layout", { split: "Beside a picture", "split-reverse": "With the picture first" }, {
      source: `{% recipe cookTime="5 min" servings=2 %}
## Trail porridge

- 100 g oats
- 500 ml water

1. Boil the water.
2. Stir in the oats until they thicken.

---

![Breakfast, with a view](recipe-view.svg)
{% /recipe %}`,
      files: { "recipe-view.svg": samplePicture(30) },
    }),
  ],
});
