import { el, icon } from "../shell/dom.ts";

const WAYS = [
  ["Claude", "ANTHROPIC_API_KEY=… refrakt edit"],
  ["OpenAI", "OPENAI_API_KEY=… refrakt edit --model NAME"],
  ["A service that speaks OpenAI's protocol", "OPENAI_BASE_URL=http://localhost:1234/v1 refrakt edit"],
  ["Ollama, on this machine", "refrakt edit --provider ollama --model NAME"],
];

/** What the panel shows while there is no model to ask. */
export function setupNotes(problem: string | undefined): HTMLElement {
  return el(
    "div",
    { class: "form setup" },
    el("h2", {}, icon("sparkles"), "Set up the assistant"),
    problem && el("p", { class: "fault" }, problem),
    el("p", { class: "about" }, "It needs a language model. Stop the editor, and start it in one of these ways."),
    WAYS.map(([name, command]) => el("div", { class: "field" }, el("strong", {}, name), el("code", {}, command))),
    el(
      "p",
      { class: "help" },
      "Your key stays in the terminal. The model gets the open page only when you ask it something.",
    ),
  );
}
