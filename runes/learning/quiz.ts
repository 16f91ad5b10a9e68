import {
  createComponentRenderable,
  defineRune,
  fillWord,
  h,
  type Node,
  plainText,
  pluralForms,
  type Rune,
} from "@refrakt/transform";
import type { Quiz } from "schema-dts";
import { CARD, levelOf, PILL, pillTone, preamble, preamblePart, type Run, runsAtHeadings } from "../kit/mod.ts";
import { question, QUESTION_WORDS, questionForm, questionPart } from "./question.ts";

export const quiz: Rune = defineRune({
  name: "quiz",
  description: "Questions that mark themselves and give a score: one choice, several choices, or a blank to fill.",
  category: "Learning",
  attributes: {
    title: { type: "string", description: "Its title." },
    passingScore: { type: "number", min: 0, max: 100, description: "The percentage that passes." },
    shuffle: { type: "boolean", default: false, description: "Puts the questions in a new order for each try." },
  },
  contentModel: {
    type: "custom",
    description:
      "A heading for each question, a list of options with [x] on the right ones, and a quote that explains. " +
      "With ___ in the question, or only one option, the reader types the answer.",
  },
  words: {
    ...QUESTION_WORDS,
    check: "Check answers",
    passMark: "Pass mark: {percent}%",
    score: "You scored {score} of {total} ({percent}%).",
    passed: "You passed.",
    failed: "That is below the pass mark.",
  },
  transform({ body }, { title, passingScore, shuffle }, context) {
    const { words } = context;
    const { before, runs } = readQuestions(body);
    if (!runs.length) context.warn("quiz has no questions.", { hint: "Start each one with a heading." });
    const intro = preamble(before, context);
    const questions = runs.map(({ start, body }) => question(start, body, context));
    const list = h("ol", { ref: "questions" }, questions.map(({ element }) => h("li", { ref: "question" }, element)));
    const data = {
      "data-shuffle": shuffle,
      "data-pass": passingScore,
      "data-score": words.score,
      "data-forms": pluralForms(words, "score"),
      "data-passed": words.passed,
      "data-failed": words.failed,
    };
    const passMark = passingScore !== undefined && fillWord(words, "passMark", { percent: passingScore });
    return createComponentRenderable({
      tag: "section",
      attributes: { "data-autolink": "false" },
      schema: {
        "@type": "Quiz",
        name: title ?? intro.title ?? context.page.frontmatter.title,
        description: intro.description,
        hasPart: questions.map(({ schema }) => schema),
      } satisfies Quiz,
      children: [
        (title || passMark) && h(
          "div",
          { ref: "header" },
          title && h("div", { ref: "title" }, title),
          passMark && h("span", { ref: "pass-mark" }, passMark),
        ),
        intro.element,
        questions.some(({ scored }) => scored) ? questionForm(list, { check: words.check, words, data }) : list,
      ],
    });
  },
  schemaOrg: { Quiz: ["hasPart"] },
  uses: [preamblePart, questionPart],
  css: /* css */ `
.rf-quiz { ${CARD} }
.rf-quiz__header {
  display: flex;
  flex-wrap: wrap;
  align-items: center;
  justify-content: space-between;
  gap: var(--rf-spacing-sm);
  margin-block-end: var(--rf-spacing-lg);
  padding-block-end: var(--rf-spacing-md);
  border-block-end: 1px solid var(--rf-color-border);
}
.rf-quiz__title { color: var(--rf-color-heading); font-size: var(--rf-font-size-xl); font-weight: 650; line-height: 1.3; }
.rf-quiz__pass-mark { ${PILL} ${pillTone("primary")} }
.rf-quiz__questions { display: grid; grid-template-columns: minmax(0, 1fr); gap: 1.75rem; margin: 0; padding: 0; list-style: none; }
.rf-quiz__question { position: relative; margin: 0; padding-inline-start: 1.75rem; }
.rf-quiz__question::before { content: counter(list-item) "."; position: absolute; inset-inline-start: 0; color: var(--rf-color-muted); font-weight: 600; line-height: 1.6; }
`,
  authoringHints: "It is for practice: the answers are in the page's source. " +
    "For a blank, list every spelling that you accept; letter case does not count.",
  examples: [{
    source: `{% quiz title="The night sky" passingScore=60 %}
## Which planet is closest to the Sun?

- [ ] Venus
- [x] Mercury
- [ ] Mars

> Venus is hotter, but only because of its thick air.

## Which of these have rings?

- [x] Saturn
- [ ] Mars
- [x] Uranus

## The star nearest the north celestial pole is ___.

- [x] Polaris
- [x] the North Star
{% /quiz %}`,
  }],
});

/** Each highest heading is a question, unless it is the only one and has lesser headings in place of options. */
function readQuestions(nodes: Node[]): { before: Node[]; runs: Run[] } {
  const { before, runs } = runsAtHeadings(nodes);
  const [first] = runs;
  const inner = runsAtHeadings(first?.body ?? []);
  if (runs.length === 1 && inner.runs.length) {
    return { before: [...before, first.start, ...inner.before], runs: inner.runs };
  }
  const isTitle = runs.length > 1 && !first.body.some((node) => node.type === "list" || levelOf(node) < Infinity) &&
    !/[?？_]/.test(plainText(first.start));
  return isTitle ? { before: [...before, first.start, ...first.body], runs: runs.slice(1) } : { before, runs };
}
