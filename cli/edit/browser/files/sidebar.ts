import type { Editor } from "../editor.ts";
import { el, icon, tool } from "../shell/dom.ts";
import { createPage, remove, rename } from "./actions.ts";
import { folderOf } from "./listing.ts";
import { createSearch } from "./search.ts";
import { createTree } from "./tree.ts";

/** The files of the site, and what can be done with them. */
export function createSidebar(editor: Editor): { element: HTMLElement; focusSearch(): void } {
  const tree = createTree(editor);
  const { input, results } = createSearch(editor);
  const withChosen = (act: typeof rename) => (): unknown => tree.chosen() && act(editor, tree.chosen()!.path);
  function create(): void {
    const row = tree.chosen();
    createPage(editor, !row ? "" : row.entry ? folderOf(row.path) : `${row.path}/`);
  }
  const element = el(
    "nav",
    { class: "files", "aria-label": "Files" },
    el(
      "div",
      { class: "bar" },
      el("h2", {}, "Files"),
      tool("file-plus", "New page", create),
      tool("pencil", "Rename", withChosen(rename), "F2"),
      tool("trash-2", "Delete", withChosen(remove), "Delete"),
    ),
    el("div", { class: "search" }, icon("search"), input),
    results,
    tree.element,
  );
  return {
    element,
    focusSearch() {
      element.hidden = false;
      input.focus();
      input.select();
    },
  };
}
