import {
  createComponentRenderable,
  defineRune,
  h,
  isoDuration,
  type Node,
  plainText,
  type Rune,
} from "@refrakt/transform";
import type { HowTo, HowToStep } from "schema-dts";
import { facts, factsPart, preamble, preamblePart, runsAtHeadings } from "../kit/mod.ts";
import { DIFFICULTY, DIFFICULTY_WORDS } from "./difficulty.ts";
import { frameCss } from "./procedure.css.ts";
import { isNamedPart, procedurePart, readProcedure } from "./procedure.ts";
import { timeNeeded } from "./time-needed.ts";

export const howto: Rune = defineRune({
  name: "howto",
  aliases: ["how-to"],
  description:
    "Instructions for a task. Bulleted lists are the tools, numbered lists are the steps, and quotes are tips.",
  category: "Learning",
  attributes: {
    estimatedTime: { type: "string", description: 'How long it takes, such as "45 min" or "PT45M".' },
    difficulty: DIFFICULTY,
  },
  contentModel: {
    type: "sequence",
    fields: [{
      name: "body",
      match: "any",
      greedy: true,
      description: "Write a title and an introduction, and then the lists and quotes.",
    }],
  },
  words: { time: "Time", ...DIFFICULTY_WORDS },
  transform({ body }, { estimatedTime, difficulty }, context) {
    const { words } = context;
    const time = timeNeeded("estimatedTime", estimatedTime, context);
    const procedure = readProcedure(body, context);
    const intro = preamble(procedure.header, context);
    const listed = procedure.items("steps").map((text): HowToStep => ({ "@type": "HowToStep", text }));
    const step = listed.length ? listed : stepsFromHeadings(procedure.body);
    const tools = [...procedure.items("needs"), ...procedure.items("tools")];
    return createComponentRenderable({
      tag: "article",
      schema: {
        "@type": "HowTo",
        name: intro.title ?? context.page.frontmatter.title,
        description: intro.description,
        image: intro.image,
        totalTime: isoDuration(time?.seconds),
        tool: tools.map((name) => ({ "@type": "HowToTool", name })),
        supply: procedure.items("supplies").map((name) => ({ "@type": "HowToSupply", name })),
        step,
      } satisfies HowTo,
      children: h(
        "div",
        { ref: "content" },
        intro.element,
        facts([[words.time, time?.text], [words.difficulty, words[difficulty]]]),
        procedure.render({
          needs: ["tools", "tool"],
          tools: ["tools", "tool"],
          supplies: ["supplies", "supply"],
          steps: ["steps", "step"],
        }),
      ),
    });
  },
  identity: { modifiers: { difficulty: {} } },
  // Google no longer shows a rich result for a HowTo, so there is nothing to ask the author for.
  schemaOrg: { HowTo: [] },
  uses: [preamblePart, factsPart, procedurePart],
  css: frameCss("howto"),
  authoringHints: 'A list under "Materials" holds what gets used up. For long steps, give each a heading instead.',
  examples: [{
    source: `{% howto estimatedTime="20 min" difficulty="easy" %}
## Mend a puncture

You can do this at the roadside.

- Two tyre levers
- A patch kit
- A pump

1. Lever one side of the tyre off the rim, and pull out the tube.
2. Pump a little air in, and listen for the hole.
3. Roughen the spot, glue it, and press the patch on for a minute.

> Run a finger round the inside of the tyre first. The thorn is often still there.
{% /howto %}`,
  }],
});

function stepsFromHeadings(nodes: Node[]): HowToStep[] {
  return runsAtHeadings(nodes).runs.filter(({ start }) => !isNamedPart(start)).map(({ start, body }) => (
    { "@type": "HowToStep", name: plainText(start), text: plainText(body) || plainText(start) }
  ));
}
