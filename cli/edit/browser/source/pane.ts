import { openLintPanel } from "@codemirror/lint";
import type { Editor } from "../editor.ts";
import { createPage } from "../files/actions.ts";
import { openPalette } from "../forms/palette.ts";
import { button, el, fill, icon, shortcut, tool, withArrowKeys } from "../shell/dom.ts";
import { FORMATS } from "./formatting.ts";
import { addPictures, PICTURE_TYPES } from "./pictures.ts";

function createToolbar(editor: Editor): HTMLElement {
  const { documents } = editor;
  const groups = FORMATS.map((group) =>
    group.map(({ label, icon, key, run }) =>
      tool(icon, label, () => {
        documents.view.focus();
        run(documents.view);
      }, key && `Ctrl+${key.toUpperCase()}`)
    )
  );
  const chooser = el("input", {
    type: "file",
    hidden: true,
    multiple: true,
    accept: Object.keys(PICTURE_TYPES).join(),
  });
  chooser.onchange = () => {
    addPictures(editor, documents.current!.file, [...chooser.files!]);
    chooser.value = "";
  };
  const runes = button([icon("shapes"), "Runes"], () => openPalette(editor));
  runes.title = `Insert a rune (${shortcut("Alt+Shift+R")})`;
  return withArrowKeys(el(
    "div",
    { class: "bar", role: "toolbar", "aria-label": "Formatting" },
    groups[0],
    el("span", { class: "divider" }),
    groups[1],
    tool("image", "Picture", () => chooser.click()),
    chooser,
    runes,
  ));
}

function createStatus({ documents, language }: Editor): HTMLElement {
  const problems = button("", () => openLintPanel(documents.view), "quiet");
  const place = el("span");
  function countProblems(): void {
    const count = language.faultsIn(documents.current?.file ?? "");
    problems.dataset.count = String(count);
    const words = `${count || "No"} ${count === 1 ? "problem" : "problems"}`;
    fill(problems, icon(count ? "triangle-alert" : "circle-check"), words);
  }
  function showPlace(): void {
    const { doc, selection } = documents.view.state;
    place.textContent = `Line ${doc.lineAt(selection.main.head).number} of ${doc.lines}`;
  }
  for (const signal of [documents.opened, language.countsChanged]) signal.listen(countProblems);
  for (const signal of [documents.opened, documents.cursorMoved]) signal.listen(showPlace);
  return el("div", { class: "status" }, problems, place);
}

/** The open file's Markdown, with its toolbar. */
export function createSourcePane(editor: Editor): HTMLElement {
  const { documents } = editor;
  const open = el("div", { class: "open" }, createToolbar(editor), documents.view.dom, createStatus(editor));
  const none = el(
    "div",
    { class: "empty" },
    el("p", {}, "Choose a page, or make one."),
    button("New page", () => createPage(editor, "")),
  );
  function update(): void {
    open.hidden = !documents.current;
    none.hidden = !open.hidden;
  }
  documents.opened.listen(update);
  update();
  // A browser would leave the editor to show a file that is dropped anywhere else.
  for (const name of ["dragover", "drop"] as const) {
    addEventListener(name, (event) => event.dataTransfer?.types.includes("Files") && event.preventDefault());
  }
  return el("section", { class: "source", "aria-label": "Source" }, open, none);
}
