import {
  type Child,
  type Content,
  createComponentRenderable,
  defineRune,
  type Element,
  fillWord,
  h,
  icon,
  inlineNodes,
  type Node,
  plainText,
  type Rune,
  type RuneContext,
} from "@refrakt/transform";
import { levelOf, reportLeftOut } from "../kit/mod.ts";
import { DIFFICULTY, DIFFICULTY_WORDS } from "./difficulty.ts";
import { css } from "./exercise.css.ts";
import { hasTick } from "./question-options.ts";
import { question, QUESTION_WORDS, questionForm, questionPart } from "./question.ts";

const { difficulty: _label, ...LEVELS } = DIFFICULTY_WORDS;

export const exercise: Rune = defineRune({
  name: "exercise",
  description: "A problem to try, with hints that open one at a time and a hidden solution.",
  category: "Learning",
  attributes: {
    difficulty: DIFFICULTY,
    points: { type: "number", min: 0, description: "How many points it is worth." },
    type: {
      type: "string",
      matches: ["open", "code", "multiple-choice"],
      default: "open",
      description: "How the reader answers: in words, in code, or from a list in which [x] marks what is right.",
    },
  },
  contentModel: {
    type: "custom",
    description:
      'The problem, then a "Hints" heading with an item or paragraph for each hint, and a "Solution" heading.',
  },
  words: {
    ...QUESTION_WORDS,
    ...LEVELS,
    title: "Exercise",
    point: "{points} point",
    points: "{points} points",
    hint: "Hint {number}",
    check: "Check answer",
  },
  transform({ body }, { difficulty, points, type: written }, context) {
    const { words, render } = context;
    const { prompt, hints, solutions } = readParts(body);
    // Ticks would give the answer away if they were shown.
    const type = !context.node.attributes.type && prompt.some(hasTick) ? "multiple-choice" : written;
    const task = type === "multiple-choice" ? choice(prompt, context) : [
      h("div", { ref: "prompt" }, render(prompt)),
      h(
        "label",
        { ref: "response" },
        h("span", {}, words.yourAnswer),
        h("textarea", { rows: 3, ...type === "code" && { spellcheck: "false", autocapitalize: "off", dir: "ltr" } }),
      ),
    ];
    const worth = points !== undefined &&
      fillWord(words, points === 1 ? "point" : "points", { points });
    for (const { heading } of hints) reportLeftOut(render(inlineNodes(heading)), [], heading, context);
    const clues = hints.flatMap(({ nodes }) => readHints(nodes, context));
    return createComponentRenderable({
      tag: "article",
      properties: { type },
      children: [
        h(
          "div",
          { ref: "header", "data-autolink": "false" },
          h("span", { ref: "label" }, icon("pencil-line"), words.title),
          h("span", { ref: "difficulty" }, words[difficulty]),
          worth && h("span", { ref: "points" }, worth),
        ),
        task,
        clues.length > 0 && h(
          "ol",
          { ref: "hints" },
          clues.map((clue, at) => h("li", {}, disclosure("hint", fillWord(words, "hint", { number: at + 1 }), clue))),
        ),
        solutions.map(({ heading, nodes }) => disclosure("solution", render(inlineNodes(heading)), render(nodes))),
      ],
    });
  },
  identity: { modifiers: { difficulty: {}, type: {} } },
  uses: [questionPart],
  css,
  authoringHints: "Order the hints from a nudge to nearly the answer. What a reader types stays in their browser tab.",
  examples: [{
    source: `{% exercise type="code" difficulty="easy" points=5 %}
Write a function that counts the vowels in a word.

## Hints

- A regular expression can find them all at once.
- \`match\` gives \`null\` when it finds nothing.

## Solution

\`\`\`js
const vowels = (word) => word.match(/[aeiou]/gi)?.length ?? 0;
\`\`\`
{% /exercise %}`,
  }, {
    title: "Multiple choice",
    source: `{% exercise type="multiple-choice" %}
A map's scale is 1:25,000. How far is 4 cm on the ground?

- [ ] 100 m
- [x] 1 km
- [ ] 10 km

> Each centimetre stands for 250 m.
{% /exercise %}`,
  }],
});

interface Part {
  heading: Node;
  nodes: Node[];
}

/** Hints run to the next heading that is not below theirs. What follows a solution may give it away, so stays in it. */
function readParts(body: Node[]): { prompt: Node[]; hints: Part[]; solutions: Part[] } {
  const parts = { prompt: [] as Node[], hints: [] as Part[], solutions: [] as Part[] };
  let open: Part | undefined;
  for (const node of body) {
    const title = node.type === "heading" ? plainText(node) : "";
    const isHint = /^hints?( \d+)?:?$/i.test(title);
    if (isHint || /^(\w+ )?(solutions?|answers?)( \d+)?:?$/i.test(title) && !/^your\b/i.test(title)) {
      (isHint ? parts.hints : parts.solutions).push(open = { heading: node, nodes: [] });
    } else if (open && (parts.solutions.includes(open) || levelOf(node) > levelOf(open.heading))) open.nodes.push(node);
    else {
      open = undefined;
      parts.prompt.push(node);
    }
  }
  return parts;
}

/** Each item and each paragraph is a hint. Code and the like go with the hint above. */
function readHints(nodes: Node[], { render }: Pick<RuneContext, "render">): Child[][] {
  const hints: Child[][] = [];
  nodes.forEach((node, at) => {
    if (node.type === "list") hints.push(...node.children.map((item) => render(item.children)));
    else if (
      !hints.length || node.type === "heading" || (node.type === "paragraph" && nodes[at - 1].type !== "heading")
    ) {
      hints.push(render(node));
    } else hints.at(-1)!.push(...render(node));
  });
  return hints;
}

function choice(prompt: Node[], context: RuneContext<keyof typeof QUESTION_WORDS | "check">): Element {
  const { element, scored } = question(undefined, prompt, context);
  return scored ? questionForm(element, { check: context.words.check, words: context.words }) : element;
}

function disclosure(ref: "hint" | "solution", summary: Content, content: Content): Element {
  const mark = icon(ref === "hint" ? "lightbulb" : "key-round");
  return h(
    "details",
    { ref, "data-nosnippet": true },
    h("summary", {}, mark, summary),
    h("div", { ref: "revealed" }, content),
  );
}
