/** Marks a form's questions, shows the explanations and the score, and starts again on reset. */
export function markAnswers(form: HTMLElement): void {
  const { dataset } = form;
  const questions = [...form.querySelectorAll<HTMLElement>(".rf-question")];
  const result = form.querySelector<HTMLElement>(".rf-questions__result")!;
  const inputsOf = (
    question: Element,
  ): HTMLInputElement[] => [...question.querySelectorAll<HTMLInputElement>("input[name^=rf-question]")];
  const plain = (text: string): string =>
    text.normalize("NFKC").toLowerCase().replaceAll("’", "'").replace(/\s+/g, " ").trim().replace(/(?<=.)\.$/, "");

  const judge = (question: HTMLElement): string => {
    const inputs = inputsOf(question);
    const { accepts } = inputs[0].dataset;
    if (accepts) {
      const given = plain(inputs[0].value);
      return !given ? "unanswered" : JSON.parse(accepts).map(plain).includes(given) ? "right" : "wrong";
    }
    if (!inputs.some(({ checked }) => checked)) return "unanswered";
    return inputs.every((input) => input.checked === ("correct" in input.dataset)) ? "right" : "wrong";
  };

  const show = (marked: boolean): void => {
    form.toggleAttribute("data-marked", marked);
    for (const question of questions) {
      const verdict = marked && "scored" in question.dataset ? judge(question) : "";
      question.dataset.verdict = verdict;
      question.querySelector(".rf-question__verdict")!.textContent = dataset[verdict] ?? "";
      question.querySelector(".rf-question__answer")?.toggleAttribute("open", marked);
      for (const input of inputsOf(question)) input.disabled = marked;
    }
  };

  const shuffle = (): void => {
    const list = form.querySelector(".rf-question")?.parentElement?.parentElement;
    if (!list || !("shuffle" in dataset)) return;
    for (let left = list.children.length; left > 0; left--) {
      list.append(list.children[Math.floor(Math.random() * left)]);
    }
  };

  form.addEventListener("submit", (event) => {
    event.preventDefault();
    show(true);
    const verdicts = questions.map((question) => question.dataset.verdict!).filter(Boolean);
    const score = verdicts.filter((verdict) => verdict === "right").length;
    const share = 100 * score / verdicts.length;
    const values: Record<string, number> = { score, total: verdicts.length, percent: Math.round(share) };
    const outcome = dataset.pass ? (share >= Number(dataset.pass) ? "passed" : "failed") : "";
    const { lang = "en", ...forms } = JSON.parse(dataset.forms ?? "{}");
    const wording: string | undefined = forms[new Intl.PluralRules(lang).select(score)] ?? dataset.score;
    const scored = wording?.replace(/\{(\w+)\}/g, (written, name) => values[name]?.toLocaleString(lang) ?? written);
    const text = [scored, dataset[outcome]];
    result.dataset.outcome = outcome;
    result.textContent = dataset.score ? text.join(" ").trim() : dataset[verdicts[0]] ?? "";
    form.querySelector<HTMLElement>("[type=reset]")!.focus();
  });
  form.addEventListener("reset", () => {
    show(false);
    result.textContent = "";
    shuffle();
    inputsOf(form)[0]?.focus();
  });
  // Enter in one blank of several must not hand in the whole quiz.
  form.addEventListener("keydown", (event) => {
    if (event.key === "Enter" && questions.length > 1 && (event.target as Element).matches("input")) {
      event.preventDefault();
    }
  });
  shuffle();
}
