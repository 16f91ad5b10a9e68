import { EditorView } from "@codemirror/view";
import type { Match } from "../../protocol.ts";
import type { Editor } from "../editor.ts";
import { el, fill } from "../shell/dom.ts";
import { oneAtATime } from "../shell/timing.ts";
import { showPicture } from "./actions.ts";

const MOST_NAMES = 20;

/** A box that finds files by name, title and text, and the list of what it found. */
export function createSearch(editor: Editor): { input: HTMLInputElement; results: HTMLElement } {
  const { server, listing, documents } = editor;
  const input = el("input", { type: "search", placeholder: "Search", "aria-label": "Search the site", onkeydown });
  const results = el("div", { class: "results", hidden: true, onkeydown });
  /** The query that the list answers, and the one for which Enter was pressed before its answer came. */
  let listed = "";
  let entered: string | undefined;

  function openFirst(): void {
    if (entered !== listed) return;
    entered = undefined;
    results.querySelector("button")?.click();
  }

  function onkeydown(event: KeyboardEvent): void {
    const stops = [input, ...results.querySelectorAll("button")];
    const step = event.key === "ArrowDown" ? 1 : event.key === "ArrowUp" ? -1 : 0;
    if (event.key === "Enter" && event.target === input) {
      entered = input.value.trim() || undefined;
      openFirst();
    } else if (step) stops[stops.indexOf(event.target as HTMLButtonElement) + step]?.focus();
    else return;
    event.preventDefault();
  }

  async function open(file: string, line: number | undefined, pattern: RegExp): Promise<void> {
    if (listing.entries.find((entry) => entry.file === file)?.kind === "picture") return showPicture(editor, file);
    await documents.open(file);
    const { view } = documents;
    if (line !== undefined && line < view.state.doc.lines) {
      const { from, text } = view.state.doc.line(line + 1);
      const found = pattern.exec(text);
      const anchor = from + (found?.index ?? 0);
      const selection = { anchor, head: anchor + (found?.[0].length ?? 0) };
      view.dispatch({ selection, effects: EditorView.scrollIntoView(anchor, { y: "center" }) });
    }
    view.focus();
  }

  input.oninput = oneAtATime(async () => {
    const query = input.value.trim();
    results.hidden = !query;
    if (!query) return;
    const pattern = new RegExp(`(${query.replace(/[^\w\s]/g, "\\$&")})`, "i");
    const marked = (text: string): (string | Node)[] =>
      text.split(pattern).map((part, index) => index % 2 ? el("mark", {}, part) : part);
    const named = listing.entries.filter(({ file, title }) => pattern.test(`${file}\n${title ?? ""}`))
      .slice(0, MOST_NAMES).map(({ file, title = "" }) => ({ file, text: title }));
    const found: (Omit<Match, "line"> & Partial<Match>)[] = [...named, ...await server.ask("search", { query })];
    const buttons = found.map(({ file, line, text }) =>
      el(
        "button",
        { type: "button", onclick: () => open(file, line, pattern) },
        el("span", { class: "name" }, line === undefined ? marked(file) : `${file}:${line + 1}`),
        el("span", { class: "excerpt" }, marked(text)),
      )
    );
    fill(results, el("p", { class: "help", role: "status" }, found.length ? "" : "Nothing was found."), buttons);
    listed = query;
    if (entered !== input.value.trim()) entered = undefined;
    openFirst();
  });
  return { input, results };
}
