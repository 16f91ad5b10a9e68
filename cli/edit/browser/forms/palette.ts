import type { RuneInfo } from "../../../reference/info.ts";
import type { Editor } from "../editor.ts";
import { openDialog } from "../shell/dialogs.ts";
import { el, fill, icon } from "../shell/dom.ts";
import { insertBlock, selected } from "../source/formatting.ts";
import { labelOf } from "./fields.ts";

/** How well a rune answers a search, where lower is better; or -1. */
function rankOf({ name, aliases, description, category, package: from }: RuneInfo, query: string): number {
  const names = [name, ...aliases];
  const all = `${names.join(" ")} ${description} ${category} ${from}`.toLowerCase();
  return [
    name === query,
    names.some((each) => each.startsWith(query)),
    names.some((each) => each.includes(query)),
    query.split(/\s+/).every((word) => all.includes(word)),
  ].indexOf(true);
}

/** Writes a rune around the selection, or else its example at the cursor. */
async function insertRune({ server, documents, panel }: Editor, rune: RuneInfo): Promise<void> {
  const example = (await server.ask("example", { rune: rune.name })).replace(/^---\n[^]*?\n---\n/, "").trim();
  const { view } = documents;
  const tag = new RegExp(String.raw`\{%\s*(${[rune.name, ...rune.aliases].join("|")})(?![\w-])[^]*?%\}`).exec(example);
  const [opening = `{% ${rune.name} %}`, name = rune.name] = tag ?? [];
  const content = selected(view).trim();
  const wraps = content && rune.body !== "none";
  if (!wraps) view.dispatch({ selection: { anchor: view.state.selection.main.to } });
  const open = opening.replace(/\/%\}$/, "%}");
  if (rune.placement === "inline") {
    const closing = `{% /${name} %}`;
    const end = opening.endsWith("/%}") ? -1 : example.indexOf(closing, tag?.index);
    const insert = wraps ? open + content + closing : end < 0 ? opening : example.slice(tag?.index, end) + closing;
    const { from, to } = view.state.selection.main;
    view.dispatch({ changes: { from, to, insert }, selection: { anchor: from + 3 } });
  } else if (wraps) insertBlock(view, `${open}\n${content}\n{% /${name} %}`, 3);
  else insertBlock(view, example, (tag?.index ?? 0) + 3);
  view.focus();
  panel.show("Rune");
}

/** Shows every rune of the site with a picture of it, and inserts the one that is chosen. */
export async function openPalette(editor: Editor): Promise<void> {
  if (!editor.documents.current) return;
  const { runes, packages } = await editor.language.reference();
  if (document.querySelector("dialog")) return;
  const list = el("div", {
    class: "cards",
    id: "runes",
    role: "listbox",
    "aria-label": "Runes",
    tabindex: 0,
    onkeydown,
  });
  const none = el("p", { class: "help", role: "status" });
  const input = el("input", {
    type: "text",
    role: "combobox",
    placeholder: "Search, such as tabs, chart or recipe",
    "aria-label": "Search runes",
    "aria-controls": "runes",
    "aria-expanded": true,
    oninput: filter,
    onkeydown,
  });
  // Each picture is a page, so it is made only once it scrolls into view.
  const watcher = new IntersectionObserver((entries) => {
    for (const { target, isIntersecting } of entries) {
      if (!isIntersecting) continue;
      watcher.unobserve(target);
      const { rune } = (target as HTMLElement).dataset;
      const src = `${editor.previewOrigin}/_refrakt/edit/sample?rune=${encodeURIComponent(rune!)}`;
      target.append(el("iframe", { src, title: `Example of ${rune}`, sandbox: "allow-scripts allow-same-origin" }));
    }
  }, { root: list, rootMargin: "100px" });

  const cards = runes.filter(({ parent }) => !parent).map((rune) => {
    const picture = el("div", { class: "picture", inert: true, "data-rune": rune.name });
    watcher.observe(picture);
    const from = packages.find((each) => each.package === rune.package)?.title;
    const onclick = (): Promise<void> => {
      dialog.close();
      return insertRune(editor, rune);
    };
    const element = el(
      "div",
      { class: "card", id: `rune-${rune.name}`, role: "option", onclick },
      picture,
      el("div", { class: "name" }, el("strong", {}, labelOf(rune.name)), el("span", {}, from)),
      el("p", { class: "help" }, rune.description.replaceAll("`", "")),
    );
    return { rune, element };
  });
  let shown: HTMLElement[] = [];
  let active = 0;

  function activate(index: number): void {
    active = Math.max(Math.min(index, shown.length - 1), 0);
    for (const { element } of cards) element.ariaSelected = String(element === shown[active]);
    for (const owner of [input, list]) owner.setAttribute("aria-activedescendant", shown[active]?.id ?? "");
    shown[active]?.scrollIntoView({ block: "nearest" });
  }

  function filter(): void {
    const query = input.value.trim().toLowerCase();
    const ranks = new Map(cards.map(({ rune, element }) => [element, rankOf(rune, query)]));
    // Moving a card would load its picture again.
    for (const [element, rank] of ranks) Object.assign(element, { hidden: rank < 0 }).style.order = String(rank);
    shown = [...ranks].filter(([, rank]) => rank >= 0).sort((a, b) => a[1] - b[1]).map(([element]) => element);
    fill(none, !shown.length && "No rune matches that.");
    activate(0);
  }

  function onkeydown(event: KeyboardEvent): void {
    const columns = getComputedStyle(list).gridTemplateColumns.split(" ").length;
    const isInText = event.target === input && input.selectionStart! < input.value.length;
    const steps: Record<string, number | false> = {
      ArrowDown: columns,
      ArrowUp: -columns,
      ArrowRight: !isInText && 1,
      ArrowLeft: active > 0 && -1,
    };
    const step = steps[event.key];
    if (event.key === "Enter") shown[active]?.click();
    else if (step) activate(active + step);
    else return;
    event.preventDefault();
  }

  list.append(...cards.map(({ element }) => element));
  const dialog = openDialog(
    "Insert a rune",
    "palette",
    el("div", { class: "search" }, icon("search"), input),
    none,
    list,
  );
  dialog.addEventListener("close", () => watcher.disconnect());
  filter();
}
