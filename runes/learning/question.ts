// A question that marks itself, for quizzes and multiple-choice exercises.
import { type Content, type Element, h, type Node, type Part, plainText, type RuneContext } from "@refrakt/transform";
import type { Answer, Question } from "schema-dts";
import { type Option, optionLists, readOptions } from "./question-options.ts";
import { markAnswers } from "./question.behavior.ts";
import { css } from "./question.css.ts";

/** The words that a question writes. */
export const QUESTION_WORDS = {
  answer: "Answer",
  yourAnswer: "Your answer",
  chooseAll: "Choose all that apply.",
  right: "Correct",
  wrong: "Not quite",
  unanswered: "Not answered",
  retry: "Try again",
};

type Context = Pick<RuneContext<keyof typeof QUESTION_WORDS>, "render" | "id" | "warn" | "words">;

/** Renders a question. Its answer is in `details`, so it can be used without JavaScript and on paper. */
export function question(
  heading: Node | undefined,
  nodes: Node[],
  context: Context,
): { element: Element; schema: Question; scored: boolean } {
  const { render, words } = context;
  const lists = optionLists(nodes);
  const at = lists.length ? nodes.indexOf(lists[0]) : nodes.findIndex(({ type }) => type === "blockquote");
  const prompt = at < 0 ? nodes : nodes.slice(0, at);
  const after = nodes.slice(prompt.length + lists.length);
  const quotes = after.filter(({ type }) => type === "blockquote");
  const title = plainText(heading) || plainText(prompt);

  const options = readOptions(lists);
  const hasBlank = /_{3,}/.test(plainText([heading, ...prompt]));
  const marked = options.filter(({ correct }) => correct);
  const typed = options.length === 1 || (hasBlank && [0, options.length].includes(marked.length) && options.length > 0);
  const right = typed ? options : marked;
  if (!right.length) {
    context.warn(`The question "${title.slice(0, 60)}" has no right answer, so it is not scored.`, {
      at: heading,
      hint: "List the options, and mark the right one with [x].",
    });
  }

  const name = context.id("question");
  const several = !typed && right.length > 1;
  const element = h(
    "fieldset",
    {
      class: "rf-question",
      "data-scored": right.length > 0,
      "aria-labelledby": heading ? undefined : `${name}-prompt`,
    },
    heading && h("legend", { class: "rf-question__title" }, render(heading)),
    prompt.length > 0 && h("div", { class: "rf-question__prompt", id: `${name}-prompt` }, render(prompt)),
    several && h("div", { class: "rf-question__help" }, words.chooseAll),
    typed ? blank(name, right, words.yourAnswer) : choices(name, options, several, context),
    render(after.filter((node) => !quotes.includes(node))),
    h("div", { class: "rf-question__verdict" }),
    (right.length > 0 || quotes.length > 0) && h(
      "details",
      { class: "rf-question__answer", "data-nosnippet": true },
      h("summary", {}, words.answer),
      right.length > 0 && h(
        "ul",
        { class: "rf-question__key", "data-typed": typed },
        right.map(({ label, blocks, text }) => h("li", {}, typed ? render([label, ...blocks]) : text)),
      ),
      quotes.map((quote) => h("div", { class: "rf-question__explanation" }, render(quote.children))),
    ),
  );

  const answer = ({ text }: Option): Answer => ({ "@type": "Answer", text });
  const schema: Question = {
    "@type": "Question",
    name: title,
    text: [plainText(heading), plainText(prompt)].join(" "),
    eduQuestionType: typed ? "Flashcard" : several ? "Checkbox" : "Multiple choice",
    acceptedAnswer: right.length === 1 ? answer(right[0]) : right.map(answer),
    suggestedAnswer: options.filter((option) => !right.includes(option)).map(answer),
  };
  return { element, schema, scored: right.length > 0 };
}

function blank(name: string, accepted: Option[], label: string): Element {
  const answers = JSON.stringify(accepted.map(({ text }) => text));
  const input = h("input", { type: "text", name, "data-accepts": answers, autocomplete: "off", spellcheck: "false" });
  return h("label", { class: "rf-question__blank" }, h("span", {}, label), input);
}

function choices(name: string, options: Option[], several: boolean, { render }: Context): Content {
  const items = options.map(({ label, blocks, text, correct }, at) => {
    const input = h("input", {
      type: several ? "checkbox" : "radio",
      name,
      value: at + 1,
      "data-correct": correct,
      "aria-label": plainText(label) ? undefined : text || undefined,
    });
    return h(
      "li",
      { class: "rf-question__option" },
      h("label", {}, input, h("span", {}, render(label))),
      render(blocks),
    );
  });
  return items.length > 0 && h("ul", { class: "rf-question__options" }, items);
}

/** The form around questions, with the buttons that mark them and start again. It is never sent anywhere. */
export function questionForm(
  content: Content,
  settings: { check: string; words: Context["words"]; data?: Element["attributes"] },
): Element {
  const { check, words, data } = settings;
  return h(
    "form",
    {
      class: "rf-questions",
      method: "dialog",
      autocomplete: "off",
      "data-right": words.right,
      "data-wrong": words.wrong,
      "data-unanswered": words.unanswered,
      ...data,
    },
    content,
    h(
      "div",
      { class: "rf-questions__footer" },
      h("button", { type: "submit", class: "rf-button rf-button--primary" }, check),
      h("button", { type: "reset", class: "rf-button" }, words.retry),
      h("div", { class: "rf-questions__result", role: "status" }),
    ),
  );
}

/** The styles and the behavior of `question` and `questionForm`. */
export const questionPart: Part = { name: "question", css, behavior: markAnswers, selector: ".rf-questions" };
