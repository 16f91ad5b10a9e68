import type { Editor } from "../editor.ts";
import { save } from "../files/saving.ts";
import { button, el, fill, shortcut, tool } from "./dom.ts";

/** The bar at the top: where one is, and whether it is saved. */
export function createHeader(editor: Editor, files: HTMLElement): HTMLElement {
  const { documents, panel, session } = editor;
  const path = el("span", { class: "path" });
  const state = el("span", { class: "state", role: "status" });
  const saver = button("Save", () => save(editor), "primary");
  Object.assign(saver, { id: "save", title: shortcut("Ctrl+S") });
  const filesToggle = tool("panel-left", "Files", () => {
    files.hidden = !files.hidden;
    update();
  });
  const panelToggle = tool("panel-right", "Settings and assistant", () => panel.setOpen(Boolean(panel.element.hidden)));

  function update(): void {
    const { current } = documents;
    const word = !current ? "" : current.conflict ? "Conflict" : current.isUnsaved ? "Unsaved" : "Saved";
    if (state.textContent !== word) fill(state, state.dataset.state = word);
    fill(path, current?.file);
    saver.ariaDisabled = String(!current?.isUnsaved);
    filesToggle.ariaExpanded = String(!files.hidden);
    panelToggle.ariaExpanded = String(!panel.element.hidden);
    document.title = `${current?.isUnsaved ? "• " : ""}${current ? `${current.file} · ` : ""}${session.name}`;
  }
  for (const signal of [documents.opened, documents.statusChanged, panel.changed]) signal.listen(update);
  update();
  return el("header", { class: "top" }, filesToggle, el("h1", {}, session.name), path, state, saver, panelToggle);
}
