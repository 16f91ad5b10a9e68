import type { Entry } from "../../protocol.ts";
import type { Editor } from "../editor.ts";
import { el, fill, icon } from "../shell/dom.ts";
import { remove, rename, showPicture } from "./actions.ts";
import { folderOf } from "./listing.ts";

/** A file, or without `entry` a folder. */
interface Row {
  path: string;
  level: number;
  entry?: Entry;
}

const ICONS = { page: "file-text", part: "puzzle", picture: "image" };
const byName = new Intl.Collator(undefined, { numeric: true }).compare;

/** A folder's own page comes first, then its folders, then its other files. */
function rowsOf(entries: Entry[], unfolded: Set<string>, prefix = "", level = 1): Row[] {
  const groups = [...Map.groupBy(entries, ({ file }) => /^[^/]*\/?/.exec(file.slice(prefix.length))![0])];
  const rank = (name: string): number =>
    /^(index|readme)\.md/i.test(name) ? 0 : name[0] === "_" ? 3 : name.endsWith("/") ? 1 : 2;
  return groups.sort(([a], [b]) => rank(a) - rank(b) || byName(a, b)).flatMap(([name, inside]): Row[] => {
    if (!name.endsWith("/")) return [{ path: prefix + name, level, entry: inside[0] }];
    const path = prefix + name.slice(0, -1);
    return [{ path, level }, ...unfolded.has(path) ? rowsOf(inside, unfolded, `${path}/`, level + 1) : []];
  });
}

/** The content folder as a tree. `chosen` is the row that Rename and Delete are for. */
export function createTree(editor: Editor): { element: HTMLElement; chosen(): Row | undefined } {
  const { documents, listing, language } = editor;
  const element = el("div", { class: "tree", role: "tree", "aria-label": "Files", onkeydown });
  const unfolded = new Set<string>();
  let rows: Row[] = [];
  let chosenPath = "";
  const chosenIndex = (): number => Math.max(rows.findIndex(({ path }) => path === chosenPath), 0);

  function draw(): void {
    // A file that was deleted on disk still has a row while it has unsaved text.
    const gone = documents.unsaved.filter(({ file }) => !listing.has(file));
    rows = rowsOf([...listing.entries, ...gone.map(({ file }): Entry => ({ file, kind: "page" }))], unfolded);
    const hadFocus = element.contains(document.activeElement);
    const chosen = chosenIndex();
    fill(element, rows.map((row, index) => itemOf(row, index === chosen)));
    element.hidden = !rows.length;
    if (hadFocus) (element.children[chosen] as HTMLElement | undefined)?.focus();
  }

  function itemOf(row: Row, isChosen: boolean): HTMLElement {
    const { path, level, entry } = row;
    const faults = language.faultsIn(path);
    return el(
      "div",
      {
        role: "treeitem",
        tabindex: isChosen ? 0 : -1,
        "aria-level": level,
        "aria-selected": isChosen,
        "aria-expanded": entry ? undefined : unfolded.has(path),
        "aria-current": path === documents.current?.file ? "page" : undefined,
        title: entry?.title,
        style: `--level: ${level}`,
        onclick: () => activate(row),
      },
      icon(entry ? ICONS[entry.kind] : "chevron-right"),
      el("span", { class: "name" }, path.slice(folderOf(path).length)),
      entry?.draft && el("span", { class: "badge" }, "Draft"),
      faults > 0 && el("span", { class: "faults", role: "img", "aria-label": `Problems: ${faults}` }, String(faults)),
      documents.get(path)?.isUnsaved && el("span", { class: "dot", role: "img", "aria-label": "Unsaved" }),
    );
  }

  function choose(row: Row | undefined): void {
    chosenPath = row?.path ?? chosenPath;
    draw();
  }

  function activate(row: Row): void {
    if (!row.entry && !unfolded.delete(row.path)) unfolded.add(row.path);
    choose(row);
    if (row.entry?.kind === "picture") showPicture(editor, row.path);
    else if (row.entry) documents.open(row.path);
  }

  function onkeydown(event: KeyboardEvent): void {
    const at = chosenIndex();
    const row = rows[at];
    const parent = rows.find(({ path }) => `${path}/` === folderOf(row.path));
    const actions: Record<string, () => unknown> = {
      ArrowDown: () => choose(rows[at + 1]),
      ArrowUp: () => choose(rows[at - 1]),
      Home: () => choose(rows[0]),
      End: () => choose(rows.at(-1)),
      ArrowRight: () => row.entry || (unfolded.has(row.path) ? choose(rows[at + 1]) : activate(row)),
      ArrowLeft: () => unfolded.has(row.path) ? activate(row) : choose(parent),
      Enter: () => activate(row),
      " ": () => activate(row),
      F2: () => rename(editor, row.path),
      Delete: () => remove(editor, row.path),
    };
    if (!Object.hasOwn(actions, event.key) || event.altKey) return;
    event.preventDefault();
    actions[event.key]();
  }

  documents.opened.listen(() => {
    chosenPath = documents.current?.file ?? chosenPath;
    for (const { index } of chosenPath.matchAll(/\//g)) unfolded.add(chosenPath.slice(0, index));
    draw();
    element.children[chosenIndex()]?.scrollIntoView({ block: "nearest" });
  });
  for (const signal of [listing.changed, documents.statusChanged, language.countsChanged]) signal.listen(draw);
  return { element, chosen: () => rows[chosenIndex()] };
}
